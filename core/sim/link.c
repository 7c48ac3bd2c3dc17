#include "core/sim/link.h"

static bool is_due(int32_t *age_ms, int32_t period_ms)
{
    if (++*age_ms < period_ms)
        return false;
    *age_ms = 0;
    return true;
}

static void refresh_feedback(Link *link, Machine *machine, const Model *model, FaultSet faults)
{
    const EncoderModel *encoder = &model->machine.encoder;
    SafeFeedback *feedback = &link->in_drive;

    feedback->valid = !fault_is_on(faults, FAULT_ENCODER_LOSS);
    if (!feedback->valid)
        link->unsent_feedback_loss = link->drive_tripped = true;
    if (!feedback->valid || fault_is_on(faults, FAULT_FROZEN_FEEDBACK)) {
        feedback->turns_per_s = 0;
        return;
    }
    feedback->counts = encoder_read_safe_counts(&machine->encoder, encoder, faults);
    feedback->turns_per_s =
        (float)(encoder_speed(&machine->encoder, encoder) / encoder->units_per_turn);
}

void link_init(Link *link, Machine *machine, const Model *model)
{
    *link = (Link){0};
    refresh_feedback(link, machine, model, 0);
    link->in_controller = link->in_drive;
}

static void send_input_packet(Link *link, bool connected)
{
    link->connection_faulted = !connected;
    if (!connected) {
        link->unread_connection_loss = true;
        return;
    }
    link->in_controller = link->in_drive;
    link->unread_feedback_loss |= link->unsent_feedback_loss;
    link->unsent_feedback_loss = false;
}

static void send_output_packet(Link *link, bool connected)
{
    if (!connected) {
        link->unread_connection_loss = link->drive_tripped = true;
        return;
    }
    link->received = link->unsent_reaction;
    link->unsent_reaction = link->written.reaction;
    link->axis_tags = link->written.pass_through;
    if (!link->unsent_feedback_loss && !link->unread_feedback_loss &&
        !link->unread_connection_loss && link->written.sfx_running)
        link->drive_tripped = false;
}

/* A stop waits out the reaction time, even one that is withdrawn meanwhile. A release does not. */
static void delay_reaction(Link *link, int32_t delay_ms)
{
    const Reaction wanted = link->drive_tripped ? REACTION_STO : link->received;
    if (wanted <= link->demand && link->delayed == REACTION_NONE) {
        link->demand = wanted;
        return;
    }
    link->delayed = MAX(link->delayed, wanted);
    if (link->delayed_ms++ >= delay_ms) {
        link->demand = link->delayed;
        link->delayed = REACTION_NONE;
        link->delayed_ms = 0;
    }
}

void link_step(Link *link, Machine *machine, const Model *model, FaultSet faults)
{
    const bool connected = !fault_is_on(faults, FAULT_CONNECTION_LOSS);
    if (is_due(&link->feedback_age_ms, model->timing.feedback_ms))
        refresh_feedback(link, machine, model, faults);
    if (is_due(&link->input_age_ms, model->timing.input_ms))
        send_input_packet(link, connected);
    if (is_due(&link->output_age_ms, model->timing.output_ms))
        send_output_packet(link, connected);
    delay_reaction(link, model->timing.drive_ms);
}

void link_trip_drive(Link *link)
{
    link->drive_tripped = true;
    link->demand = REACTION_STO;
    link->written.sfx_running = false;
}

void link_read_inputs(Link *link, SfxInputs *inputs)
{
    inputs->counts = link->in_controller.counts;
    inputs->turns_per_s = link->in_controller.turns_per_s;
    inputs->feedback_valid = link->in_controller.valid && !link->unread_feedback_loss;
    inputs->connection_faulted = link->connection_faulted || link->unread_connection_loss;
    link->unread_feedback_loss = false;
    link->unread_connection_loss = false;
}

void link_write_outputs(Link *link, const SafetyOutputs *outputs)
{
    link->written = *outputs;
    link->unsent_reaction = MAX(link->unsent_reaction, outputs->reaction);
}
