#include "conformance/suite/files.h"

#include <errno.h>
#include <ftw.h>
#include <stdio.h>
#include <sys/stat.h>

enum {
    OPEN_FOLDERS_MAX = 16
};

bool cf_join_path(char path[PATH_MAX], const char *folder, const char *name)
{
    errno = ENAMETOOLONG;
    return snprintf(path, PATH_MAX, "%s/%s", folder, name) < PATH_MAX;
}

/* Failures show when the path itself is used. */
static void make_parents(const char *path)
{
    char parent[PATH_MAX];

    for (size_t end = 1; path[0] && path[end] && end < sizeof parent; end++)
        if (path[end] == '/') {
            memcpy(parent, path, end);
            parent[end] = '\0';
            (void)mkdir(parent, 0777);
        }
}

bool cf_make_folder(const char *path)
{
    struct stat status;

    make_parents(path);
    if (mkdir(path, 0777) == 0)
        return true;
    if (errno != EEXIST || stat(path, &status) != 0)
        return false;
    errno = ENOTDIR;
    return S_ISDIR(status.st_mode);
}

bool cf_read_font(gc_arena *arena, cf_font *font, const char *path, gc_problem *problem)
{
    struct stat status;
    gc_case item = {.source = path,
                    .extension = "",
                    .is_sfdir = stat(path, &status) == 0 && S_ISDIR(status.st_mode)};

    if (!gc_read_case_font(arena, &item, problem))
        return false;
    font->files = item.files;
    font->file_count = item.file_count;
    return true;
}

static bool write_file(const char *path, const gtfcheck_file *file)
{
    FILE *out = fopen(path, "wb");

    if (!out && errno == ENOENT) {
        make_parents(path);
        out = fopen(path, "wb");
    }
    if (!out)
        return false;
    const bool written = file->size == 0 || fwrite(file->data, file->size, 1, out) == 1;
    return fclose(out) == 0 && written;
}

bool cf_write_font(const cf_font *font, const char *path)
{
    char member[PATH_MAX];

    if (font->file_count == 1 && !font->files[0].path)
        return write_file(path, &font->files[0]);
    for (size_t i = 0; i < font->file_count; i++)
        if (!cf_join_path(member, path, font->files[i].path) ||
            !write_file(member, &font->files[i]))
            return false;
    return cf_make_folder(path);
}

bool cf_renew_file(const char *path, gc_writer *writer, const void *context, gc_problem *problem)
{
    gc_replacements set = {0};

    if (gc_prepare_stream(&set, path, writer, context, problem))
        return gc_commit_replacements(&set, problem);
    gc_discard_replacements(&set);
    return false;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status;
    (void)kind;
    (void)place;
    return remove(path);
}

bool cf_remove_tree(const char *path)
{
    return nftw(path, remove_entry, OPEN_FOLDERS_MAX, FTW_DEPTH | FTW_PHYS | FTW_MOUNT) == 0;
}
