/* Lays out a page of the manual as labels: headings, paragraphs, lists, tables and listings. */
#pragma once

#include <gtk/gtk.h>

/* Each label's "activate-link" is connected, swapped, to `on_link(data, uri)`. */
GtkWidget *markdown_view_new(const char *markdown, GCallback on_link, gpointer data);
