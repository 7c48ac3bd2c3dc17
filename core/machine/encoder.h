/* The encoder on the motor shaft. It gives whole counts, and knows the load only through the
 * coupling. */
#pragma once

#include <stdint.h>

#include "core/machine/faults.h"

typedef struct {
    double counts_per_unit;
    double units_per_count;
    double units_per_turn;
    double noise;        /* peak, in units, on the safe position */
    double fault_noise;  /* the same under FAULT_ENCODER_NOISE */
    double slip_gain;    /* motor travel for each unit of load travel, under FAULT_COUPLING_SLIP */
    double scaling_gain; /* the same under FAULT_WRONG_SCALING */
} EncoderModel;

typedef struct {
    int64_t counts;
    int64_t counts_before[2]; /* one and two steps ago */
    double offset;            /* what slip and wrong scaling have added to the load's position */
    double gain;
    uint64_t noise_state;
} Encoder;

void encoder_init(Encoder *encoder, const EncoderModel *model, double position, double speed,
                  uint64_t seed);
void encoder_step(Encoder *encoder, const EncoderModel *model, double position, double travel,
                  FaultSet faults);

/* The count as the safety channel reads it: with noise, and in 32 bits. */
uint32_t encoder_read_safe_counts(Encoder *encoder, const EncoderModel *model, FaultSet faults);

static inline double encoder_position(const Encoder *encoder, const EncoderModel *model)
{
    return (double)encoder->counts * model->units_per_count;
}

/* The backward difference of the mean of two samples. */
double encoder_speed(const Encoder *encoder, const EncoderModel *model);
