#include "core/blocks/limiter-o.h"

#define FLOAT_IS_BELOW_BAND(type, in, limit, band) ((in) <= (type)((limit) - (band)))

/* IN <= L holds here, so L - IN is exact in 64 unsigned bits, where L - H might not be. */
#define INTEGER_IS_BELOW_BAND(type, in, limit, band)                                               \
    ((uint64_t)(limit) - (uint64_t)(in) >= (uint64_t)(band))

#define LIMITER_O_DEFINE(suffix, name, type, family)                                               \
    uint8_t limiter_o_##suffix(uint8_t out, type in, type limit, type hysteresis)                  \
    {                                                                                              \
        const type band = hysteresis > 0 ? hysteresis : (type)0;                                   \
        if (in > limit)                                                                            \
            return 1;                                                                              \
        return family##_IS_BELOW_BAND(type, in, limit, band) ? 0 : out;                            \
    }

LIMITER_O_TYPES(LIMITER_O_DEFINE)
