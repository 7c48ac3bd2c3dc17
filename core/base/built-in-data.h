/* The files that are compiled into the program. */
#pragma once

#include <gio/gio.h>

/* Made by glib-compile-resources. Naming it keeps the data from being dropped by the linker. */
typedef GResource *ResourceGetter(void);

/* Use it in place of the getter itself, which is not safe in threads. */
GResource *built_in_data(ResourceGetter *get);
