/* Every signal, once. The table feeds the lamps, plots, `expect`, CSV, VCD and Modbus.
 *
 * SIGNAL(id, name, type, unit, Modbus address, SCANNED if it goes stale without scans or else LIVE,
 *        LAMP(group, place, its words while off), CODE_BOX(place) or NO_LAMP, its tone when on,
 *        how to read it from `sim`, label, help)
 *
 * A BOOL's address is a discrete input, and any other an input register. Other programs rely on the
 * names, the addresses, and the order, which is that of the CSV columns: add rows at the end only.
 * Included once for each use, so it has no guard. */

/* clang-format off */
SIGNAL(AXIS_POSITION, "axis.position", LREAL, UNIT_POSITION, 0, LIVE, NO_LAMP, CALM,
       sim_position(sim),
       N_("True position"), N_("Where the load really is"))
SIGNAL(AXIS_SPEED, "axis.speed", LREAL, UNIT_SPEED, 2, LIVE, NO_LAMP, CALM,
       sim->machine.mechanics.speed,
       N_("Speed"), N_("How fast the load really moves"))
SIGNAL(AXIS_FORCE, "axis.force", LREAL, UNIT_FORCE, 4, LIVE, NO_LAMP, CALM,
       sim->machine.drive.force,
       N_("Motor force"), N_("The force with which the motor pushes"))
SIGNAL(AXIS_CRASHED, "axis.crashed", BOOL, UNIT_NONE, 0, LIVE, NO_LAMP, ALARM,
       sim->machine.mechanics.crashed,
       N_("Crashed"), N_("The axis has hit a hard stop"))
SIGNAL(TORQUE_ON, "drive.torque-on", BOOL, UNIT_NONE, 1, LIVE, LAMP(MACHINE, 3, N_("The motor cannot push")), CALM,
       sim->machine.drive.phase != DRIVE_TORQUE_OFF,
       N_("Torque On"), N_("The motor can push"))
SIGNAL(STOP_LATCHED, "stop.latched", BOOL, UNIT_NONE, 2, LIVE, LAMP(MACHINE, 2, N_("No stop is active")), NOTICE,
       sim->safety.stop.latched,
       N_("Stop Latched"), N_("A stop is active"))
SIGNAL(SFX_POSITION, "sfx.position", REAL, UNIT_POSITION, 6, SCANNED, NO_LAMP, CALM,
       sim->safety.sfx.out.position,
       N_("SFX position"), N_("Where the safety logic believes the load is"))
SIGNAL(SFX_SPEED, "sfx.speed", REAL, UNIT_SPEED, 8, SCANNED, NO_LAMP, CALM,
       sim->safety.sfx.out.speed,
       N_("SFX speed"), N_("Actual Speed, in the SFX's Time Unit"))
SIGNAL(SFX_CYCLES, "sfx.cycles", DINT, UNIT_NONE, 10, SCANNED, NO_LAMP, CALM,
       sim->safety.sfx.out.cycles,
       N_("SFX Cycles"), N_("How many full turns a rotary axis has made"))
SIGNAL(SFX_O1, "sfx.o1", BOOL, UNIT_NONE, 3, SCANNED, LAMP(MACHINE, 0, N_("No usable feedback")), CALM,
       sim->safety.sfx.out.o1,
       N_("SFX O1"), N_("Feedback is good"))
SIGNAL(SFX_HOMED, "sfx.homed", BOOL, UNIT_NONE, 4, SCANNED, LAMP(MACHINE, 1, N_("Position is not known")), CALM,
       sim->safety.sfx.out.homed,
       N_("SFX Homed"), N_("Position is known"))
SIGNAL(SFX_FAULT_TYPE, "sfx.fault-type", CODE, UNIT_NONE, 12, SCANNED, CODE_BOX(2), ALARM,
       sim->safety.sfx.out.fault_type,
       N_("SFX Fault Type"), N_("Which fault the SFX has. 1 means none"))
SIGNAL(REQUEST, "slp.request", BOOL, UNIT_NONE, 5, LIVE, NO_LAMP, CALM,
       sim->safety.slp_inputs.request,
       N_("Request"), N_("Monitoring is asked for"))
SIGNAL(RESET, "slp.reset", BOOL, UNIT_NONE, 6, LIVE, NO_LAMP, CALM,
       sim->safety.slp_inputs.reset,
       N_("Reset"), N_("Acts when it goes from off to on"))
SIGNAL(POSITIVE_LIMIT, "slp.positive-limit", REAL, UNIT_POSITION, 13, LIVE, NO_LAMP, CALM,
       sim->safety.slp_inputs.positive_limit,
       N_("Positive Travel Limit"), N_("As the last scan read it"))
SIGNAL(NEGATIVE_LIMIT, "slp.negative-limit", REAL, UNIT_POSITION, 15, LIVE, NO_LAMP, CALM,
       sim->safety.slp_inputs.negative_limit,
       N_("Negative Travel Limit"), N_("As the last scan read it"))
SIGNAL(SLP_O1, "slp.o1", BOOL, UNIT_NONE, 7, SCANNED, LAMP(SLP, 3, N_("SLP is not working")), CALM,
       sim->safety.slp.out.o1,
       N_("Output 1"), N_("SLP itself is working"))
SIGNAL(SLP_RR, "slp.rr", BOOL, UNIT_NONE, 8, SCANNED, LAMP(SLP, 4, N_("No Reset is needed")), NOTICE,
       sim->safety.slp.out.rr,
       N_("Reset Required"), N_("SLP waits for a Reset"))
SIGNAL(SLP_FP, "slp.fp", BOOL, UNIT_NONE, 9, SCANNED, LAMP(SLP, 5, N_("SLP has no fault")), ALARM,
       sim->safety.slp.out.fp,
       N_("Fault Present"), N_("A fault is latched"))
SIGNAL(SLP_ACTIVE, "slp.active", BOOL, UNIT_NONE, 10, SCANNED, LAMP(SLP, 0, N_("The function is off")), CALM,
       sim->safety.slp.out.active,
       N_("SLP Active"), N_("The function is on"))
SIGNAL(SLP_LIMIT, "slp.limit", BOOL, UNIT_NONE, 11, SCANNED, LAMP(SLP, 1, N_("SLP reports no trip")), ALARM,
       sim->safety.slp.out.limit,
       N_("SLP Limit"), N_("A limit was reached"))
SIGNAL(SLP_FAULT, "slp.fault", BOOL, UNIT_NONE, 12, SCANNED, LAMP(SLP, 2, N_("No fault is reported")), ALARM,
       sim->safety.slp.out.fault,
       N_("SLP Fault"), N_("The fault, sent to the drive"))
SIGNAL(CHECK_DELAY_ACTIVE, "slp.check-delay-active", BOOL, UNIT_NONE, 13, SCANNED, LAMP(SLP, 6, N_("No delay is running")), NOTICE,
       sim->safety.slp.out.check_delay_active,
       N_("Check Delay Active"), N_("Not watching yet"))
SIGNAL(FAULT_TYPE, "slp.fault-type", CODE, UNIT_NONE, 17, SCANNED, CODE_BOX(1), ALARM,
       sim->safety.slp.out.fault_type,
       N_("Fault Type"), N_("Which fault SLP has. 1 means none"))
SIGNAL(DIAGNOSTIC_CODE, "slp.diagnostic-code", CODE, UNIT_NONE, 18, SCANNED, CODE_BOX(0), ALARM,
       sim->safety.slp.out.diagnostic_code,
       N_("Diagnostic Code"), N_("What SLP has found"))
SIGNAL(WARNING_POSITIVE, "warning.positive", BOOL, UNIT_NONE, 14, SCANNED, LAMP(MACHINE, 4, N_("No warning")), NOTICE,
       sim->safety.out.warning_positive,
       N_("Warning +"), N_("Near the positive limit"))
SIGNAL(WARNING_NEGATIVE, "warning.negative", BOOL, UNIT_NONE, 15, SCANNED, LAMP(MACHINE, 5, N_("No warning")), NOTICE,
       sim->safety.out.warning_negative,
       N_("Warning −"), N_("Near the negative limit"))
SIGNAL(WARNING_SWITCHES, "warning.switches", DINT, UNIT_NONE, 19, SCANNED, NO_LAMP, CALM,
       sim->safety.warning_switches,
       N_("Warning switches"), N_("How often the warnings have come on or gone off"))
SIGNAL(WARNING_MARGIN, "warning.margin", REAL, UNIT_POSITION, 21, LIVE, NO_LAMP, CALM,
       (float)sim->settings.value[SETTING_MARGIN],
       N_("Warning Margin"), N_("The width of each warning band"))
SIGNAL(BRAKE_CLOSED, "brake.closed", BOOL, UNIT_NONE, 16, LIVE, NO_LAMP, CALM,
       drive_brake_is_closed(&sim->machine.drive, &sim->model.machine.drive),
       N_("Brake Closed"), N_("The holding brake is closed"))
SIGNAL(ESTOP, "stop.estop", BOOL, UNIT_NONE, 17, LIVE, NO_LAMP, ALARM,
       sim->panel.estop.scanned,
       N_("Emergency Stop"), N_("The button is pressed"))
SIGNAL(RUNG, "slp.rung", BOOL, UNIT_NONE, 18, LIVE, NO_LAMP, CALM,
       sim->safety.slp_inputs.rung,
       N_("Rung"), N_("The condition in front of SLP"))
SIGNAL(RUN_MODE, "controller.run", BOOL, UNIT_NONE, 19, LIVE, NO_LAMP, CALM,
       sim_is_scanning(sim),
       N_("Run Mode"), N_("The controller has power, and scans its logic"))
SIGNAL(CYCLING, "motion.cycling", BOOL, UNIT_NONE, 20, LIVE, NO_LAMP, CALM,
       sim->motion.mode == MOTION_CYCLE,
       N_("Auto Cycle"), N_("The axis runs back and forth"))
SIGNAL(TAG_ACTIVE, "axis.slp-active-status", BOOL, UNIT_NONE, 21, SCANNED, NO_LAMP, CALM,
       sim->link.axis_tags.slp_active_status,
       N_("SLPActiveStatus"), N_("SLP Active, as the motion program sees it"))
SIGNAL(TAG_LIMIT, "axis.slp-limit-status", BOOL, UNIT_NONE, 22, SCANNED, NO_LAMP, ALARM,
       sim->link.axis_tags.slp_limit_status,
       N_("SLPLimitStatus"), N_("SLP Limit, as the motion program sees it"))
SIGNAL(TAG_FAULT, "axis.slp-fault", BOOL, UNIT_NONE, 23, SCANNED, NO_LAMP, ALARM,
       sim->link.axis_tags.slp_fault,
       N_("SLPFault"), N_("SLP Fault, as the motion program sees it"))
SIGNAL(TAG_DATA_A, "axis.safety-data-a", DINT, UNIT_POSITION, 23, SCANNED, NO_LAMP, CALM,
       sim->link.axis_tags.safety_data_a,
       N_("AxisSafetyDataA"), N_("The positive limit, as the motion program sees it"))
SIGNAL(TAG_DATA_B, "axis.safety-data-b", DINT, UNIT_POSITION, 25, SCANNED, NO_LAMP, CALM,
       sim->link.axis_tags.safety_data_b,
       N_("AxisSafetyDataB"), N_("The negative limit, as the motion program sees it"))
SIGNAL(SFX_FP, "sfx.fp", BOOL, UNIT_NONE, 24, SCANNED, NO_LAMP, ALARM,
       sim->safety.sfx.out.fp,
       N_("SFX Fault Present"), N_("An SFX fault is latched"))
SIGNAL(ISOLATED, "machine.isolated", BOOL, UNIT_NONE, 25, LIVE, NO_LAMP, NOTICE,
       sim_is_isolated(sim),
       N_("Locked Out"), N_("The isolator is off and locked"))
SIGNAL(PROPPED, "machine.propped", BOOL, UNIT_NONE, 26, LIVE, NO_LAMP, NOTICE,
       sim->machine.mechanics.propped,
       N_("Support Post"), N_("A support post carries the lift's load"))
SIGNAL(ACCESS_GRANTED, "cell.access-granted", BOOL, UNIT_NONE, 27, LIVE, LAMP(CELL, 0, N_("Access is not given")), CALM,
       sim_cell_outputs(sim)->access_granted,
       N_("Access Granted"), N_("You may step in"))
SIGNAL(CURTAIN_CLEAR, "cell.curtain-clear", BOOL, UNIT_NONE, 28, LIVE, LAMP(CELL, 1, N_("A beam is blocked")), CALM,
       !sim->cell.curtain_off,
       N_("Curtain Clear"), N_("No beam is blocked"))
SIGNAL(GATE_CLOSED, "cell.gate-closed", BOOL, UNIT_NONE, 29, LIVE, LAMP(CELL, 2, N_("The gate is open")), CALM,
       !sim->cell.gate_open,
       N_("Gate Closed"), N_("The gate is closed"))
SIGNAL(PERSON_INSIDE, "person.inside", BOOL, UNIT_NONE, 30, LIVE, NO_LAMP, NOTICE,
       sim_person_is_inside(sim),
       N_("Person Inside"), N_("Someone is past the curtain or the gate"))
SIGNAL(PERSON_HARMED, "person.harmed", BOOL, UNIT_NONE, 31, LIVE, NO_LAMP, ALARM,
       sim->cell.person.harmed,
       N_("Person Harmed"), N_("The moving carriage has touched someone"))
SIGNAL(SLS_ACTIVE, "sls.active", BOOL, UNIT_NONE, 32, SCANNED, LAMP(CELL, 3, N_("Slow speed is not checked")), CALM,
       sim->safety.sls.active,
       N_("SLS Active"), N_("The speed is limited"))
SIGNAL(SLS_LIMIT, "sls.limit", BOOL, UNIT_NONE, 33, SCANNED, LAMP(CELL, 4, N_("SLS reports no trip")), ALARM,
       sim->safety.sls.limit,
       N_("SLS Limit"), N_("The axis was too fast"))
SIGNAL(SDI_ACTIVE, "sdi.active", BOOL, UNIT_NONE, 34, SCANNED, LAMP(CELL, 5, N_("Direction is not checked")), CALM,
       sim->safety.sdi.active,
       N_("SDI Active"), N_("One direction only"))
SIGNAL(SDI_LIMIT, "sdi.limit", BOOL, UNIT_NONE, 35, SCANNED, LAMP(CELL, 6, N_("SDI reports no trip")), ALARM,
       sim->safety.sdi.limit,
       N_("SDI Limit"), N_("The axis went the wrong way"))
SIGNAL(ACCESS_WANTED, "cell.access-wanted", BOOL, UNIT_NONE, 36, LIVE, NO_LAMP, CALM,
       sim_cell_outputs(sim)->access_wanted,
       N_("Access Wanted"), N_("Someone has asked for access"))
SIGNAL(CURTAIN_BYPASSED, "cell.curtain-bypassed", BOOL, UNIT_NONE, 37, LIVE, NO_LAMP, NOTICE,
       sim_cell_outputs(sim)->curtain_bypassed,
       N_("Curtain Bypassed"), N_("The curtain does not stop the axis"))
SIGNAL(GATE_UNLOCKED, "cell.gate-unlocked", BOOL, UNIT_NONE, 38, LIVE, NO_LAMP, NOTICE,
       sim_cell_outputs(sim)->gate_unlock,
       N_("Gate Unlocked"), N_("The gate can be opened"))
SIGNAL(SETUP_MODE, "cell.setup-mode", BOOL, UNIT_NONE, 39, LIVE, NO_LAMP, NOTICE,
       sim_is_in_setup(sim),
       N_("Set-up Mode"), N_("The key is at Set-up"))
SIGNAL(ENABLED, "cell.enabled", BOOL, UNIT_NONE, 40, LIVE, NO_LAMP, CALM,
       sim->cell.enable_closed,
       N_("Enabling Switch"), N_("It is held in the middle"))
SIGNAL(NEEDS_RECOVERY, "cell.needs-recovery", BOOL, UNIT_NONE, 41, SCANNED, NO_LAMP, ALARM,
       sim->safety.out.needs_recovery,
       N_("Needs Recovery"), N_("A technician must bring the axis back"))
SIGNAL(OVERSPEED, "cell.overspeed-limit", BOOL, UNIT_NONE, 42, SCANNED, NO_LAMP, ALARM,
       sim->safety.overspeed.limit,
       N_("Overspeed"), N_("The axis was faster than its top speed"))
/* clang-format on */
