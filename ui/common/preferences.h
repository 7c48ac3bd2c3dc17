/* The choices that outlast a start: window size, view options and recent files. They are
 * conveniences, so a missing or damaged file just gives the defaults. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct Preferences Preferences;

Preferences *preferences_load(void);
void preferences_save(const Preferences *self);
void preferences_free(Preferences *self);

double preferences_number(const Preferences *self, const char *key, double fallback, double min,
                          double max);
void preferences_set_number(Preferences *self, const char *key, double value);
bool preferences_switch(const Preferences *self, const char *key, bool fallback);

/* NULL where the key has never been set. */
GStrv preferences_list(const Preferences *self, const char *key);
void preferences_set_list(Preferences *self, const char *key, const char *const *list);
