#include "host/path.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

char *gc_join_path(gc_arena *arena, const char *folder, const char *name)
{
    if (name[0] == '/' || !*folder)
        return gc_copy_text(arena, gc_bytes_of(name));
    const size_t size = strlen(folder) + strlen(name) + 2;
    char *const path = gc_allocate(arena, size, 1);
    (void)snprintf(path, size, "%s%s%s", folder, *gc_base_name(folder) ? "/" : "", name);
    return path;
}

const char *gc_base_name(const char *path)
{
    const char *const slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

gc_bytes gc_trim_path(const char *path)
{
    gc_bytes text = gc_bytes_of(path);
    while (text.size > 1 && text.data[text.size - 1] == '/')
        text.size--;
    return text;
}

char *gc_folder_of(gc_arena *arena, const char *path)
{
    const size_t size = (size_t)(gc_base_name(path) - path);
    return gc_copy_text(arena, size == 0 ? gc_bytes_of(".")
                                         : gc_slice(gc_bytes_of(path), 0, size > 1 ? size - 1 : 1));
}

char *gc_real_path(gc_arena *arena, const char *path)
{
    char real[PATH_MAX];
    return realpath(path, real) ? gc_copy_text(arena, gc_bytes_of(real)) : NULL;
}

char *gc_relative_path(gc_arena *arena, const char *folder, const char *path)
{
    for (;;) {
        folder += strspn(folder, "/");
        path += strspn(path, "/");
        const size_t size = strcspn(folder, "/");
        if (size == 0 || size != strcspn(path, "/") || memcmp(folder, path, size) != 0)
            break;
        folder += size;
        path += size;
    }
    char *relative = gc_copy_text(arena, gc_bytes_of(*path ? path : "."));
    for (; *folder; folder += strspn(folder, "/")) {
        relative = gc_join_path(arena, "..", relative);
        folder += strcspn(folder, "/");
    }
    return relative;
}

bool gc_is_within(const char *path, const char *folder)
{
    const size_t size = strlen(folder);
    return strncmp(path, folder, size) == 0 && (size == 1 || path[size] == '/' || !path[size]);
}
