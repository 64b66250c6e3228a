#include "host/sfdir.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

#include "host/folders.h"
#include "host/path.h"

enum {
    DEPTH_MAX = 16, /* the format needs three levels */
    FOLDER_COST = 8192
};

typedef struct reader {
    gc_sfdir *sfdir;
    const char *folder;
    const gc_limits *limits;
    gc_problem *problem;
    uint64_t bytes_left;
    char path[GC_PATH_MAX];
    size_t relative_at; /* where the part of path below the folder starts */
} reader;

static bool read_folder(reader *r, int depth);

bool gc_is_sfdir_member_folder(const char *name)
{
    const gc_bytes text = gc_bytes_of(name);
    return gc_ends_with_folded(text, ".strike") || gc_ends_with_folded(text, ".subfont") ||
           gc_ends_with_folded(text, ".instance");
}

bool gc_is_sfdir(const char *folder)
{
    char header[GC_PATH_MAX];
    return gc_ends_with_folded(gc_trim_path(folder), ".sfdir") ||
           (snprintf(header, sizeof header, "%s/font.props", folder) < (int)sizeof header &&
            gc_kind_at(header) != GC_FILE_UNKNOWN);
}

bool gc_is_lone_header(const char *folder)
{
    char real[GC_PATH_MAX];
    const bool is_named =
        gc_ends_with_folded(gc_trim_path(folder), ".sfdir") ||
        (gc_resolve_path(folder, real) && gc_ends_with_folded(gc_bytes_of(real), ".sfdir"));
    gc_folder *const listing = is_named ? NULL : gc_open_folder(folder);
    gc_folder_entry entry;
    bool is_lone = listing != NULL;

    while (is_lone && gc_next_entry(listing, &entry))
        is_lone = !gc_ends_with_folded(gc_bytes_of(entry.name), ".glyph") &&
                  !gc_is_sfdir_member_folder(entry.name);
    if (listing)
        gc_close_folder(listing);
    return is_lone;
}

static bool fail_read(const reader *r)
{
    return gc_fail_system(r->problem, "read", r->path);
}

static bool spend(reader *r, uint64_t bytes)
{
    if (bytes > r->bytes_left)
        return gc_fail_limit(r->problem, r->folder, r->limits, GTFCHECK_LIMIT_INPUT_BYTES);
    r->bytes_left -= bytes;
    return true;
}

static bool list_member(const reader *r, gc_member_list *list)
{
    const char *const relative = r->path + r->relative_at;

    list->count++;
    return gc_buffer_append(&list->paths,
                            (gc_bytes){(const uint8_t *)relative, strlen(relative) + 1}) ||
           fail_read(r);
}

static bool read_members(reader *r, const gc_member_list *list)
{
    const char *failed;

    if (gc_add_members(r->sfdir, list, &r->bytes_left, &failed))
        return true;
    if (errno == EFBIG)
        return gc_fail_limit(r->problem, r->folder, r->limits, GTFCHECK_LIMIT_INPUT_BYTES);
    r->path[r->relative_at - 1] = '/';
    memcpy(r->path + r->relative_at, failed, strlen(failed) + 1);
    return fail_read(r);
}

/* The listing usually gives the type, which saves a system call a file. */
static bool read_entry(reader *r, gc_member_list *list, gc_folder_entry entry, int depth)
{
    const char *const name = entry.name;
    const bool is_member = gc_is_sfdir_member(name);

    /* An editor's lock on NAME is a link to nowhere, called .#NAME. */
    if (entry.kind == GC_FILE_LINK &&
        (strncmp(name, ".#", 2) == 0 || (!is_member && !gc_is_sfdir_member_folder(name))))
        return true;
    if (entry.kind == GC_FILE_LINK || entry.kind == GC_FILE_UNKNOWN) {
        gc_file_status status;
        if (!gc_status_at(r->path, &status))
            return fail_read(r);
        entry.kind = status.kind;
    }
    /* Links can multiply folders without end, so each one counts towards the limit. */
    if (entry.kind == GC_FILE_FOLDER)
        return spend(r, depth > 0 ? FOLDER_COST : 0) && read_folder(r, depth + 1);
    if (!is_member)
        return true;
    if (entry.kind != GC_FILE_REGULAR)
        return gc_fail(r->problem, "cannot read %s: it is not a regular file", r->path);
    return list_member(r, list);
}

static bool read_entries(reader *r, gc_folder *listing, gc_member_list *list, int depth)
{
    const size_t length = strlen(r->path);
    for (;;) {
        r->path[length] = '\0';
        gc_folder_entry entry;
        if (!gc_next_entry(listing, &entry))
            return errno == 0 || fail_read(r);
        const gc_bytes name = gc_bytes_of(entry.name);
        if (gc_is(name, ".git"))
            continue;
        if (length + name.size + 2 > sizeof r->path) {
            errno = ENAMETOOLONG;
            return fail_read(r);
        }
        r->path[length] = '/';
        memcpy(r->path + length + 1, name.data, name.size + 1);
        if (!read_entry(r, list, entry, depth))
            return false;
    }
}

static bool read_folder(reader *r, int depth)
{
    errno = ELOOP;
    gc_folder *const listing = depth <= DEPTH_MAX ? gc_open_folder(r->path) : NULL;
    if (!listing)
        return fail_read(r);
    gc_member_list list = {.folder = listing, .name_at = strlen(r->path) + 1 - r->relative_at};
    const bool done = read_entries(r, listing, &list, depth) && read_members(r, &list);
    free(list.paths.data);
    gc_close_folder(listing);
    return done;
}

bool gc_read_sfdir(gc_sfdir *sfdir, const char *folder, const gc_limits *limits,
                   gc_problem *problem)
{
    const uint64_t limit = limits->value[GTFCHECK_LIMIT_INPUT_BYTES];
    reader r = {sfdir, folder, limits, problem,
                .bytes_left = limit < INT64_MAX ? limit : INT64_MAX};

    *sfdir = (gc_sfdir){0};
    (void)snprintf(r.path, sizeof r.path, "%.*s", (int)gc_trim_path(folder).size, folder);
    r.relative_at = strlen(r.path) + 1;
    return read_folder(&r, 0);
}

void gc_sfdir_free(gc_sfdir *sfdir)
{
    gc_members_free(sfdir);
}
