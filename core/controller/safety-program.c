#include "core/controller/safety-program.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

#include "core/base/built-in-data.h"
#include "core/ladder/compile.h"
#include "core/ladder/instructions/slp.h"

#define NAME_DIGITS 12
#define SIGNATURE_DIGITS 8

ResourceGetter program_data_get_resource;

typedef struct {
    Program *program;
    char *text;
    char *name;
} Kept;

G_LOCK_DEFINE_STATIC(shelf);
static GHashTable *by_text;
static GHashTable *by_program;

/* Takes over `text`, which listing_format() has made. */
static const Kept *keep(char *text, ProgramPlace *place, GError **error)
{
    G_LOCK(shelf);
    if (!by_text) {
        by_text = g_hash_table_new(g_str_hash, g_str_equal);
        by_program = g_hash_table_new(NULL, NULL);
    }
    Kept *kept = g_hash_table_lookup(by_text, text);
    Program *program =
        kept ? NULL : program_from_text(text, NULL, &safety_tags_structure, place, error);
    if (program) {
        g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1);
        kept = g_new(Kept, 1);
        *kept = (Kept){program, g_steal_pointer(&text), g_strndup(digest, NAME_DIGITS)};
        g_hash_table_insert(by_text, kept->text, kept);
        g_hash_table_insert(by_program, program, kept);
    }
    G_UNLOCK(shelf);
    g_free(text);
    return kept;
}

static gpointer load_built_in(gpointer file)
{
    g_autofree char *path = g_strconcat("/org/slptrainer/SlpTrainer/programs/", file, NULL);
    g_autoptr(GBytes) bytes =
        g_resource_lookup_data(built_in_data(program_data_get_resource), path, 0, NULL);
    g_autoptr(GError) error = NULL;
    ProgramPlace place;
    g_autoptr(Listing) listing = listing_parse(g_bytes_get_data(bytes, NULL), &place, &error);
    const Kept *kept = listing ? keep(listing_format(listing), &place, &error) : NULL;
    if (!kept)
        g_error("%s:%u: %s", (const char *)file, place.line, error->message);
    return kept->program;
}

const Program *safety_program_built_in(Preset preset)
{
    static GOnce bench = G_ONCE_INIT;
    static GOnce cell = G_ONCE_INIT;
    return preset == PRESET_CELL ? g_once(&cell, load_built_in, "cell.rungs")
                                 : g_once(&bench, load_built_in, "bench.rungs");
}

static const Kept *kept_for(const Program *program)
{
    G_LOCK(shelf);
    const Kept *kept = g_hash_table_lookup(by_program, program);
    G_UNLOCK(shelf);
    return kept;
}

const Program *safety_program_of(const Settings *settings)
{
    return settings->program ? settings->program
                             : safety_program_built_in(settings_preset(settings));
}

void safety_program_give(Settings *settings, const Program *program)
{
    settings->program =
        program == safety_program_built_in(settings_preset(settings)) ? NULL : program;
}

Program *safety_program_try(const Listing *listing, ProgramPlace *place, GError **error)
{
    return program_compile(listing_copy(listing), &safety_tags_structure, place, error);
}

bool safety_program_load(const char *text, const char *name, const Program **program,
                         GArray **warnings, ProgramPlace *place, GError **error)
{
    g_autoptr(Program) tried = program_from_text(text, name, &safety_tags_structure, place, error);
    const Kept *kept = tried ? keep(listing_format(tried->listing), place, error) : NULL;
    if (!kept)
        return false;
    *program = kept->program;
    if (warnings) {
        *warnings = safety_program_warnings(tried);
        for (guint i = 0; i < (*warnings)->len; i++)
            g_array_index(*warnings, ProgramWarning, i).tag = NULL;
    }
    return true;
}

const char *safety_program_text(const Program *program)
{
    return kept_for(program)->text;
}

const char *safety_program_name(const Program *program)
{
    return program ? kept_for(program)->name : SAFETY_PROGRAM_BUILT_IN;
}

GArray *safety_program_warnings(const Program *program)
{
    GArray *warnings = program_warnings(program);
    g_autoptr(GArray) torque_writers = tag_writers(SAFETY_TAG(program, out.torque_permitted));
    if (torque_writers->len == 0)
        program_warnings_add(warnings, g_strdup(_("No rung writes Drive:SO.STOOutput, so the motor "
                                                  "never gets torque.")));
    if (!program_find_instruction(program, &instruction_slp))
        program_warnings_add(warnings,
                             g_strdup(_("The program has no SLP, so nothing watches the limits.")));
    return warnings;
}

char *safety_program_signature(const Settings *settings)
{
    g_autofree char *logic = listing_format_logic(safety_program_of(settings)->listing);
    g_autoptr(GString) signed_text = g_string_new(logic);
    for (Setting setting = 0; setting < SETTING_COUNT; setting++) {
        if (setting_is_locked_in(setting) &&
            (settings_are_cell(settings) || !setting_is_of_cell(setting)))
            g_string_append_printf(signed_text, "%s=%s\n", setting_info(setting)->key,
                                   setting_format(setting, settings->value[setting]).text);
    }
    g_autofree char *digest =
        g_compute_checksum_for_string(G_CHECKSUM_SHA256, signed_text->str, -1);
    return g_ascii_strup(digest, SIGNATURE_DIGITS);
}
