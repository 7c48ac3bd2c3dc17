/* What the commands of slp-trainer-cli share. Each command is one file, and a row in main.c. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
    EXIT_DONE = 0,
    EXIT_EXPECT_FAILED = 1,
    EXIT_BAD_INPUT = 2,
} ExitStatus;

/* `arguments` starts with the command's name. With `error` set, main() prints it. */
typedef ExitStatus CliCommand(GOptionContext *options, GStrv *arguments, GError **error);

CliCommand cli_block;
CliCommand cli_channels;
CliCommand cli_modbus_map;
CliCommand cli_replay;
CliCommand cli_run;
CliCommand cli_serve;

/* Parses the options, and checks how many other arguments are left after the command's name. */
bool cli_parse(GOptionContext *options, GStrv *arguments, guint least, guint most, GError **error);

/* Writes to standard output, and reports a full disk or a closed pipe. */
ExitStatus cli_print(const GString *text, GError **error);

/* Fails for an option's value. `allowed` completes "... but must be". */
bool cli_reject(const char *option, const char *value, const char *allowed, GError **error);
