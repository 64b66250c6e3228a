#include "host/save.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    NAME_TRIES = 1000
};

typedef struct content {
    bool (*writer)(FILE *out, const void *context);
    const void *context;
} content;

/* The static functions here give false with errno set. */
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
static FILE *create_beside(const char *target, char draft[PATH_MAX])
{
    const char *const slash = strrchr(target, '/');
    const int folder_size = slash ? (int)(slash + 1 - target) : 0;

    for (int attempt = 0; attempt < NAME_TRIES; attempt++) {
        if (snprintf(draft, PATH_MAX, "%.*s.gtfcheck-%ld-%d.tmp", folder_size, target,
                     (long)getpid(), attempt) >= PATH_MAX) {
            errno = ENAMETOOLONG;
            return NULL;
        }
        FILE *const out = fopen(draft, "wbxe");
        if (out || errno != EEXIST)
            return out;
    }
    return NULL;
}

static bool replace(const char *target, const struct stat *old, content what)
{
    char draft[PATH_MAX];
    FILE *const out = create_beside(target, draft);
    if (!out)
        return false;
    if (old)
        (void)fchmod(fileno(out), old->st_mode & (S_IRWXU | S_IRWXG | S_IRWXO));
    if (fill_and_close(out, what) && rename(draft, target) == 0)
        return true;
    const int reason = errno;
    unlink(draft);
    errno = reason;
    return false;
}

/* An interrupt waits until the draft is in place or gone. */
static bool replace_undisturbed(const char *target, const struct stat *old, content what)
{
    sigset_t stops;
    sigset_t before;
    sigemptyset(&stops);
    sigaddset(&stops, SIGINT);
    sigaddset(&stops, SIGTERM);
    sigaddset(&stops, SIGHUP);
    pthread_sigmask(SIG_BLOCK, &stops, &before);
    const bool done = replace(target, old, what);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return done;
}

static bool save(const char *path, content what)
{
    struct stat old;
    if (stat(path, &old) != 0)
        return errno == ENOENT && replace_undisturbed(path, NULL, what);
    if (!S_ISREG(old.st_mode))
        return fill_and_close(fopen(path, "wbe"), what);

    /* A link stays a link, and a read-only file stays as it is. */
    char target[PATH_MAX];
    return realpath(path, target) && access(target, W_OK) == 0 &&
           replace_undisturbed(target, &old, what);
}

bool gc_save_stream(const char *path, bool (*writer)(FILE *out, const void *context),
                    const void *context, gc_problem *problem)
{
    const content what = {writer, context};
    if (strcmp(path, "-") != 0 && strcmp(path, "/dev/stdout") != 0)
        return save(path, what) || gc_fail_system(problem, "write", path);
    if (fill(stdout, what))
        return true;
    gc_fail_system(problem, "write", "standard output");
    clearerr(stdout);
    return false;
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
