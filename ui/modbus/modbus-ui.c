#include "ui/modbus/modbus-ui.h"

#include <glib/gi18n.h>

#include "ui/common/widgets.h"
#include "ui/modbus/modbus-window.h"

typedef struct {
    TrainerWindow *window;
    GtkWidget *button;
    TrainerModbusWindow *page; /* NULL until it is first asked for */
} ModbusUi;

static void refresh_button(ModbusUi *ui)
{
    const ModbusServer *server = trainer_modbus_window_server(ui->page);
    gtk_widget_set_visible(ui->button, server != NULL);
    if (!server)
        return;
    const guint count = modbus_server_client_count(server);
    g_autofree char *label = g_strdup_printf(_("Modbus: %u"), count);
    g_autofree char *words =
        g_strdup_printf(ngettext("Modbus server on %s, with %u client",
                                 "Modbus server on %s, with %u clients", count),
                        modbus_server_address(server), count);
    gtk_button_set_label(GTK_BUTTON(ui->button), label);
    gtk_widget_set_tooltip_text(ui->button, words);
    widget_set_accessible_name(ui->button, words);
}

static void show_page(ModbusUi *ui)
{
    if (!ui->page) {
        ui->page = trainer_modbus_window_new(ui->window);
        g_signal_connect_swapped(ui->page, "changed", G_CALLBACK(refresh_button), ui);
    }
    gtk_window_present(GTK_WINDOW(ui->page));
}

static void close_page(ModbusUi *ui)
{
    if (!ui->page)
        return;
    g_signal_handlers_disconnect_by_data(ui->page, ui);
    gtk_window_destroy(GTK_WINDOW(g_steal_pointer(&ui->page)));
}

void modbus_ui_attach(TrainerWindow *window)
{
    ModbusUi *ui = g_new(ModbusUi, 1);
    *ui = (ModbusUi){window, g_object_new(GTK_TYPE_BUTTON, "name", "modbus", "action-name",
                                          "win.modbus", "visible", FALSE, NULL)};
    g_object_set_data_full(G_OBJECT(window), "modbus-ui", ui, g_free);
    action_add(window, "modbus", G_CALLBACK(show_page), ui);
    trainer_window_add_menu_item(window, MENU_TOOLS, _("_Modbus Server"), "win.modbus");
    trainer_window_add_header_button(window, ui->button);
    g_signal_connect_swapped(window, "unrealize", G_CALLBACK(close_page), ui);
}
