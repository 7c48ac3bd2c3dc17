#include "ui/modbus/modbus-window.h"

#include <glib/gi18n.h>
#include <inttypes.h>

#include "ui/common/widgets.h"
#include "ui/modbus/map-view.h"

#define COUNTS_REFRESH_MS 500

struct _TrainerModbusWindow {
    AdwWindow parent_instance;
    TrainerWindow *window;
    ModbusServer *server;
    guint counts_timer;

    AdwActionRow *state;
    GtkSwitch *serve;
    GtkLabel *problem;
    GtkLabel *warning;
    GtkWidget *options;
    GtkEditable *address;
    GtkSpinButton *port;
    GtkSwitch *read_only;
    AdwComboRow *word_order;
    GtkLabel *clients_heading;
    GtkLabel *clients;
    GtkScrolledWindow *map;
};

G_DEFINE_FINAL_TYPE(TrainerModbusWindow, trainer_modbus_window, ADW_TYPE_WINDOW)

static guint changed_signal;

static void show_if_any(GtkLabel *label, const char *text)
{
    label_update(label, text ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(label), text != NULL);
}

/* The caller frees `address`. */
static ModbusConfig read_config(TrainerModbusWindow *self, char **address)
{
    *address = text_trim(g_strdup(gtk_editable_get_text(self->address)));
    return (ModbusConfig){*address, (uint16_t)gtk_spin_button_get_value_as_int(self->port),
                          gtk_switch_get_active(self->read_only),
                          (WordOrder)adw_combo_row_get_selected(self->word_order)};
}

static void refresh_warning(TrainerModbusWindow *self)
{
    if (!self->window)
        return;
    g_autofree char *address = NULL;
    const ModbusConfig config = read_config(self, &address);
    show_if_any(self->warning, modbus_config_warning(&config));
}

static gboolean refresh_clients(gpointer data)
{
    TrainerModbusWindow *self = data;
    const guint count = self->server ? modbus_server_client_count(self->server) : 0;
    g_autofree char *heading = g_strdup_printf(_("Clients: %u of %d"), count, MODBUS_MAX_CLIENTS);
    g_autoptr(GString) lines = g_string_new(count == 0 ? _("Nobody is connected.") : NULL);
    for (guint i = 0; i < count; i++) {
        const ModbusClient *client = modbus_server_client(self->server, i);
        g_string_append(lines, i > 0 ? "\n" : "");
        g_string_append_printf(lines, _("%s · requests: %" PRIu64 " · refused: %" PRIu64),
                               client->address, client->requests, client->exceptions);
    }
    label_update(self->clients_heading, heading);
    label_update(self->clients, lines->str);
    return G_SOURCE_CONTINUE;
}

static void refresh(TrainerModbusWindow *self)
{
    g_autofree char *state =
        self->server ? g_strdup_printf(_("Listening on %s"), modbus_server_address(self->server))
                     : g_strdup(_("For an HMI, a button box or a PLC"));
    adw_action_row_set_subtitle(self->state, state);
    gtk_widget_set_sensitive(self->options, !self->server);
    refresh_clients(self);
    g_signal_emit(self, changed_signal, 0);
}

static void on_news(ModbusNews news, const char *address, void *data)
{
    TrainerModbusWindow *self = data;
    if (news == MODBUS_CLIENT_REFUSED) {
        g_autofree char *text = modbus_news_describe(news, address);
        show_if_any(self->problem, text);
    }
    refresh(self);
}

/* Not the address: another than the local one is to be named each time. */
static void remember(TrainerModbusWindow *self, const ModbusConfig *config)
{
    Preferences *preferences = trainer_window_preferences(self->window);
    preferences_set_number(preferences, "modbus-port", config->port);
    preferences_set_number(preferences, "modbus-read-only", config->read_only);
    preferences_set_number(preferences, "modbus-low-first", config->word_order == WORDS_LOW_FIRST);
}

static void start(TrainerModbusWindow *self)
{
    gtk_spin_button_update(self->port);
    g_autofree char *address = NULL;
    const ModbusConfig config = read_config(self, &address);
    g_autoptr(GError) error = NULL;
    self->server =
        modbus_server_new(trainer_window_runner(self->window), &config, on_news, self, &error);
    if (!self->server) {
        gtk_switch_set_active(self->serve, FALSE);
        show_if_any(self->problem, error->message);
        return;
    }
    remember(self, &config);
    self->counts_timer = g_timeout_add(COUNTS_REFRESH_MS, refresh_clients, self);
}

static void stop(TrainerModbusWindow *self)
{
    g_clear_handle_id(&self->counts_timer, g_source_remove);
    g_clear_pointer(&self->server, modbus_server_free);
}

static void on_switched(TrainerModbusWindow *self)
{
    stop(self);
    if (gtk_switch_get_active(self->serve)) {
        show_if_any(self->problem, NULL);
        start(self);
    }
    refresh(self);
}

static void trainer_modbus_window_unrealize(GtkWidget *widget)
{
    stop(TRAINER_MODBUS_WINDOW(widget));
    GTK_WIDGET_CLASS(trainer_modbus_window_parent_class)->unrealize(widget);
}

static void trainer_modbus_window_class_init(TrainerModbusWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    widget_class->unrealize = trainer_modbus_window_unrealize;
    changed_signal = g_signal_new("changed", TRAINER_TYPE_MODBUS_WINDOW, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/modbus-window.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerModbusWindow, state);
    gtk_widget_class_bind_template_child(widget_class, TrainerModbusWindow, serve);
    gtk_widget_class_bind_template_child(widget_class, TrainerModbusWindow, problem);
    gtk_widget_class_bind_template_child(widget_class, TrainerModbusWindow, warning);
    gtk_widget_class_bind_template_child(widget_class, TrainerModbusWindow, options);
    gtk_widget_class_bind_template_child(widget_class, TrainerModbusWindow, address);
    gtk_widget_class_bind_template_child(widget_class, TrainerModbusWindow, port);
    gtk_widget_class_bind_template_child(widget_class, TrainerModbusWindow, read_only);
    gtk_widget_class_bind_template_child(widget_class, TrainerModbusWindow, word_order);
    gtk_widget_class_bind_template_child(widget_class, TrainerModbusWindow, clients_heading);
    gtk_widget_class_bind_template_child(widget_class, TrainerModbusWindow, clients);
    gtk_widget_class_bind_template_child(widget_class, TrainerModbusWindow, map);
    gtk_widget_class_bind_template_callback(widget_class, on_switched);
    gtk_widget_class_bind_template_callback(widget_class, refresh_warning);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void trainer_modbus_window_init(TrainerModbusWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_scrolled_window_set_child(self->map, map_view_new());
    refresh(self);
}

TrainerModbusWindow *trainer_modbus_window_new(TrainerWindow *window)
{
    TrainerModbusWindow *self =
        g_object_new(TRAINER_TYPE_MODBUS_WINDOW, "transient-for", window, NULL);
    const Preferences *preferences = trainer_window_preferences(window);
    gtk_spin_button_set_value(self->port, preferences_number(preferences, "modbus-port",
                                                             MODBUS_USUAL_PORT, 0, UINT16_MAX));
    gtk_switch_set_active(self->read_only,
                          preferences_switch(preferences, "modbus-read-only", false));
    adw_combo_row_set_selected(self->word_order,
                               preferences_switch(preferences, "modbus-low-first", false)
                                   ? WORDS_LOW_FIRST
                                   : WORDS_HIGH_FIRST);
    self->window = window;
    return self;
}

const ModbusServer *trainer_modbus_window_server(TrainerModbusWindow *self)
{
    return self->server;
}
