#include "host/save.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/identity.h"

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
    sigset_t signals;           /* the mask from before it was made */
    const char *shown, *target;
    char *path; /* NULL once it is in place */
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
static FILE *create_beside(const char *target, char path[PATH_MAX])
{
    const char *const slash = strrchr(target, '/');
    const int folder_size = slash ? (int)(slash + 1 - target) : 0;

    for (int attempt = 0; attempt < NAME_TRIES; attempt++) {
        if (snprintf(path, PATH_MAX, "%.*s.gtfcheck-%ld-%d.tmp", folder_size, target,
                     (long)getpid(), attempt) >= PATH_MAX) {
            errno = ENAMETOOLONG;
            return NULL;
        }
        FILE *const out = fopen(path, "wbxe");
        if (out || errno != EEXIST)
            return out;
    }
    return NULL;
}

static void inherit(int descriptor, const struct stat *old)
{
    /* Only root may give a file away, but its group may still be one of ours. */
    const bool has_group = fchown(descriptor, old->st_uid, old->st_gid) == 0 ||
                           fchown(descriptor, (uid_t)-1, old->st_gid) == 0;
    (void)has_group;
    (void)fchmod(descriptor, old->st_mode & (S_IRWXU | S_IRWXG | S_IRWXO));
}

static void hold_interrupts(sigset_t *before)
{
    sigset_t stops;
    sigemptyset(&stops);
    sigaddset(&stops, SIGINT);
    sigaddset(&stops, SIGTERM);
    sigaddset(&stops, SIGHUP);
    pthread_sigmask(SIG_BLOCK, &stops, before);
}

/* After a failure too, the set must be discarded. */
static bool add_draft(gc_replacements *set, const char *shown, const char *target,
                      const struct stat *old, content what)
{
    const size_t shown_size = strlen(shown) + 1, target_size = strlen(target) + 1;
    draft *const made = calloc(1, sizeof *made + shown_size + target_size);
    char path[PATH_MAX];

    if (!made)
        return false;
    made->shown = memcpy(made->names, shown, shown_size);
    made->target = memcpy(made->names + shown_size, target, target_size);
    made->next = set->drafts;
    set->drafts = made;
    hold_interrupts(&made->signals);

    FILE *const out = create_beside(target, path);
    if (!out)
        return false;
    if (old)
        inherit(fileno(out), old);
    if (fill_and_close(out, what))
        made->path = strdup(path);
    if (made->path)
        return true;
    const int reason = errno;
    unlink(path);
    errno = reason;
    return false;
}

/* A link stays a link, and a read-only file stays as it is. */
static bool add_draft_over(gc_replacements *set, const char *path, const struct stat *old,
                           content what)
{
    char target[PATH_MAX];
    return realpath(path, target) && access(target, W_OK) == 0 &&
           add_draft(set, path, target, old, what);
}

static bool put_in_place(draft *ready)
{
    struct stat old;
    const bool is_last_name = stat(ready->target, &old) == 0 && old.st_nlink == 1;

    if (rename(ready->path, ready->target) != 0)
        return false;
    if (is_last_name)
        gc_forget_input(&old);
    free(ready->path);
    ready->path = NULL;
    return true;
}

void gc_discard_replacements(gc_replacements *set)
{
    while (set->drafts) {
        draft *const newest = set->drafts;
        set->drafts = newest->next;
        if (newest->path)
            unlink(newest->path);
        pthread_sigmask(SIG_SETMASK, &newest->signals, NULL);
        free(newest->path);
        free(newest);
    }
}

static bool spare_input(const char *path, const struct stat *status, gc_problem *problem)
{
    return gc_input_state_of(status) == GC_NOT_AN_INPUT ||
           gc_fail(problem, "will not write to %s: that file is an input of this command", path);
}

static bool save_to_stdout(content what, gc_problem *problem)
{
    static const char name[] = "standard output";
    struct stat status;

    if (fstat(STDOUT_FILENO, &status) == 0 && !spare_input(name, &status, problem))
        return false;
    if (fill(stdout, what))
        return true;
    gc_fail_system(problem, "write", name);
    clearerr(stdout);
    return false;
}

static bool save_to_file(const char *path, content what, gc_problem *problem)
{
    gc_replacements set = {0};
    struct stat old;
    bool done;

    if (stat(path, &old) != 0)
        done =
            errno == ENOENT && add_draft(&set, path, path, NULL, what) && put_in_place(set.drafts);
    else if (!spare_input(path, &old, problem))
        return false;
    else if (S_ISREG(old.st_mode))
        done = add_draft_over(&set, path, &old, what) && put_in_place(set.drafts);
    else
        done = fill_and_close(fopen(path, "wbe"), what);
    if (!done)
        gc_fail_system(problem, "write", path);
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
static bool is_as_read(const char *path, struct stat *status, gc_problem *problem)
{
    if (stat(path, status) != 0)
        return gc_fail_system(problem, "replace", path);
    if (!S_ISREG(status->st_mode))
        return gc_fail(problem, "cannot replace %s: it is not a regular file", path);
    return gc_input_state_of(status) == GC_INPUT_UNCHANGED ||
           gc_fail(problem, "will not replace %s: it has changed since it was read", path);
}

/* The old contents are the only other copy, so the new must outlast a power cut. */
static bool write_to_disk(FILE *out, const void *context)
{
    const content *const what = context;
    const bool made = what->writer(out, what->context);
    if (fflush(out) == 0)
        (void)fsync(fileno(out));
    return made;
}

bool gc_prepare_stream(gc_replacements *set, const char *path, gc_writer *writer,
                       const void *context, gc_problem *problem)
{
    const content what = {writer, context};
    struct stat old;
    return is_as_read(path, &old, problem) &&
           (add_draft_over(set, path, &old, (content){write_to_disk, &what}) ||
            gc_fail_system(problem, "write", path));
}

bool gc_commit_replacements(gc_replacements *set, gc_problem *problem)
{
    struct stat status;
    bool done = true;

    for (const draft *ready = set->drafts; done && ready; ready = ready->next)
        done = ready->path ? is_as_read(ready->shown, &status, problem)
                           : gc_fail(problem, "%s could not be prepared", ready->shown);
    /* What takes an input's place is spared as the input was. */
    for (draft *ready = set->drafts; done && ready; ready = ready->next)
        done = (put_in_place(ready) && gc_note_input_at(ready->target)) ||
               gc_fail_system(problem, "write", ready->shown);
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
