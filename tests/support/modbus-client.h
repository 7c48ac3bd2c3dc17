/* A raw client on 127.0.0.1, for a server on the same thread: waiting runs the main loop. */
#pragma once

#include <gio/gio.h>

#include "tests/support/waiting.h"

GSocket *client_connect(uint16_t port);

/* Sends bytes such as "00 01 00 00". */
void client_send(GSocket *client, const char *hex);

/* The next reply from its function code on, as such text; "closed" once the server has hung up. */
char *client_reply(GSocket *client);

/* Sends a function code and its data under a proper header, and checks the reply. */
#define assert_reply(client, request, expected)                                                    \
    assert_reply_at(client, request, expected, __FILE__, __LINE__)
void assert_reply_at(GSocket *client, const char *request, const char *expected, const char *file,
                     int line);
