#include "host/files.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/posix/attributes.h"
#include "host/posix/kinds.h"

_Static_assert(GC_PATH_MAX >= PATH_MAX, "realpath needs this much room");

#ifdef __APPLE__
#define MODIFIED st_mtimespec
#else
#define MODIFIED st_mtim
#endif

size_t gc_root_size(const char *path)
{
    return path[0] == '/';
}

bool gc_is_null_device(const char *path)
{
    return strcmp(path, "/dev/null") == 0;
}

bool gc_resolve_path(const char *path, char real[GC_PATH_MAX])
{
    return realpath(path, real) != NULL;
}

static bool translate(const struct stat *found, gc_file_status *status)
{
    *status = (gc_file_status){
        .kind = gc_kind_of_mode(found->st_mode),
        .volume = (uint64_t)found->st_dev,
        .number = found->st_ino,
        .size = (uint64_t)found->st_size,
        .modified =
            (uint64_t)found->MODIFIED.tv_sec * 1000000000 + (uint64_t)found->MODIFIED.tv_nsec,
        .names = found->st_nlink,
    };
    return true;
}

bool gc_status_at(const char *path, gc_file_status *status)
{
    struct stat found;
    return stat(path, &found) == 0 && translate(&found, status);
}

bool gc_link_status_at(const char *path, gc_file_status *status)
{
    struct stat found;
    return lstat(path, &found) == 0 && translate(&found, status);
}

bool gc_status_of(int descriptor, gc_file_status *status)
{
    struct stat found;
    return fstat(descriptor, &found) == 0 && translate(&found, status);
}

int gc_open_input(const char *path)
{
    return open(path, GC_INPUT_FLAGS);
}

void gc_close_input(int descriptor)
{
    close(descriptor);
}

ptrdiff_t gc_read_some(int descriptor, void *data, size_t size)
{
    for (;;) {
        /* macOS refuses a larger request. */
        const ssize_t got = read(descriptor, data, size < INT_MAX ? size : INT_MAX);
        if (got >= 0 || (errno != EAGAIN && errno != EINTR))
            return got;
        if (errno == EAGAIN)
            (void)poll(&(struct pollfd){descriptor, POLLIN, 0}, 1, -1);
    }
}

bool gc_lacks_writer(int descriptor, int milliseconds)
{
    return poll(&(struct pollfd){descriptor, POLLIN, 0}, 1, milliseconds) == 0;
}

static bool inherit_owner(int descriptor, const struct stat *old)
{
    struct stat new;

    if (fstat(descriptor, &new) == 0 && new.st_uid == old->st_uid &&new.st_gid == old->st_gid)
        return true;
    return fchown(descriptor, old->st_uid, old->st_gid) == 0;
}

FILE *gc_create_file(const char *path, const char *old, bool *is_alike)
{
    FILE *const out = fopen(path, "wbxe");
    struct stat status;

    *is_alike = !old;
    if (!out || !old || stat(old, &status) != 0)
        return out;
    /* The mode comes last, as it may forbid the setting of attributes. */
    *is_alike = inherit_owner(fileno(out), &status) && gc_copy_attributes(old, fileno(out)) &&
                fchmod(fileno(out), status.st_mode & ~(mode_t)S_IFMT) == 0;
    if (!*is_alike)
        (void)fchmod(fileno(out), S_IRUSR | S_IWUSR);
    return out;
}

FILE *gc_open_in_place(const char *path)
{
    const int descriptor = open(path, O_WRONLY | O_CLOEXEC);
    FILE *const out = descriptor >= 0 ? fdopen(descriptor, "wb") : NULL;

    if (!out && descriptor >= 0)
        close(descriptor);
    return out;
}

bool gc_set_size(FILE *flushed, uint64_t size)
{
    return ftruncate(fileno(flushed), (off_t)size) == 0;
}

FILE *gc_open_device(const char *path)
{
    return fopen(path, "wbe");
}

bool gc_make_folder(const char *path)
{
    return mkdir(path, S_IRWXU | S_IRWXG | S_IRWXO) == 0;
}

bool gc_is_writable(const char *path)
{
    return access(path, W_OK) == 0;
}

void gc_write_to_disk(FILE *flushed)
{
    (void)fsync(fileno(flushed));
}

bool gc_rename(const char *from, const char *to)
{
    return rename(from, to) == 0;
}

void gc_remove(const char *path)
{
    const int reason = errno;
    (void)remove(path);
    errno = reason;
}
