#include "core/base/built-in-data.h"

G_LOCK_DEFINE_STATIC(first_use);

/* GLib prepares all such data at the first call, and meanwhile gives NULL to other threads. */
GResource *built_in_data(ResourceGetter *get)
{
    G_LOCK(first_use);
    GResource *resource = get();
    G_UNLOCK(first_use);
    return resource;
}
