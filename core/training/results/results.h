/* A folder of result files: this user's own, or one collected from a class. */
#pragma once

#include "core/training/results/attempt.h"

#define RESULTS_FOLDER "results"
#define RESULTS_MAX_FILES 20000
#define RESULTS_MAX_DEPTH 4

typedef struct {
    GPtrArray *attempts; /* newest first */
    GPtrArray *problems; /* a message for each file that could not be read, which names it */
} Results;

/* Where this user's attempts are kept. It need not exist yet. */
char *results_own_folder(void);

/* Writes the attempt to a new file in `folder`, whole or not at all. */
bool results_store(const Attempt *attempt, const char *folder, GError **error);

/* Has results_store() hand over each file that it writes, so that a class gets every result whoever
 * stores it. There is one observer, on the thread that stores; NULL ends that. */
typedef void ResultStored(const char *file_name, const char *text, gpointer data);
void results_observe(ResultStored *stored, gpointer data);

/* Reads the result files in `folder` and the folders within it. Fails only where `folder` itself
 * cannot be read. */
Results *results_load(const char *folder, GError **error);

/* Those of the own folder; none where it does not exist. */
Results *results_load_own(void);

void results_free(Results *results);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Results, results_free)

/* A trainee's best attempt at the exercise called `name`, or NULL. A pass beats any other. */
const Attempt *results_best(const Results *results, const char *trainee, const char *name);

/* Drops all attempts that results_best() would never give. */
void results_keep_only_the_best(Results *results);

/* A row for each attempt. No cell can be taken for a formula. */
GString *results_csv(const Results *results);

/* Appends one such cell, in quotes. */
void results_append_quoted(GString *csv, const char *text);
