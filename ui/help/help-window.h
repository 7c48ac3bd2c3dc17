/* The manual in docs/, built into the program so that F1 needs no network. */
#pragma once

#include <adwaita.h>

/* Adds the action "help" to a window. */
void help_attach(gpointer window);
