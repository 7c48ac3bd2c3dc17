#include "core/machine/encoder.h"

#include <math.h>

#include "core/machine/step.h"

void encoder_init(Encoder *encoder, const EncoderModel *model, double position, double speed,
                  uint64_t seed)
{
    *encoder = (Encoder){
        .counts = llrint(position * model->counts_per_unit),
        .counts_before = {llrint((position - speed * STEP_S) * model->counts_per_unit),
                          llrint((position - 2 * speed * STEP_S) * model->counts_per_unit)},
        .gain = 1,
        .noise_state = seed,
    };
}

void encoder_step(Encoder *encoder, const EncoderModel *model, double position, double travel,
                  FaultSet faults)
{
    encoder->gain = 1;
    if (faults != 0) {
        if (fault_is_on(faults, FAULT_COUPLING_SLIP) && travel > 0)
            encoder->gain *= model->slip_gain;
        if (fault_is_on(faults, FAULT_WRONG_SCALING))
            encoder->gain *= model->scaling_gain;
        encoder->offset += travel * (encoder->gain - 1);
    }
    encoder->counts_before[1] = encoder->counts_before[0];
    encoder->counts_before[0] = encoder->counts;
    encoder->counts = llrint((position + encoder->offset) * model->counts_per_unit);
}

/* Uniform in [-1, 1), from the top bits of a 64-bit linear congruential generator. */
static double next_noise(Encoder *encoder)
{
    encoder->noise_state = encoder->noise_state * 6364136223846793005U + 1442695040888963407U;
    return (double)(encoder->noise_state >> 11) * 0x1p-52 - 1;
}

uint32_t encoder_read_safe_counts(Encoder *encoder, const EncoderModel *model, FaultSet faults)
{
    const double peak =
        model->noise + (fault_is_on(faults, FAULT_ENCODER_NOISE) ? model->fault_noise : 0);
    const int64_t noise_counts =
        peak > 0 ? llrint(next_noise(encoder) * peak * model->counts_per_unit) : 0;
    return (uint32_t)(encoder->counts + noise_counts);
}

double encoder_speed(const Encoder *encoder, const EncoderModel *model)
{
    return (double)(encoder->counts - encoder->counts_before[1]) * model->units_per_count *
           (STEPS_PER_S / 2.0);
}
