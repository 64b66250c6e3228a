#include "host/save.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>

#include "host/identity.h"
#include "host/overwrite.h"
#include "host/path.h"
#include "host/process.h"

enum {
    NAME_TRIES = 1000
};

typedef struct content {
    gc_writer *writer;
    const void *context;
} content;

/* A finished file that waits to take its target's place. */
typedef struct gc_file_draft {
    struct gc_file_draft *next; /* an older one */
    const char *shown, *target;
    char *path;    /* NULL once it is in place */
    bool is_alike; /* it has all that the target has beside its contents */
    char names[];
} draft;

/* Functions without a problem to set give false with errno set. */
static bool fill(FILE *out, content what)
{
    errno = 0;
    const bool made = what.writer(out, what.context);
    if (fflush(out) != 0 || ferror(out)) {
        errno = errno != 0 ? errno : EIO;
        return false;
    }
    errno = made ? 0 : ENOMEM;
    return made;
}

static bool fill_and_close(FILE *out, content what)
{
    if (!out)
        return false;
    if (fill(out, what))
        return fclose(out) == 0;
    const int reason = errno;
    fclose(out);
    errno = reason;
    return false;
}

/* In the target's folder, since rename cannot cross file systems. */
static FILE *create_beside(const char *target, bool is_there, char path[GC_PATH_MAX],
                           bool *is_alike)
{
    const int folder_size = (int)(gc_base_name(target) - target);

    for (int attempt = 0; attempt < NAME_TRIES; attempt++) {
        if (snprintf(path, GC_PATH_MAX, "%.*s.gtfcheck-%" PRIu32 "-%d.tmp", folder_size, target,
                     gc_process_id(), attempt) >= GC_PATH_MAX) {
            errno = ENAMETOOLONG;
            return NULL;
        }
        FILE *const out = gc_create_file(path, is_there ? target : NULL, is_alike);
        if (out || errno != EEXIST)
            return out;
    }
    return NULL;
}

/* After a failure too, the set must be discarded. */
static bool add_draft(gc_replacements *set, const char *shown, const char *target, bool is_there,
                      content what)
{
    const size_t shown_size = strlen(shown) + 1, target_size = strlen(target) + 1;
    draft *const made = calloc(1, sizeof *made + shown_size + target_size);
    char path[GC_PATH_MAX];

    if (!made)
        return false;
    made->shown = memcpy(made->names, shown, shown_size);
    made->target = memcpy(made->names + shown_size, target, target_size);
    made->next = set->drafts;
    set->drafts = made;
    gc_hold_interrupts();

    FILE *const out = create_beside(target, is_there, path, &made->is_alike);
    if (!out)
        return false;
    if (fill_and_close(out, what))
        made->path = strdup(path);
    if (made->path)
        return true;
    gc_remove(path);
    return false;
}

/* A link stays a link, and a read-only file stays as it is. */
static bool add_draft_over(gc_replacements *set, const char *path, content what)
{
    char target[GC_PATH_MAX];
    return gc_resolve_path(path, target) && gc_is_writable(target) &&
           add_draft(set, path, target, true, what);
}

static bool put_in_place(draft *ready, gc_problem *problem)
{
    gc_file_status old;
    const bool is_there = gc_status_at(ready->target, &old);
    const bool may_rename = !is_there || (old.names <= 1 && ready->is_alike);
    const gc_overwriting outcome = !may_rename ? gc_overwrite(ready->target, ready->path)
                                   : gc_rename(ready->path, ready->target) ? GC_OVERWRITTEN
                                                                           : GC_LEFT_AS_IT_WAS;

    if (outcome == GC_LEFT_AS_IT_WAS)
        return gc_fail_system(problem, "write", ready->shown);
    if (outcome == GC_HALF_WRITTEN)
        gc_fail(problem, "%s is half written (%s); its new contents are whole in %s", ready->shown,
                strerror(errno), ready->path);
    else if (!may_rename)
        gc_remove(ready->path);
    if (is_there)
        gc_forget_input(&old);
    free(ready->path);
    ready->path = NULL;
    return outcome == GC_OVERWRITTEN;
}

void gc_discard_replacements(gc_replacements *set)
{
    while (set->drafts) {
        draft *const newest = set->drafts;
        set->drafts = newest->next;
        if (newest->path)
            gc_remove(newest->path);
        gc_release_interrupts();
        free(newest->path);
        free(newest);
    }
}

static bool spare_input(const char *path, const gc_file_status *status, gc_problem *problem)
{
    return gc_input_state_of(status) == GC_NOT_AN_INPUT ||
           gc_fail(problem, "will not write to %s: that file is an input of this command", path);
}

static bool save_to_stdout(content what, gc_problem *problem)
{
    static const char name[] = "standard output";
    gc_file_status status;

    if (gc_status_of(fileno(stdout), &status) && !spare_input(name, &status, problem))
        return false;
    if (fill(stdout, what))
        return true;
    if (gc_is_broken_pipe())
        *problem = (gc_problem){0};
    else
        gc_fail_system(problem, "write", name);
    clearerr(stdout);
    return false;
}

static bool save_to_file(const char *path, content what, gc_problem *problem)
{
    gc_replacements set = {0};
    gc_file_status old;
    bool done;

    if (!gc_status_at(path, &old))
        done = errno == ENOENT && add_draft(&set, path, path, false, what);
    else if (!spare_input(path, &old, problem))
        return false;
    else if (old.kind == GC_FILE_REGULAR)
        done = add_draft_over(&set, path, what);
    else
        done = fill_and_close(gc_open_device(path), what);
    if (!done)
        gc_fail_system(problem, "write", path);
    else if (set.drafts)
        done = put_in_place(set.drafts, problem);
    gc_discard_replacements(&set);
    return done;
}

bool gc_save_stream(const char *path, gc_writer *writer, const void *context, gc_problem *problem)
{
    const content what = {writer, context};
    return strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0
               ? save_to_stdout(what, problem)
               : save_to_file(path, what, problem);
}

/* An editor that saves by renaming leaves a file that was never read. */
static bool is_as_read(const char *path, gc_problem *problem)
{
    gc_file_status status;

    if (!gc_status_at(path, &status))
        return gc_fail_system(problem, "replace", path);
    if (status.kind != GC_FILE_REGULAR)
        return gc_fail(problem, "cannot replace %s: it is not a regular file", path);
    return gc_input_state_of(&status) == GC_INPUT_UNCHANGED ||
           gc_fail(problem, "will not replace %s: it has changed since it was read", path);
}

/* The old contents are the only other copy, so the new must outlast a power cut. */
static bool write_to_disk(FILE *out, const void *context)
{
    const content *const what = context;
    const bool made = what->writer(out, what->context);
    if (fflush(out) == 0)
        gc_write_to_disk(out);
    return made;
}

bool gc_prepare_stream(gc_replacements *set, const char *path, gc_writer *writer,
                       const void *context, gc_problem *problem)
{
    const content what = {writer, context};
    return is_as_read(path, problem) &&
           (add_draft_over(set, path, (content){write_to_disk, &what}) ||
            gc_fail_system(problem, "write", path));
}

bool gc_commit_replacements(gc_replacements *set, gc_problem *problem)
{
    bool done = true;

    for (const draft *ready = set->drafts; done && ready; ready = ready->next)
        done = ready->path ? is_as_read(ready->shown, problem)
                           : gc_fail(problem, "%s could not be prepared", ready->shown);
    /* What takes an input's place is spared as the input was. */
    for (draft *ready = set->drafts; done && ready; ready = ready->next)
        done = put_in_place(ready, problem) &&
               (gc_note_input_at(ready->target) || gc_fail_system(problem, "write", ready->shown));
    gc_discard_replacements(set);
    return done;
}

static bool write_bytes(FILE *out, const void *context)
{
    const gc_bytes *const contents = context;
    if (contents->size > 0)
        fwrite(contents->data, 1, contents->size, out);
    return true;
}

bool gc_save_bytes(const char *path, gc_bytes contents, gc_problem *problem)
{
    return gc_save_stream(path, write_bytes, &contents, problem);
}

bool gc_prepare_bytes(gc_replacements *set, const char *path, gc_bytes contents,
                      gc_problem *problem)
{
    return gc_prepare_stream(set, path, write_bytes, &contents, problem);
}
