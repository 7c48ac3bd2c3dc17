#include "ui/help/markdown-view.h"

#include <md4c.h>
#include <string.h>

#include "ui/common/widgets.h"

/* A table cell this short never wraps. */
#define SHORT_CELL_CHARACTERS 30

typedef struct {
    GtkBox *page;
    GString *markup; /* of the block being read */
    GtkGrid *table;
    int row;
    int column;
    unsigned item_number; /* 0 in a list with bullets */
    int image_depth;
    GCallback on_link;
    gpointer data;
} Layout;

static GtkWidget *take_label(Layout *layout, const char *css_class)
{
    GtkLabel *label = wrapping_label_new("", css_class);
    gtk_label_set_markup(label, g_strchomp(layout->markup->str));
    g_string_truncate(layout->markup, 0);
    g_signal_connect_swapped(label, "activate-link", layout->on_link, layout->data);
    return GTK_WIDGET(label);
}

static void add_cell(Layout *layout, bool is_header)
{
    GtkWidget *cell = take_label(layout, is_header ? "heading" : NULL);
    const glong length = g_utf8_strlen(gtk_label_get_text(GTK_LABEL(cell)), -1);
    g_object_set(cell, "hexpand", length > SHORT_CELL_CHARACTERS, "width-chars",
                 (int)MIN(length, SHORT_CELL_CHARACTERS / 2), "max-width-chars",
                 (int)MIN(length, 2L * SHORT_CELL_CHARACTERS), NULL);
    gtk_grid_attach(layout->table, cell, layout->column++, layout->row, 1, 1);
}

static void add_item(Layout *layout)
{
    g_autofree char *mark =
        layout->item_number > 0 ? g_strdup_printf("%u.", layout->item_number++) : g_strdup("•");
    GtkWidget *item = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8);
    GtkWidget *text = take_label(layout, NULL);
    gtk_widget_set_hexpand(text, TRUE);
    gtk_box_append(GTK_BOX(item), g_object_new(GTK_TYPE_LABEL, "label", mark, "width-chars", 2,
                                               "yalign", 0.0F, NULL));
    gtk_box_append(GTK_BOX(item), text);
    gtk_box_append(layout->page, item);
}

static int enter_block(MD_BLOCKTYPE type, void *detail, void *data)
{
    Layout *layout = data;
    if ((type == MD_BLOCK_UL || type == MD_BLOCK_OL) && layout->markup->len > 0)
        add_item(layout);
    if (type == MD_BLOCK_UL || type == MD_BLOCK_OL) {
        layout->item_number = type == MD_BLOCK_OL ? ((MD_BLOCK_OL_DETAIL *)detail)->start : 0;
    } else if (type == MD_BLOCK_TABLE) {
        layout->table = GTK_GRID(gtk_grid_new());
        gtk_box_append(layout->page, GTK_WIDGET(layout->table));
    } else if (type == MD_BLOCK_TR) {
        layout->row++;
        layout->column = 0;
    }
    return 0;
}

static int leave_block(MD_BLOCKTYPE type, void *detail, void *data)
{
    static const char *const heading_classes[] = {"title-1", "title-3", "title-4"};
    Layout *layout = data;
    if (type == MD_BLOCK_TH || type == MD_BLOCK_TD)
        add_cell(layout, type == MD_BLOCK_TH);
    else if (layout->markup->len == 0)
        return 0;
    else if (type == MD_BLOCK_LI)
        add_item(layout);
    else if (type == MD_BLOCK_H)
        gtk_box_append(
            layout->page,
            take_label(layout, heading_classes[MIN(((MD_BLOCK_H_DETAIL *)detail)->level, 3) - 1]));
    else
        gtk_box_append(layout->page, take_label(layout, type == MD_BLOCK_CODE ? "listing" : NULL));
    return 0;
}

static void append_escaped(GString *markup, const char *text, MD_SIZE length)
{
    g_autofree char *escaped = g_markup_escape_text(text, length);
    g_string_append(markup, escaped);
}

static const char *tag_of(MD_SPANTYPE type)
{
    static const char *const tags[] = {
        [MD_SPAN_EM] = "i", [MD_SPAN_STRONG] = "b", [MD_SPAN_A] = "a", [MD_SPAN_CODE] = "tt"};
    return type < G_N_ELEMENTS(tags) ? tags[type] : NULL;
}

static int enter_span(MD_SPANTYPE type, void *detail, void *data)
{
    Layout *layout = data;
    layout->image_depth += type == MD_SPAN_IMG;
    if (type == MD_SPAN_A) {
        const MD_ATTRIBUTE *target = &((MD_SPAN_A_DETAIL *)detail)->href;
        g_string_append(layout->markup, "<a href=\"");
        append_escaped(layout->markup, target->text, target->size);
        g_string_append(layout->markup, "\">");
    } else if (tag_of(type)) {
        g_string_append_printf(layout->markup, "<%s>", tag_of(type));
    }
    return 0;
}

static int leave_span(MD_SPANTYPE type, void *detail, void *data)
{
    Layout *layout = data;
    layout->image_depth -= type == MD_SPAN_IMG;
    if (tag_of(type))
        g_string_append_printf(layout->markup, "</%s>", tag_of(type));
    return 0;
}

/* Pictures are left out: they show the window that the reader has open. */
static int add_text(MD_TEXTTYPE type, const MD_CHAR *text, MD_SIZE length, void *data)
{
    Layout *layout = data;
    if (type == MD_TEXT_SOFTBR)
        g_string_append_c(layout->markup, ' ');
    else if (layout->image_depth == 0)
        append_escaped(layout->markup, text, length);
    return 0;
}

GtkWidget *markdown_view_new(const char *markdown, GCallback on_link, gpointer data)
{
    static const MD_PARSER parser = {
        0,       MD_FLAG_TABLES | MD_FLAG_NOHTML, enter_block, leave_block, enter_span, leave_span,
        add_text};
    g_autoptr(GString) markup = g_string_new(NULL);
    Layout layout = {.page = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 8)),
                     .markup = markup,
                     .on_link = on_link,
                     .data = data};
    gtk_widget_add_css_class(GTK_WIDGET(layout.page), "manual");
    md_parse(markdown, (MD_SIZE)strlen(markdown), &parser, &layout);
    return GTK_WIDGET(layout.page);
}
