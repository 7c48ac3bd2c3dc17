/* Every setting, once. The table feeds the session format, validation and the set-up page.
 *
 * SETTING(id, key, when it takes effect, kind and range, unit,
 *         PRESETS(linear, vertical, rotary, emps, cell) or ALL(value), label, help)
 *
 * Keys and preset values are part of the session format, since a file names only what differs from
 * its preset: add rows, but never change these. Included once for each use, so it has no guard. */

/* clang-format off */
SETTING(PRESET, "machine.preset", POWER_UP, CHOICE(preset_choices), UNIT_NONE,
        PRESETS(PRESET_LINEAR, PRESET_VERTICAL, PRESET_ROTARY, PRESET_EMPS, PRESET_CELL),
        N_("Machine"), N_("Choosing a machine loads all of its settings."))
SETTING(MASS, "machine.mass", AT_ONCE, NUMBER(0.1, 10000), UNIT_MASS, PRESETS(60, 40, 12, 95.1089, 120),
        N_("Moving mass"), N_("The load, the screw and the rotor, counted as one mass at the load."))
SETTING(VISCOUS_FRICTION, "machine.viscous-friction", AT_ONCE, NUMBER(0, 100000), UNIT_DAMPING,
        PRESETS(120, 100, 10, 203.5034, 150),
        N_("Viscous friction"), N_("Friction that grows with speed."))
SETTING(COULOMB_FRICTION, "machine.coulomb-friction", AT_ONCE, NUMBER(0.1, 100000), UNIT_FORCE,
        PRESETS(60, 40, 25, 20.3935, 80),
        N_("Coulomb friction"), N_("Friction that is the same at every speed."))
SETTING(OFFSET_FORCE, "machine.offset-force", AT_ONCE, NUMBER(-100000, 100000), UNIT_FORCE,
        PRESETS(0, 0, 0, -3.1648, 0),
        N_("Offset force"), N_("A steady pull in the negative direction, in addition to gravity."))
SETTING(BRAKE_FORCE, "machine.brake-force", AT_ONCE, NUMBER(0, 1000000), UNIT_FORCE, PRESETS(0, 800, 0, 0, 1800),
        N_("Holding brake"), N_("The force of the closed brake. Use 0 for a machine with no brake."))
SETTING(BRAKE_DELAY_MS, "machine.brake-delay-ms", AT_ONCE, WHOLE(0, 2000), UNIT_MS, ALL(60),
        N_("Brake closing delay"), N_("After torque off, a hanging load falls for this long."))
SETTING(NEGATIVE_STOP, "machine.negative-stop", POWER_UP, NUMBER(-1e6, 0), UNIT_POSITION, PRESETS(0, 0, 0, -50, 0),
        N_("Negative hard stop"), N_("Where travel ends. A rotary table has no hard stops."))
SETTING(POSITIVE_STOP, "machine.positive-stop", POWER_UP, NUMBER(10, 1e6), UNIT_POSITION,
        PRESETS(1000, 1000, 360, 300, 3000),
        N_("Positive hard stop"), N_("Where travel ends. A rotary table has no hard stops."))
SETTING(REFERENCE_MARK, "machine.reference-mark", POWER_UP, NUMBER(-1e6, 1e6), UNIT_POSITION,
        PRESETS(500, 500, 180, 125, 500),
        N_("Reference mark"), N_("Where the axis starts, and where Home takes it."))

SETTING(FORCE_LIMIT, "drive.force-limit", AT_ONCE, NUMBER(1, 1000000), UNIT_FORCE,
        PRESETS(900, 1400, 300, 351.5065, 900),
        N_("Force limit"), N_("The largest force with which the motor can push or brake."))
SETTING(TOP_SPEED, "drive.top-speed", AT_ONCE, NUMBER(1, 5000), UNIT_SPEED, PRESETS(600, 500, 180, 200, 1000),
        N_("Top speed"), N_("No command runs the axis faster."))
SETTING(POSITION_GAIN, "drive.position-gain", AT_ONCE, NUMBER(5, 200), UNIT_PER_S, PRESETS(50, 50, 50, 160.18, 50),
        N_("Position loop gain"), N_("How much speed the drive asks for, for each unit of position error."))
SETTING(SPEED_GAIN, "drive.speed-gain", AT_ONCE, NUMBER(50, 300), UNIT_PER_S, PRESETS(200, 200, 200, 89.97503, 200),
        N_("Speed loop gain"), N_("How much acceleration the drive asks for, for each unit of speed error."))
SETTING(FEEDFORWARD, "drive.feedforward", AT_ONCE, NUMBER(0, 100), UNIT_PERCENT, PRESETS(100, 100, 100, 0, 100),
        N_("Feedforward"), N_("How much of the planned speed and force is applied before there is any error."))
SETTING(STOP_DECELERATION, "drive.stop-deceleration", AT_ONCE, NUMBER(10, 100000), UNIT_ACCEL,
        PRESETS(3000, 3000, 900, 2000, 4000),
        N_("Stop ramp"), N_("The deceleration of SS1 and SS2."))
SETTING(RAMP_TOLERANCE, "drive.ramp-tolerance", AT_ONCE, NUMBER(1, 5000), UNIT_SPEED, PRESETS(50, 50, 20, 20, 50),
        N_("Ramp tolerance"), N_("If the speed is this much above the stop ramp, the torque goes off."))
SETTING(HOLD_TOLERANCE, "drive.hold-tolerance", AT_ONCE, NUMBER(0.1, 100), UNIT_POSITION, PRESETS(2, 2, 1, 1, 2),
        N_("Hold tolerance"), N_("If the axis moves this far while the drive holds it, the torque goes off."))

SETTING(SPEED, "motion.speed", AT_ONCE, NUMBER(0.001, 5000), UNIT_SPEED, PRESETS(400, 300, 120, 120, 800),
        N_("Speed"), N_("For the jog buttons, moves and the auto cycle."))
SETTING(ACCELERATION, "motion.acceleration", AT_ONCE, NUMBER(10, 100000), UNIT_ACCEL,
        PRESETS(2000, 2000, 400, 1000, 2500),
        N_("Acceleration"), N_("For every ordinary start and stop."))
SETTING(HOMING_SPEED, "motion.homing-speed", AT_ONCE, NUMBER(1, 5000), UNIT_SPEED, PRESETS(250, 200, 90, 80, 400),
        N_("Homing speed"), N_("For the run to the reference mark."))
SETTING(CYCLE_CLEARANCE, "motion.cycle-clearance", AT_ONCE, NUMBER(0, 100000), UNIT_POSITION,
        PRESETS(25, 25, 10, 10, 50),
        N_("Cycle clearance"), N_("The auto cycle turns back this far inside the limits that it started with."))
SETTING(FOLLOW_LIMITS, "motion.follow-limits", AT_ONCE, SWITCH, UNIT_NONE, ALL(0),
        N_("Cycle follows the limits"), N_("The motion program reads new limits from the pass-through tags."))

SETTING(ENCODER_COUNTS, "encoder.counts-per-turn", POWER_UP, WHOLE(4096, 1048576), UNIT_COUNTS,
        PRESETS(20000, 20000, 20000, 50000, 20000),
        N_("Counts per turn"), N_("How many counts the encoder really gives for one turn of the motor."))
SETTING(TRAVEL_PER_TURN, "encoder.travel-per-turn", POWER_UP, NUMBER(0.5, 50), UNIT_POSITION,
        PRESETS(20, 20, 10, 2.5, 20),
        N_("Travel per turn"), N_("How far the axis moves for one turn of the motor."))
SETTING(NOISE, "encoder.noise", AT_ONCE, NUMBER(0, 100), UNIT_POSITION, ALL(0),
        N_("Feedback noise"), N_("The most that the safe position differs from the true one."))
SETTING(SEED, "encoder.seed", POWER_UP, WHOLE(0, 4294967295), UNIT_NONE, ALL(1),
        N_("Noise seed"), N_("The same seed gives the same noise in every run."))

SETTING(SFX_SCALING, "sfx.scaling", PRESCAN, NUMBER(-1e9, 1e9), UNIT_SCALING, PRESETS(1000, 1000, 2000, 20000, 1000),
        N_("Position Scaling"), N_("The correct value is counts per turn divided by travel per turn."))
SETTING(SFX_RESOLUTION, "sfx.resolution", PRESCAN, WHOLE(-2e9, 2e9), UNIT_COUNTS,
        PRESETS(20000, 20000, 20000, 50000, 20000),
        N_("Feedback Resolution"), N_("Counts for one turn of the motor. It scales Actual Speed."))
SETTING(SFX_UNWIND, "sfx.unwind", PRESCAN, WHOLE(-2e9, 2e9), UNIT_COUNTS, PRESETS(0, 0, 720000, 0, 0),
        N_("Unwind"), N_("Counts in one cycle of a rotary axis, or 0 for a linear one."))
SETTING(SFX_HOME_POSITION, "sfx.home-position", PRESCAN, NUMBER(-1e12, 1e12), UNIT_POSITION,
        PRESETS(500, 500, 180, 125, 500),
        N_("Home Position"), N_("The position that Home loads. It should be the position of the reference mark."))
SETTING(SFX_TIME_UNIT, "sfx.time-unit", PRESCAN, CHOICE(time_unit_choices), UNIT_NONE, ALL(SFX_SECONDS),
        N_("Time Unit"), N_("Actual Speed is per second or per minute."))

SETTING(POSITIVE_LIMIT, "slp.positive-limit", AT_ONCE, NUMBER(-1e12, 1e12), UNIT_POSITION,
        PRESETS(800, 800, 300, 260, 1850),
        N_("Positive Travel Limit"), N_("SLP trips at this position and above."))
SETTING(NEGATIVE_LIMIT, "slp.negative-limit", AT_ONCE, NUMBER(-1e12, 1e12), UNIT_POSITION,
        PRESETS(200, 200, 60, -10, 350),
        N_("Negative Travel Limit"), N_("SLP trips at this position and below."))
SETTING(CHECK_DELAY_MS, "slp.check-delay-ms", PRESCAN, WHOLE(-100000, 100000), UNIT_MS,
        PRESETS(100, 100, 100, 100, 500),
        N_("Check Delay"), N_("The time after Request in which SLP does not yet watch the limits. SLP accepts 0 to 32767."))
SETTING(RESTART, "slp.restart", PRESCAN, CHOICE(restart_choices), UNIT_NONE, ALL(SLP_MANUAL),
        N_("Restart Type"), N_("Whether SLP needs a Reset each time that Request has gone off."))
SETTING(COLD_START, "slp.cold-start", PRESCAN, CHOICE(restart_choices), UNIT_NONE, ALL(SLP_AUTOMATIC),
        N_("Cold Start Type"), N_("Whether SLP needs a Reset after power-up, or a change to Run."))

SETTING(MARGIN, "warning.margin", AT_ONCE, NUMBER(0, 1e12), UNIT_POSITION, PRESETS(40, 40, 20, 20, 40),
        N_("Warning Margin"), N_("A warning comes on this far before each limit."))
SETTING(HYSTERESIS, "warning.hysteresis", AT_ONCE, NUMBER(-1e12, 1e12), UNIT_POSITION, PRESETS(5, 5, 2, 2, 5),
        N_("Hysteresis"), N_("How far the axis must come back before a warning goes off. Below 0 counts as 0."))
SETTING(SLOW_DOWN, "warning.slow-down", AT_ONCE, SWITCH, UNIT_NONE, ALL(0),
        N_("Slow down on a warning"), N_("The axis moves slowly while it moves towards a limit with the warning on."))
SETTING(CREEP_SPEED, "warning.creep-speed", AT_ONCE, NUMBER(0.1, 5000), UNIT_SPEED, PRESETS(40, 40, 15, 15, 40),
        N_("Creep speed"), N_("The speed that a warning slows the axis to."))

SETTING(REACTION, "safety.reaction", AT_ONCE, CHOICE(reaction_choices), UNIT_NONE, ALL(REACTION_SS1),
        N_("Stop reaction"), N_("What the drive does when a stop is demanded."))
SETTING(FEEDBACK_PERIOD_MS, "safety.feedback-period-ms", AT_ONCE, WHOLE(1, 1000), UNIT_MS, ALL(3),
        N_("Feedback refresh"), N_("How often the drive reads the safe position."))
SETTING(INPUT_PERIOD_MS, "safety.input-period-ms", AT_ONCE, WHOLE(1, 1000), UNIT_MS, ALL(10),
        N_("Input packets"), N_("How often the drive sends it to the controller."))
SETTING(TASK_PERIOD_MS, "safety.task-period-ms", AT_ONCE, WHOLE(1, 2000), UNIT_MS, ALL(20),
        N_("Safety task"), N_("How often the safety program is scanned."))
SETTING(OUTPUT_PERIOD_MS, "safety.output-period-ms", AT_ONCE, WHOLE(1, 1000), UNIT_MS, ALL(20),
        N_("Output packets"), N_("How often the controller sends its outputs to the drive."))
SETTING(DRIVE_REACTION_MS, "safety.drive-reaction-ms", AT_ONCE, WHOLE(0, 1000), UNIT_MS, ALL(10),
        N_("Drive reaction"), N_("The time that the drive needs to act after it gets a stop request."))
SETTING(WATCHDOG_MS, "safety.watchdog-ms", AT_ONCE, WHOLE(0, 500), UNIT_MS, ALL(20),
        N_("Safety task watchdog"), N_("The longest that one scan may take. The design time includes it."))
SETTING(INPUT_LIMIT_PACKETS, "safety.input-limit-packets", AT_ONCE, WHOLE(1, 30), UNIT_PACKETS, ALL(4),
        N_("Input connection limit"), N_("After this many packet intervals with no packet, the connection is lost."))
SETTING(OUTPUT_LIMIT_PACKETS, "safety.output-limit-packets", AT_ONCE, WHOLE(1, 30), UNIT_PACKETS, ALL(3),
        N_("Output connection limit"), N_("After this many packet intervals with no packet, the drive switches its torque off."))
SETTING(LOCKED, "safety.locked", AT_ONCE, SWITCH, UNIT_NONE, ALL(0),
        N_("Safety lock"), N_("Gives the program and the safety settings a signature, and blocks changes to them."))

SETTING(ZONE_EDGE, "cell.zone-edge", AT_ONCE, NUMBER(100, 1e6), UNIT_POSITION, ALL(2400),
        N_("Zone edge"), N_("From this position on, the carriage or its load can touch a person at the load station."))
SETTING(CURTAIN_DISTANCE, "cell.curtain-distance", AT_ONCE, NUMBER(50, 3000), UNIT_POSITION, ALL(950),
        N_("Curtain distance"), N_("The distance from the light curtain to the path of the carriage."))
SETTING(CURTAIN_RESOLUTION, "cell.curtain-resolution", AT_ONCE, NUMBER(14, 40), UNIT_POSITION, ALL(30),
        N_("Curtain resolution"), N_("The thinnest object that the light curtain is sure to see."))
SETTING(CURTAIN_RESPONSE_MS, "cell.curtain-response-ms", AT_ONCE, WHOLE(0, 500), UNIT_MS, ALL(15),
        N_("Curtain response"), N_("The time from a blocked beam until the curtain's output goes off."))
SETTING(SAFE_SPEED, "cell.safe-speed", AT_ONCE, NUMBER(1, 5000), UNIT_SPEED, ALL(250),
        N_("Safe speed"), N_("With the key at Set-up, SLS trips above this speed."))
SETTING(OVERSPEED, "cell.overspeed", AT_ONCE, NUMBER(1, 10000), UNIT_SPEED, ALL(1100),
        N_("Overspeed"), N_("A second SLS trips above this speed, in both modes. It stops an axis that is out of control."))
SETTING(SETUP_SPEED, "cell.setup-speed", AT_ONCE, NUMBER(1, 5000), UNIT_SPEED, ALL(200),
        N_("Speed in Set-up mode"), N_("With the key at Set-up, the motion program goes no faster."))

SETTING(FAULT_NOISE, "fault.noise", AT_ONCE, NUMBER(0, 1000), UNIT_POSITION, PRESETS(40, 40, 16, 16, 40),
        N_("Encoder noise"), N_("The most that this fault adds to the safe position."))
SETTING(FAULT_SLIP, "fault.slip", AT_ONCE, NUMBER(0, 40), UNIT_PERCENT, ALL(15),
        N_("Coupling slip"), N_("How much of the motor's positive travel does not reach the load."))
SETTING(FAULT_SCALING_ERROR, "fault.scaling-error", AT_ONCE, NUMBER(0, 60), UNIT_PERCENT, ALL(25),
        N_("Wrong scaling"), N_("How many fewer counts the wrong encoder gives."))
SETTING(FAULT_HOME_OFFSET, "fault.home-offset", AT_ONCE, NUMBER(-1e6, 1e6), UNIT_POSITION,
        PRESETS(250, 250, 45, 40, 250),
        N_("Home sensor moved by"), N_("How far from the reference mark a wrong Home ends."))
SETTING(FAULT_BRAKE_WEAR, "fault.brake-wear", AT_ONCE, NUMBER(0, 100), UNIT_PERCENT, ALL(60),
        N_("Brake wear"), N_("How much of its force a worn brake has lost."))
/* clang-format on */
