#include "tests/support/modbus-client.h"

#include "core/sim/command.h"

#define HEADER_BYTES 7

GSocket *client_connect(uint16_t port)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GSocketAddress) address = g_inet_socket_address_new_from_string("127.0.0.1", port);
    GSocket *client =
        g_socket_new(G_SOCKET_FAMILY_IPV4, G_SOCKET_TYPE_STREAM, G_SOCKET_PROTOCOL_TCP, NULL);
    g_socket_connect(client, address, NULL, &error);
    g_assert_no_error(error);
    return client;
}

void client_send(GSocket *client, const char *hex)
{
    g_auto(GStrv) words = split_words(hex);
    g_autoptr(GString) bytes = g_string_new(NULL);
    for (char **word = words; *word; word++)
        g_string_append_c(bytes, (char)g_ascii_strtoull(*word, NULL, 16));
    g_assert_cmpint(g_socket_send(client, bytes->str, bytes->len, NULL, NULL), ==, bytes->len);
}

static bool receive(GSocket *client, uint8_t *bytes, size_t length)
{
    for (size_t done = 0; done < length;) {
        iterate_until(g_socket_condition_check(client, G_IO_IN) != 0);
        const gssize count =
            g_socket_receive(client, (char *)bytes + done, length - done, NULL, NULL);
        if (count <= 0)
            return false;
        done += (size_t)count;
    }
    return true;
}

char *client_reply(GSocket *client)
{
    uint8_t bytes[UINT8_MAX] = {0};
    if (!receive(client, bytes, HEADER_BYTES))
        return g_strdup("closed");
    const size_t length = bytes[5] - 1U;
    g_assert_true(length < sizeof bytes && receive(client, bytes, length));
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < length; i++)
        g_string_append_printf(text, i > 0 ? " %02X" : "%02X", bytes[i]);
    return g_string_free(text, FALSE);
}

void assert_reply_at(GSocket *client, const char *request, const char *expected, const char *file,
                     int line)
{
    g_auto(GStrv) words = split_words(request);
    g_autofree char *frame =
        g_strdup_printf("12 34 00 00 00 %02X 01 %s", g_strv_length(words) + 1, request);
    client_send(client, frame);
    g_autofree char *reply = client_reply(client);
    if (!g_str_equal(reply, expected))
        g_error("%s:%d: %s gave %s, not %s", file, line, request, reply, expected);
}
