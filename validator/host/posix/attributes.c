#include "host/posix/attributes.h"

#if defined(__linux__)

#include <errno.h>
#include <linux/limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/xattr.h>

/* Linux keeps a file's ACL as an attribute of this name. */
static const char acl_name[] = "system.posix_acl_access";

typedef struct buffers {
    char names[XATTR_LIST_MAX];
    char value[XATTR_SIZE_MAX], present[XATTR_SIZE_MAX];
} buffers;

/* A security label may be there already, and ours to have but not to set. */
static bool copy_one(const char *old, int descriptor, const char *name, buffers *b)
{
    const ssize_t size = getxattr(old, name, b->value, sizeof b->value);

    return size >= 0 && ((fgetxattr(descriptor, name, b->present, sizeof b->present) == size &&
                          memcmp(b->present, b->value, (size_t)size) == 0) ||
                         fsetxattr(descriptor, name, b->value, (size_t)size, 0) == 0);
}

bool gc_copy_attributes(const char *old, int descriptor)
{
    buffers *const b = malloc(sizeof *b);

    if (!b)
        return false;
    const ssize_t size = listxattr(old, b->names, sizeof b->names);
    bool is_whole = size >= 0 || errno == ENOTSUP;

    /* A new file inherits its folder's default ACL, which the old one may never have had. */
    if (fgetxattr(descriptor, acl_name, NULL, 0) >= 0 && fremovexattr(descriptor, acl_name) != 0)
        is_whole = false;
    for (ssize_t at = 0; is_whole && at < size; at += (ssize_t)strlen(b->names + at) + 1)
        is_whole = copy_one(old, descriptor, b->names + at, b);
    free(b);
    return is_whole;
}

#elif defined(__APPLE__)

#include <copyfile.h>
#include <fcntl.h>
#include <unistd.h>

bool gc_copy_attributes(const char *old, int descriptor)
{
    const int source = open(old, O_RDONLY | O_CLOEXEC);

    if (source < 0)
        return false;
    const bool is_whole = fcopyfile(source, descriptor, NULL, COPYFILE_ACL | COPYFILE_XATTR) == 0;
    close(source);
    return is_whole;
}

#else

/* Where we cannot tell what a file has, only writing into it is sure to keep that. */
bool gc_copy_attributes(const char *old, int descriptor)
{
    (void)old;
    (void)descriptor;
    return false;
}

#endif
