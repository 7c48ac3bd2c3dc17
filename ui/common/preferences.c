#include "ui/common/preferences.h"

#include <string.h>

#include "core/files/output-file.h"
#include "core/files/text.h"

#define GROUP "view"

struct Preferences {
    GKeyFile *keys;
    char *path;
};

Preferences *preferences_load(void)
{
    Preferences *self = g_new(Preferences, 1);
    *self = (Preferences){g_key_file_new(), g_build_filename(g_get_user_config_dir(), "slp-trainer",
                                                             "view.ini", NULL)};
    g_autofree char *text = text_read(self->path, MEGABYTE, NULL);
    if (text)
        g_key_file_load_from_data(self->keys, text, strlen(text), G_KEY_FILE_KEEP_COMMENTS, NULL);
    return self;
}

void preferences_save(const Preferences *self)
{
    gsize length = 0;
    g_autofree char *text = g_key_file_to_data(self->keys, &length, NULL);
    g_autofree char *folder = g_path_get_dirname(self->path);
    g_autoptr(GError) error = NULL;
    g_mkdir_with_parents(folder, 0700);
    if (!output_file_write(self->path, text, length, &error))
        g_message("%s", error->message);
}

void preferences_free(Preferences *self)
{
    g_key_file_unref(self->keys);
    g_free(self->path);
    g_free(self);
}

double preferences_number(const Preferences *self, const char *key, double fallback, double min,
                          double max)
{
    g_autoptr(GError) error = NULL;
    const double value = g_key_file_get_double(self->keys, GROUP, key, &error);
    return !error && value >= min && value <= max ? value : fallback;
}

void preferences_set_number(Preferences *self, const char *key, double value)
{
    g_key_file_set_double(self->keys, GROUP, key, value);
}

bool preferences_switch(const Preferences *self, const char *key, bool fallback)
{
    return preferences_number(self, key, fallback, 0, 1) != 0;
}

GStrv preferences_list(const Preferences *self, const char *key)
{
    return g_key_file_get_string_list(self->keys, GROUP, key, NULL, NULL);
}

void preferences_set_list(Preferences *self, const char *key, const char *const *list)
{
    g_key_file_set_string_list(self->keys, GROUP, key, list, g_strv_length((GStrv)list));
}
