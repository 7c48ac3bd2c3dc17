/* How soon `serve` answers eight libmodbus clients that each poll every 10 ms. */
#include <modbus.h>
#include <stdio.h>
#include <stdlib.h>

#include "core/modbus/map.h"
#include "tests/support/serving.h"

#define CLIENTS 8
#define POLLS 1000
#define POLL_US 10000

typedef struct {
    uint16_t port;
    int errors;
    int64_t *reply_us;
} Poller;

static gpointer poll_server(gpointer data)
{
    Poller *poller = data;
    modbus_t *client = modbus_new_tcp("127.0.0.1", poller->port);
    g_assert_cmpint(modbus_connect(client), ==, 0);
    const int64_t start_us = g_get_monotonic_time();
    for (int64_t poll = 0; poll < POLLS; poll++) {
        const int64_t early_us = start_us + poll * POLL_US - g_get_monotonic_time();
        g_usleep((gulong)MAX(early_us, 0));
        uint16_t registers[MODBUS_MAX_READ_REGISTERS];
        const int64_t asked_us = g_get_monotonic_time();
        poller->errors +=
            modbus_read_input_registers(client, 0, map_table_size(MAP_INPUT), registers) < 0;
        poller->reply_us[poll] = g_get_monotonic_time() - asked_us;
    }
    modbus_close(client);
    modbus_free(client);
    return NULL;
}

static int compare_times(const void *a, const void *b)
{
    return (*(const int64_t *)a > *(const int64_t *)b) -
           (*(const int64_t *)a < *(const int64_t *)b);
}

int main(void)
{
    static int64_t reply_us[CLIENTS * POLLS];
    const size_t count = G_N_ELEMENTS(reply_us);
    Serving serving = serving_start(SLP_TRAINER_CLI, NULL);
    Poller pollers[CLIENTS];
    GThread *threads[CLIENTS];
    for (size_t i = 0; i < CLIENTS; i++) {
        pollers[i] = (Poller){serving.port, 0, reply_us + i * POLLS};
        threads[i] = g_thread_new("poller", poll_server, &pollers[i]);
    }
    int errors = 0;
    for (size_t i = 0; i < CLIENTS; i++) {
        g_thread_join(threads[i]);
        errors += pollers[i].errors;
    }
    g_free(serving_stop(&serving));

    qsort(reply_us, count, sizeof reply_us[0], compare_times);
    const int64_t median_us = reply_us[count / 2];
    const int64_t slow_us = reply_us[count * 99 / 100];
    printf("Modbus, %d clients every 10 ms: %zu requests, %d errors; reply in %.2f ms (median), "
           "%.2f ms (99 %%), %.2f ms (worst)\n",
           CLIENTS, count, errors, (double)median_us / 1000, (double)slow_us / 1000,
           (double)reply_us[count - 1] / 1000);
    return errors == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
