#include "core/sim/command.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/base/error.h"
#include "core/controller/safety-program.h"
#include "core/sim/fault-info.h"

#define MAX_WORDS 4

typedef enum {
    TAKES_NOTHING,
    TAKES_SWITCH,
    TAKES_NUMBER,
    TAKES_WORD,
    TAKES_SETTING,
    TAKES_FAULT,
    TAKES_PROGRAM,
} Arguments;

typedef struct {
    const char *verb;
    Arguments arguments;
    const char *usage;
    const char *words[MAX_WORDS]; /* for TAKES_WORD: those of the values 0, 1 and so on */
} Verb;

static const Verb verbs[] = {
    [COMMAND_NONE] = {"", TAKES_NOTHING, ""},
    [COMMAND_HOME] = {"home", TAKES_NOTHING, "home"},
    [COMMAND_REQUEST] = {"request", TAKES_SWITCH, "request on|off"},
    [COMMAND_RESET_PRESS] = {"reset", TAKES_NOTHING, "reset"},
    [COMMAND_RESET] = {"reset", TAKES_SWITCH, "reset [on|off]"},
    [COMMAND_JOG] = {"jog", TAKES_NUMBER, "jog SPEED"},
    [COMMAND_MOVE] = {"move", TAKES_NUMBER, "move POSITION"},
    [COMMAND_CYCLE] = {"cycle", TAKES_SWITCH, "cycle on|off"},
    [COMMAND_STOP] = {"stop", TAKES_NOTHING, "stop"},
    [COMMAND_ESTOP] = {"estop", TAKES_SWITCH, "estop on|off"},
    [COMMAND_RUNG] = {"rung", TAKES_SWITCH, "rung on|off"},
    [COMMAND_RUN_MODE] = {"mode", TAKES_WORD, "mode program|run", {"program", "run"}},
    [COMMAND_SET] = {"set", TAKES_SETTING, "set KEY VALUE"},
    [COMMAND_FAULT] = {"fault", TAKES_FAULT, "fault NAME on|off"},
    [COMMAND_ISOLATE] = {"isolate", TAKES_SWITCH, "isolate on|off"},
    [COMMAND_PROP] = {"prop", TAKES_SWITCH, "prop on|off"},
    [COMMAND_REMOTE_ESTOP] = {"remote-estop", TAKES_SWITCH, "remote-estop on|off"},
    [COMMAND_PROGRAM] = {"program", TAKES_PROGRAM, "program NAME"},
    [COMMAND_ACCESS] = {"access", TAKES_NOTHING, "access"},
    [COMMAND_PERSON] = {"person",
                        TAKES_WORD,
                        "person enter|leave|reach|gate",
                        {"leave", "enter", "reach", "gate"}},
    [COMMAND_GATE] = {"gate", TAKES_WORD, "gate open|close", {"close", "open"}},
    [COMMAND_SELECTOR] = {"selector", TAKES_WORD, "selector auto|setup", {"auto", "setup"}},
    [COMMAND_ENABLE] = {"enable", TAKES_WORD, "enable off|on|pressed", {"off", "on", "pressed"}},
    [COMMAND_TEST_ROD] = {"test-rod", TAKES_SWITCH, "test-rod on|off"},
};

/* NULL for a value that has none. */
static const char *word_for(Command command)
{
    for (int value = 0; value < MAX_WORDS; value++) {
        if (command.value == value)
            return verbs[command.kind].words[value];
    }
    return NULL;
}

bool command_is_valid(Command command)
{
    if (command.kind == COMMAND_NONE || command.kind >= G_N_ELEMENTS(verbs))
        return false;
    if (command.kind == COMMAND_SET)
        return command.target >= 0 && command.target < SETTING_COUNT &&
               setting_info(command.target)->applies != APPLIES_POWER_UP &&
               setting_allows(command.target, command.value);
    if (verbs[command.kind].arguments == TAKES_WORD)
        return word_for(command) != NULL;
    if (command.kind == COMMAND_FAULT && (command.target < 0 || command.target >= FAULT_COUNT))
        return false;
    return fabs(command.value) <= COMMAND_MAX_MAGNITUDE;
}

static bool parse_switch(const char *word, Command *command)
{
    bool on = false;
    const bool valid = switch_parse(word, &on);
    command->value = on;
    return valid;
}

static bool parse_word(const char *word, Command *command)
{
    for (command->value = 0; word_for(*command); command->value++) {
        if (names_match(word, word_for(*command)))
            return true;
    }
    return false;
}

static bool parse_setting(char **words, Command *command, GError **error)
{
    Setting setting = 0;
    g_autofree char *quoted = error_excerpt(words[0]);
    if (!setting_find(words[0], &setting))
        return error_fail(error, _("“%s” is not a setting; a key looks like slp.positive-limit"),
                          quoted);
    if (setting_info(setting)->applies == APPLIES_POWER_UP)
        return error_fail(error, _("%s cannot change during a run; set it in its [group] instead"),
                          setting_info(setting)->key);
    command->target = (int32_t)setting;
    return setting_parse(setting, words[1], &command->value, error);
}

static bool parse_fault_name(const char *word, Command *command, GError **error)
{
    Fault fault = 0;
    if (fault_find(word, &fault)) {
        command->target = (int32_t)fault;
        return true;
    }
    g_autoptr(GString) names = g_string_new(fault_name(0));
    for (fault = 1; fault < FAULT_COUNT; fault++)
        g_string_append_printf(names, ", %s", fault_name(fault));
    g_autofree char *quoted = error_excerpt(word);
    return error_fail(error, _("“%s” is not a fault; the faults are %s"), quoted, names->str);
}

static bool parse_program_name(const char *word, GHashTable *programs, Command *command,
                               GError **error)
{
    g_autofree char *name = g_utf8_strdown(word, -1);
    gpointer program = NULL;
    if (names_match(name, SAFETY_PROGRAM_BUILT_IN) ||
        (programs && g_hash_table_lookup_extended(programs, name, NULL, &program))) {
        command->program = program;
        return true;
    }
    g_autofree char *quoted = error_excerpt(word);
    return error_fail(error, _("the file has no group [program %s]"), quoted);
}

/* Sets `error` only where it can say more than the verb's usage does. */
static bool parse_arguments(char **words, GHashTable *programs, Command *command, GError **error)
{
    const guint count = g_strv_length(words);
    switch (verbs[command->kind].arguments) {
    case TAKES_NOTHING:
        return count == 0;
    case TAKES_SWITCH:
        return count == 1 && parse_switch(words[0], command);
    case TAKES_NUMBER:
        return count == 1 && number_parse(words[0], &command->value) && command_is_valid(*command);
    case TAKES_WORD:
        return count == 1 && parse_word(words[0], command);
    case TAKES_SETTING:
        return count == 2 && parse_setting(words, command, error);
    case TAKES_FAULT:
        return count == 2 && parse_fault_name(words[0], command, error) &&
               parse_switch(words[1], command);
    case TAKES_PROGRAM:
        return count == 1 && parse_program_name(words[0], programs, command, error);
    }
    return false;
}

bool command_is_verb(const char *word)
{
    for (CommandKind kind = COMMAND_HOME; kind < G_N_ELEMENTS(verbs); kind++) {
        if (names_match(word, verbs[kind].verb))
            return true;
    }
    return false;
}

bool command_parse(const char *text, GHashTable *programs, Command *command, GError **error)
{
    g_auto(GStrv) words = split_words(text);
    const char *usage = NULL;
    for (CommandKind kind = COMMAND_HOME; words[0] && kind < G_N_ELEMENTS(verbs); kind++) {
        if (!names_match(words[0], verbs[kind].verb))
            continue;
        GError *detail = NULL;
        *command = command_make(kind, 0);
        if (parse_arguments(words + 1, programs, command, &detail))
            return true;
        if (detail) {
            g_propagate_error(error, detail);
            return false;
        }
        usage = verbs[kind].usage;
    }

    g_autofree char *quoted = error_excerpt(text);
    if (usage)
        return error_fail(error, _("“%s” should be written as “%s”"), quoted, usage);
    return error_fail(
        error,
        _("“%s” is not a step; a step begins with one of home, request, reset, jog, move, cycle, "
          "stop, "
          "estop, remote-estop, isolate, prop, rung, mode, set, fault, program, access, person, "
          "gate, "
          "selector, enable, test-rod, say and expect"),
        quoted);
}

char *command_format(Command command)
{
    const Verb *verb = &verbs[command.kind];
    const char *state = command.value != 0 ? "on" : "off";
    switch (verb->arguments) {
    case TAKES_SWITCH:
        return g_strdup_printf("%s %s", verb->verb, state);
    case TAKES_NUMBER:
        return g_strdup_printf("%s %s", verb->verb, number_exact(command.value).text);
    case TAKES_WORD:
        return g_strdup_printf("%s %s", verb->verb, word_for(command));
    case TAKES_SETTING:
        return g_strdup_printf("%s %s %s", verb->verb, setting_info(command.target)->key,
                               setting_format(command.target, command.value).text);
    case TAKES_FAULT:
        return g_strdup_printf("%s %s %s", verb->verb, fault_name(command.target), state);
    case TAKES_PROGRAM:
        return g_strdup_printf("%s %s", verb->verb, safety_program_name(command.program));
    case TAKES_NOTHING:
        break;
    }
    return g_strdup(verb->verb);
}
