#include "core/modbus/remote-panel.h"

#include <math.h>

static const Sim *live(const RemotePanel *panel)
{
    return run_sim(runner_run(panel->runner));
}

static Refusal operate(RemotePanel *panel, CommandKind kind, double value)
{
    return runner_send(panel->runner, command_make(kind, value));
}

/* The direction of the jog in progress, whoever started it; 0 without one. */
static double jog_direction(const Sim *sim)
{
    return sim->motion.mode == MOTION_JOG ? copysign(1, sim->motion.jog_speed) : 0;
}

static bool read_coil(const RemotePanel *panel, Coil coil)
{
    const Sim *sim = live(panel);
    switch (coil) {
    case COIL_REQUEST:
        return sim->panel.request.level;
    case COIL_RESET:
        return sim->panel.reset.level;
    case COIL_ESTOP:
        return sim->panel.estop.level;
    case COIL_CYCLE:
        return sim->motion.mode == MOTION_CYCLE;
    case COIL_JOG_POSITIVE:
        return jog_direction(sim) > 0;
    case COIL_JOG_NEGATIVE:
        return jog_direction(sim) < 0;
    default:
        return panel->held[coil];
    }
}

/* A jog that the window or another client has started since is theirs to end. */
static void end_jog(RemotePanel *panel)
{
    const bool is_mine = jog_direction(live(panel)) != 0 && panel->jog_speed != 0 &&
                         live(panel)->motion.jog_speed == panel->jog_speed;
    panel->jog_speed = 0;
    if (is_mine)
        operate(panel, COMMAND_JOG, 0);
}

void remote_panel_release_jog(RemotePanel *panel)
{
    panel->held[COIL_JOG_POSITIVE] = panel->held[COIL_JOG_NEGATIVE] = false;
    end_jog(panel);
}

static void write_switch(RemotePanel *panel, Coil coil, bool on)
{
    const CommandKind kind = coil == COIL_REQUEST ? COMMAND_REQUEST
                             : coil == COIL_RESET ? COMMAND_RESET
                                                  : COMMAND_ESTOP;
    if (on != read_coil(panel, coil))
        operate(panel, kind, on);
}

static void write_motion_coils(RemotePanel *panel, const bool *pressed, const bool *cleared)
{
    const int direction = panel->held[COIL_JOG_POSITIVE] - panel->held[COIL_JOG_NEGATIVE];
    if (panel->jog_speed * direction <= 0)
        end_jog(panel);
    for (Coil coil = COIL_JOG_POSITIVE; coil <= COIL_JOG_NEGATIVE; coil++) {
        if (cleared[coil] && read_coil(panel, coil))
            operate(panel, COMMAND_JOG, 0);
    }
    if (cleared[COIL_CYCLE] && read_coil(panel, COIL_CYCLE))
        operate(panel, COMMAND_CYCLE, 0);
    if (pressed[COIL_STOP]) {
        operate(panel, COMMAND_STOP, 0);
        return;
    }

    if (pressed[COIL_HOME])
        operate(panel, COMMAND_HOME, 0);
    if (pressed[COIL_CYCLE])
        operate(panel, COMMAND_CYCLE, 1);
    if (direction != 0 && pressed[direction > 0 ? COIL_JOG_POSITIVE : COIL_JOG_NEGATIVE]) {
        const double speed = direction * live(panel)->settings.value[SETTING_SPEED];
        panel->jog_speed = operate(panel, COMMAND_JOG, speed) == REFUSAL_NONE ? speed : 0;
    }
}

static void write_coils(RemotePanel *panel, const ModbusRequest *request)
{
    bool pressed[COIL_COUNT] = {false};
    bool cleared[COIL_COUNT] = {false};
    for (unsigned i = 0; i < request->write_count; i++) {
        const Coil coil = request->write_address + i;
        const bool on = request->values[i] != 0;
        /* Stop needs no change from 0: it is never wrong to obey it. */
        const bool stops_motion = coil == COIL_STOP && live(panel)->motion.mode != MOTION_IDLE;
        pressed[coil] = on && (!panel->held[coil] || stops_motion);
        /* The idle zeros in a block of coils must not end what someone else has started. */
        cleared[coil] = !on && (panel->held[coil] || request->write_count == 1);
        panel->held[coil] = on;
        if (coil == COIL_REQUEST || coil == COIL_RESET || coil == COIL_ESTOP)
            write_switch(panel, coil, on);
    }
    write_motion_coils(panel, pressed, cleared);
}

/* The shortest decimal that gives this REAL, so that a session saves 0.1 and not 0.100000001. */
static double as_typed(float real)
{
    return isfinite(real) ? g_ascii_strtod(number_exact_real(real).text, NULL) : NAN;
}

static unsigned write_settings(RemotePanel *panel, const ModbusRequest *request, WordOrder order)
{
    Command commands[MODBUS_MAX_WRITE_REGISTERS];
    size_t command_count = 0;
    unsigned covered = 0;
    size_t count = 0;
    for (const MapEntry *entry = map_entries(&count); count > 0; count--, entry++) {
        const int offset = entry->address - request->write_address;
        const int size = map_type_size(entry->type);
        if (entry->table != MAP_HOLDING || offset < 0 || offset + size > request->write_count)
            continue;
        covered += (unsigned)size;
        commands[command_count++] =
            command_set(entry->source, as_typed(map_decode_real(request->values + offset, order)));
    }
    if (covered != request->write_count)
        return MODBUS_EXCEPTION_ILLEGAL_DATA_ADDRESS;
    for (size_t i = 0; i < command_count; i++) {
        if (!command_is_valid(commands[i]))
            return MODBUS_EXCEPTION_ILLEGAL_DATA_VALUE;
    }
    for (size_t i = 0; i < command_count; i++) {
        if ((float)commands[i].value != (float)live(panel)->settings.value[commands[i].target])
            runner_send(panel->runner, commands[i]);
    }
    return 0;
}

unsigned remote_panel_write(RemotePanel *panel, const ModbusRequest *request, WordOrder order)
{
    if (request->table == MAP_HOLDING)
        return write_settings(panel, request, order);
    write_coils(panel, request);
    return 0;
}

void remote_panel_read(const RemotePanel *panel, MapTable table, WordOrder order,
                       modbus_mapping_t *mapping)
{
    const Sim *sim = live(panel);
    size_t count = 0;
    for (const MapEntry *entry = map_entries(&count); count > 0; count--, entry++) {
        if (entry->table != table)
            continue;
        if (table == MAP_COIL)
            mapping->tab_bits[entry->address] = read_coil(panel, entry->source);
        else if (table == MAP_DISCRETE)
            mapping->tab_input_bits[entry->address] = signal_read(sim, entry->source) != 0;
        else if (table == MAP_INPUT)
            map_encode(entry->type, signal_read(sim, entry->source), order,
                       mapping->tab_input_registers + entry->address);
        else
            map_encode(entry->type, sim->settings.value[entry->source], order,
                       mapping->tab_registers + entry->address);
    }
}
