/* `slp-trainer-cli serve` as a child process, on a free port of 127.0.0.1. */
#pragma once

#include <gio/gio.h>
#include <stdint.h>

typedef struct {
    GSubprocess *process;
    uint16_t port;
} Serving;

/* It ends by itself after two minutes, should its parent die. `option` may be NULL. */
Serving serving_start(const char *program, const char *option);

/* Interrupts it, checks that it ends well, and gives its event log. */
char *serving_stop(Serving *serving);
