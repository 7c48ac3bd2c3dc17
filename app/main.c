#include "app/application.h"
#include "app/locale-setup.h"

int main(int argc, char **argv)
{
    locale_setup();
    gtk_disable_setlocale();
    g_autoptr(AdwApplication) application = application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
