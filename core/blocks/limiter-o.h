/* LIMITER_O, logi.CAD's hysteresis block, for all ten ANY_NUM types.
 *
 * Each function takes the previous OUT (0 at first) and returns the new one: 1 when IN > L, 0 when
 * IN <= L - H, and otherwise unchanged. A negative H counts as 0. For integers L - H is the true
 * difference, and never wraps. */
#pragma once

#include <stdint.h>

/* X(function suffix, IEC name, C type, family) */
#define LIMITER_O_TYPES(X)                                                                         \
    X(real, "REAL", float, FLOAT)                                                                  \
    X(lreal, "LREAL", double, FLOAT)                                                               \
    X(sint, "SINT", int8_t, INTEGER)                                                               \
    X(int, "INT", int16_t, INTEGER)                                                                \
    X(dint, "DINT", int32_t, INTEGER)                                                              \
    X(lint, "LINT", int64_t, INTEGER)                                                              \
    X(usint, "USINT", uint8_t, INTEGER)                                                            \
    X(uint, "UINT", uint16_t, INTEGER)                                                             \
    X(udint, "UDINT", uint32_t, INTEGER)                                                           \
    X(ulint, "ULINT", uint64_t, INTEGER)

#define LIMITER_O_DECLARE(suffix, name, type, family)                                              \
    uint8_t limiter_o_##suffix(uint8_t out, type in, type limit, type hysteresis);
LIMITER_O_TYPES(LIMITER_O_DECLARE)
#undef LIMITER_O_DECLARE
