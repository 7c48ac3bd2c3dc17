#include "core/modbus/server.h"

#include <glib/gi18n.h>

#include "core/base/error.h"
#include "core/modbus/connection.h"

#define BACKLOG 64

struct ModbusServer {
    Runner *runner;
    ModbusConfig config;
    ConnectionHost host;
    GSocket *socket;
    char *address;
    guint watch;
    GPtrArray *connections;
    ModbusListener *listener;
    void *listener_data;
};

static void tell(const ModbusServer *server, ModbusNews news, const char *address)
{
    if (server->listener)
        server->listener(news, address, server->listener_data);
}

static void drop(Connection *connection, void *data)
{
    ModbusServer *server = data;
    g_autofree char *address = g_strdup(connection_client(connection)->address);
    g_ptr_array_remove(server->connections, connection);
    tell(server, MODBUS_CLIENT_LEFT, address);
}

/* A panel that has lost power never closes its connection. */
static bool make_room(ModbusServer *server)
{
    for (guint i = 0; server->connections->len == MODBUS_MAX_CLIENTS; i++) {
        if (i == MODBUS_MAX_CLIENTS)
            return false;
        if (connection_silent_ms(server->connections->pdata[i]) >= MODBUS_IDLE_MS)
            drop(server->connections->pdata[i], server);
    }
    return true;
}

static gboolean on_caller(GSocket *listening, GIOCondition condition, gpointer data)
{
    ModbusServer *server = data;
    g_autoptr(GSocket) socket = g_socket_accept(listening, NULL, NULL);
    if (!socket)
        return G_SOURCE_CONTINUE;
    if (make_room(server)) {
        Connection *connection = connection_new(&server->host, socket);
        g_ptr_array_add(server->connections, connection);
        tell(server, MODBUS_CLIENT_CAME, connection_client(connection)->address);
    } else {
        g_autofree char *address =
            describe_socket_address(g_socket_get_remote_address(socket, NULL));
        tell(server, MODBUS_CLIENT_REFUSED, address);
    }
    return G_SOURCE_CONTINUE;
}

static void explain_failure(const ModbusConfig *config, const GError *cause, GError **error)
{
    if (g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_ADDRESS_IN_USE))
        error_fail(error,
                   _("Port %u is already in use on %s; close the program that has it, or choose "
                     "another port"),
                   config->port, config->address);
    else if (g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED))
        error_fail(error,
                   _("Port %u is reserved for the system; choose one from 1024 up, such as %d"),
                   config->port, MODBUS_USUAL_PORT);
    else
        error_fail(error, _("Cannot listen on %s, which must be an address of this computer: %s"),
                   config->address, cause->message);
}

static const char *numeric_address(const ModbusConfig *config)
{
    return g_ascii_strcasecmp(config->address, "localhost") == 0 ? MODBUS_LOCAL_ADDRESS
                                                                 : config->address;
}

static GSocket *listen_on(const ModbusConfig *config, GError **error)
{
    g_autoptr(GInetAddress) host = g_inet_address_new_from_string(numeric_address(config));
    if (!host) {
        g_autofree char *quoted = error_excerpt(config->address);
        error_fail(error,
                   _("“%s” is not an IP address; use an address of this computer, such as %s"),
                   quoted, MODBUS_LOCAL_ADDRESS);
        return NULL;
    }
    g_autoptr(GSocketAddress) address = g_inet_socket_address_new(host, config->port);
    g_autoptr(GError) cause = NULL;
    g_autoptr(GSocket) socket = g_socket_new(g_inet_address_get_family(host), G_SOCKET_TYPE_STREAM,
                                             G_SOCKET_PROTOCOL_TCP, &cause);
    if (socket) {
        g_socket_set_blocking(socket, FALSE);
        g_socket_set_listen_backlog(socket, BACKLOG);
        if (g_socket_bind(socket, address, TRUE, &cause) && g_socket_listen(socket, &cause))
            return g_steal_pointer(&socket);
    }
    explain_failure(config, cause, error);
    return NULL;
}

ModbusServer *modbus_server_new(Runner *runner, const ModbusConfig *config,
                                ModbusListener *listener, void *data, GError **error)
{
    GSocket *socket = listen_on(config, error);
    if (!socket)
        return NULL;
    g_autoptr(GSocketAddress) local = g_socket_get_local_address(socket, NULL);
    ModbusServer *server = g_new(ModbusServer, 1);
    *server = (ModbusServer){
        .runner = g_object_ref(runner),
        .config = {NULL, g_inet_socket_address_get_port(G_INET_SOCKET_ADDRESS(local)),
                   config->read_only, config->word_order},
        .host = {remote_panel_of(runner), &server->config,
                 /* It only formats and sends replies, so its own address is never used. */
                 modbus_new_tcp(MODBUS_LOCAL_ADDRESS, 0),
                 modbus_mapping_new(map_table_size(MAP_COIL) + MAP_SPARE_BITS,
                                    map_table_size(MAP_DISCRETE) + MAP_SPARE_BITS,
                                    map_table_size(MAP_HOLDING), map_table_size(MAP_INPUT)),
                 drop, server},
        .socket = socket,
        .address = describe_socket_address(g_object_ref(local)),
        .connections = g_ptr_array_new_with_free_func((GDestroyNotify)connection_free),
        .listener = listener,
        .listener_data = data,
    };
    remote_panel_set_serving(server->host.panel, true);
    g_autoptr(GSource) source = g_socket_create_source(socket, G_IO_IN, NULL);
    g_source_set_priority(source, MODBUS_PRIORITY);
    g_source_set_callback(source, G_SOURCE_FUNC(on_caller), server, NULL);
    server->watch = g_source_attach(source, NULL);
    return server;
}

void modbus_server_free(ModbusServer *server)
{
    g_source_remove(server->watch);
    g_socket_close(server->socket, NULL);
    g_object_unref(server->socket);
    remote_panel_set_serving(server->host.panel, false);
    g_ptr_array_unref(server->connections);
    modbus_mapping_free(server->host.mapping);
    modbus_free(server->host.context);
    g_object_unref(server->runner);
    g_free(server->address);
    g_free(server);
}

uint16_t modbus_server_port(const ModbusServer *server)
{
    return server->config.port;
}

const char *modbus_server_address(const ModbusServer *server)
{
    return server->address;
}

guint modbus_server_client_count(const ModbusServer *server)
{
    return server->connections->len;
}

const ModbusClient *modbus_server_client(const ModbusServer *server, guint index)
{
    return connection_client(server->connections->pdata[index]);
}

const char *modbus_config_warning(const ModbusConfig *config)
{
    if (g_str_equal(numeric_address(config), MODBUS_LOCAL_ADDRESS))
        return NULL;
    return config->read_only ? _("Modbus has no authentication: anyone who can reach this address "
                                 "can read the virtual machine.")
                             : _("Modbus has no authentication: anyone who can reach this address "
                                 "can operate the virtual machine.");
}

char *modbus_news_describe(ModbusNews news, const char *address)
{
    if (news == MODBUS_CLIENT_REFUSED)
        return g_strdup_printf(_("Modbus client %s was refused: the limit is %d clients"), address,
                               MODBUS_MAX_CLIENTS);
    return g_strdup_printf(news == MODBUS_CLIENT_CAME ? _("Modbus client %s has connected")
                                                      : _("Modbus client %s has disconnected"),
                           address);
}
