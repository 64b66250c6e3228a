#include "host/save_folder.h"

#include <errno.h>
#include <inttypes.h>

#include "host/path.h"
#include "host/process.h"
#include "host/save.h"

typedef struct saving {
    gc_arena arena;
    const char *path;
    const gtfcheck_file *files;
    size_t count;
    GC_LIST(const char *) made; /* files and folders, each after the folder that holds it */
    gc_problem *problem;
    bool done;
} saving;

static bool make_folder(saving *s, const char *path)
{
    GC_RESERVE(&s->arena, s->made, 1);
    if (!gc_make_folder(path))
        return false;
    s->made.items[s->made.count++] = path;
    return true;
}

static bool add_file(saving *s, const char *folder, const gtfcheck_file *file)
{
    const char *const path = gc_join_path(&s->arena, folder, file->path);

    for (const char *slash = path + strlen(folder); (slash = strchr(slash + 1, '/'));) {
        const gc_bytes parent = {(const uint8_t *)path, (size_t)(slash - path)};
        if (!make_folder(s, gc_copy_text(&s->arena, parent)) && errno != EEXIST)
            return gc_fail_system(s->problem, "write", s->path);
    }
    *GC_APPEND(&s->arena, s->made) = path;
    return gc_save_bytes(path, (gc_bytes){file->data, file->size}, s->problem);
}

static void save(void *context)
{
    saving *const s = context;
    const char *const target = gc_copy_text(&s->arena, gc_trim_path(s->path));
    char name[sizeof ".gtfcheck-4294967295.tmp"];

    (void)snprintf(name, sizeof name, ".gtfcheck-%" PRIu32 ".tmp", gc_process_id());
    const char *const draft = gc_join_path(&s->arena, gc_folder_of(&s->arena, target), name);
    s->done = make_folder(s, draft) || gc_fail_system(s->problem, "write", s->path);
    for (size_t i = 0; s->done && i < s->count; i++)
        s->done = add_file(s, draft, &s->files[i]);
    s->done = s->done && (gc_rename(draft, target) || gc_fail_system(s->problem, "write", s->path));
}

bool gc_save_folder(const char *path, const gtfcheck_file *files, size_t count, gc_problem *problem)
{
    saving s = {.path = path, .files = files, .count = count, .problem = problem};

    if (strcmp(path, "-") == 0)
        return gc_fail(problem, "a folder cannot go to standard output");
    if (gc_kind_at(path) != GC_FILE_UNKNOWN)
        return gc_fail(problem, "will not write the folder %s: something is there already", path);
    gc_arena_init(&s.arena, NULL, NULL);
    if (gc_arena_run(&s.arena, save, &s) != GTFCHECK_OK)
        s.done = gc_fail_memory(problem);
    while (!s.done && s.made.count > 0)
        gc_remove(s.made.items[--s.made.count]);
    gc_arena_free(&s.arena);
    return s.done;
}
