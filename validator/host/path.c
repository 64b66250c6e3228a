#include "host/path.h"

#include <stdio.h>

char *gc_join_path(gc_arena *arena, const char *folder, const char *name)
{
    if (gc_root_size(name) > 0 || !*folder)
        return gc_copy_text(arena, gc_bytes_of(name));
    const size_t size = strlen(folder) + strlen(name) + 2;
    char *const path = gc_allocate(arena, size, 1);
    (void)snprintf(path, size, "%s%s%s", folder, *gc_base_name(folder) ? "/" : "", name);
    return path;
}

const char *gc_base_name(const char *path)
{
    const char *const slash = strrchr(path, '/');
    return slash ? slash + 1 : path + gc_root_size(path);
}

gc_bytes gc_trim_path(const char *path)
{
    gc_bytes text = gc_bytes_of(path);
    while (text.size > gc_root_size(path) && text.data[text.size - 1] == '/')
        text.size--;
    return text;
}

char *gc_folder_of(gc_arena *arena, const char *path)
{
    const size_t size = (size_t)(gc_base_name(path) - path);
    return gc_copy_text(arena, size == 0 ? gc_bytes_of(".")
                                         : gc_slice(gc_bytes_of(path), 0,
                                                    size > gc_root_size(path) ? size - 1 : size));
}

char *gc_real_path(gc_arena *arena, const char *path)
{
    char real[GC_PATH_MAX];
    return gc_resolve_path(path, real) ? gc_copy_text(arena, gc_bytes_of(real)) : NULL;
}

char *gc_relative_path(gc_arena *arena, const char *folder, const char *path)
{
    if (gc_root_size(folder) != gc_root_size(path) ||
        strncmp(folder, path, gc_root_size(path)) != 0)
        return gc_copy_text(arena, gc_bytes_of(path));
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
    return strncmp(path, folder, size) == 0 &&
           (size == gc_root_size(folder) || path[size] == '/' || !path[size]);
}

gc_file_kind gc_kind_at(const char *path)
{
    gc_file_status status;
    return gc_status_at(path, &status) ? status.kind : GC_FILE_UNKNOWN;
}
