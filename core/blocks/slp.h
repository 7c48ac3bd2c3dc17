/* Safely-Limited Position, after Rockwell's SLP instruction.
 *
 * Call slp_prescan() at power-up and on each change from Program to Run, then slp_scan() once a
 * scan. The block only raises bits: a trip leaves O1 and Active on, so a stop must be wired from
 * Limit. docs/blocks.md gives every rule, and marks the readings of unclear places. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#define SLP_MAX_CHECK_DELAY_MS 32767

typedef enum {
    SLP_MANUAL = 0,
    SLP_AUTOMATIC = 1,
} SlpRestart;

typedef enum {
    SLP_FAULT_NONE = 1,
    SLP_FAULT_CONFIGURATION = 2,
    SLP_FAULT_NOT_HOMED = 101,
    SLP_FAULT_SFX_NOT_READY = 102,
} SlpFault;

typedef enum {
    SLP_DIAGNOSTIC_NONE = 0,
    SLP_DIAGNOSTIC_RUNG_FALSE = 10,
    SLP_DIAGNOSTIC_POSITIVE_INVALID = 20,
    SLP_DIAGNOSTIC_NEGATIVE_INVALID = 21,
    SLP_DIAGNOSTIC_DELAY_INVALID = 22,
    SLP_DIAGNOSTIC_POSITIVE_EXCEEDED = 23,
    SLP_DIAGNOSTIC_NEGATIVE_EXCEEDED = 24,
} SlpDiagnostic;

typedef enum {
    SLP_WAITING,
    SLP_READY,
    SLP_ACTIVE,
    SLP_FAULTED,
} SlpPhase;

/* Taken at prescan only. */
typedef struct {
    SlpRestart restart;
    SlpRestart cold_start;
    int32_t check_delay_ms; /* wider than the vendor's INT, so that a bad value can be shown */
} SlpConfig;

/* The members of the SFX tag that SLP reads. */
typedef struct {
    bool ready;
    bool homed;
    float position;
    int32_t cycles;
    float counts_per_unit;
    int32_t unwind_counts;
} SlpFeedback;

typedef struct {
    int64_t time_ms;
    bool rung;
    bool request;
    bool reset;
    float positive_limit;
    float negative_limit;
    SlpFeedback feedback;
} SlpInputs;

typedef struct {
    bool o1;
    bool rr;
    bool fp;
    bool active;
    bool limit;
    bool fault;
    bool check_delay_active;
    SlpFault fault_type;
    SlpDiagnostic diagnostic_code;
} SlpOutputs;

typedef struct {
    SlpConfig config;
    SlpOutputs out;
    SlpPhase phase;
    SlpRestart waiting_under;
    bool last_reset;
    bool has_valid_positive_limit;
    float valid_positive_limit;
    int64_t requested_ms;
    int32_t monitored_cycles;
} Slp;

/* `reset` is the level of Reset at prescan: a button held through it is no edge. */
void slp_prescan(Slp *slp, const SlpConfig *config, bool reset);
void slp_scan(Slp *slp, const SlpInputs *in);

/* The code with which these operands would raise fault 2, or SLP_DIAGNOSTIC_NONE. */
SlpDiagnostic slp_check_operands(const Slp *slp, const SlpInputs *in);
