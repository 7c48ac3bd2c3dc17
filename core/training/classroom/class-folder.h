/* A folder on a shared drive, with an instructor's lessons, scenarios and machines, and the results
 * of the class. docs/classroom.md is the reference. A function that takes a path waits as long as
 * the drive does, so the window calls it on another thread. */
#pragma once

#include "core/training/classroom/class-item.h"
#include "core/training/results/results.h"

#define CLASS_RESULTS_FOLDER RESULTS_FOLDER
#define CLASS_MAX_SESSIONS 200

typedef struct {
    GPtrArray *items;    /* in the order in which to take them */
    GPtrArray *problems; /* each names a file, and says what is wrong with it */
} ClassFolder;

/* One with nothing in it. They are shared by counting references, and never change. */
ClassFolder *class_folder_new(void);
ClassFolder *class_folder_ref(ClassFolder *folder);
void class_folder_unref(ClassFolder *folder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ClassFolder, class_folder_unref)

/* Fails where the folder is missing, and also where it is quite empty, since that is how a drive
 * looks while it is not mounted. */
bool class_folder_reach(const char *path, GError **error);

/* Fails only where the folder cannot be reached. */
ClassFolder *class_folder_load(const char *path, GError **error);

/* Makes the folder for results where there is none, open to all who may use the class folder. */
bool class_folder_prepare(const char *path, GError **error);

/* Replaces the folder's order. */
bool class_folder_write_order(const char *path, const char *text, GError **error);

bool class_folder_equal(const ClassFolder *a, const ClassFolder *b);

static inline const ClassItem *class_folder_item(const ClassFolder *folder, guint index)
{
    return folder->items->pdata[index];
}

guint class_folder_count(const ClassFolder *folder, ClassKind kind);

/* The lesson whose results have this name, or NULL. */
const ClassItem *class_folder_lesson(const ClassFolder *folder, const char *name);

/* The lesson that comes after `lesson`, or NULL. */
const ClassItem *class_folder_lesson_after(const ClassFolder *folder, const ClassItem *lesson);
