#include "core/files/output-file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/files/text.h"

struct OutputFile {
    char *name;
    char *path;
    char *temporary; /* NULL where the stream is the target itself */
    FILE *stream;
};

static bool fail_to_write(const OutputFile *file, int cause, GError **error)
{
    g_set_error(error, G_FILE_ERROR, g_file_error_from_errno(cause), _("%s: cannot be written: %s"),
                file->name, g_strerror(cause));
    return false;
}

static FILE *open_temporary(OutputFile *file, const struct stat *old)
{
    g_autofree char *folder = g_path_get_dirname(file->path);
    g_autofree char *temporary = g_build_filename(folder, ".slp-trainer-XXXXXX", NULL);
    const int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return NULL;
    file->temporary = g_steal_pointer(&temporary);
    if (old)
        fchmod(descriptor, old->st_mode & 0777); /* a memory stick may have no permissions */
    return fdopen(descriptor, "w");
}

OutputFile *output_file_open(const char *path, GError **error)
{
    g_autoptr(OutputFile) file = g_new0(OutputFile, 1);
    g_autofree char *resolved = realpath(path, NULL);
    file->name = text_display_name(path);
    file->path = g_strdup(resolved ? resolved : path);

    struct stat old;
    const bool exists = stat(path, &old) == 0;
    if (strcmp(path, "-") == 0)
        file->stream = stdout;
    else if (exists && !S_ISREG(old.st_mode))
        file->stream = fopen(path, "we");
    else if (!exists || access(path, W_OK) == 0)
        file->stream = open_temporary(file, exists ? &old : NULL);

    if (!file->stream) {
        fail_to_write(file, errno, error);
        return NULL;
    }
    return g_steal_pointer(&file);
}

FILE *output_file_stream(const OutputFile *file)
{
    return file->stream;
}

bool output_file_commit(OutputFile *file, GError **error)
{
    if (fflush(file->stream) != 0 || ferror(file->stream))
        return fail_to_write(file, errno != 0 ? errno : EIO, error);
    if (!file->temporary)
        return true;
    if (fsync(fileno(file->stream)) != 0 || fclose(g_steal_pointer(&file->stream)) != 0 ||
        rename(file->temporary, file->path) != 0)
        return fail_to_write(file, errno, error);
    g_clear_pointer(&file->temporary, g_free);
    return true;
}

void output_file_free(OutputFile *file)
{
    if (file->stream && file->stream != stdout)
        fclose(file->stream);
    if (file->temporary)
        unlink(file->temporary);
    g_free(file->temporary);
    g_free(file->path);
    g_free(file->name);
    g_free(file);
}

bool output_file_write(const char *path, const void *bytes, size_t length, GError **error)
{
    g_autoptr(OutputFile) file = output_file_open(path, error);
    if (!file)
        return false;
    if (fwrite(bytes, 1, length, file->stream) != length)
        return fail_to_write(file, errno, error);
    return output_file_commit(file, error);
}
