/* How a server is set up, its limits, and what it counts for each client. */
#pragma once

#include "core/modbus/map.h"

#define MODBUS_LOCAL_ADDRESS "127.0.0.1"

/* The protocol's own port, 502, needs root. */
#define MODBUS_USUAL_PORT 1502

#define MODBUS_MAX_CLIENTS 16

/* A request must be whole this long after its first byte. */
#define MODBUS_STALL_MS 5000

/* On a full server, a client that has been silent this long gives way to a new one. */
#define MODBUS_IDLE_MS 60000

typedef struct {
    const char *address;
    uint16_t port; /* 0 chooses a free port */
    bool read_only;
    WordOrder word_order;
} ModbusConfig;

typedef struct {
    char *address;
    uint64_t requests;
    uint64_t exceptions;
} ModbusClient;
