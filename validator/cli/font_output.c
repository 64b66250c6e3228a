#include "cli/font_output.h"

#include "asm/asm.h"
#include "host/path.h"
#include "host/process.h"
#include "host/save.h"
#include "host/save_folder.h"
#include "output/patch.h"

typedef struct delivery {
    gc_arena arena;
    const gc_font_change *change;
    const char *path;
    gc_replacements replacements;
    size_t file;
    gc_patch patch;
    bool is_assembler_text;
    FILE *out;
    gc_problem *problem;
    bool done;
} delivery;

static const char *path_of_file(delivery *d, size_t file)
{
    const gc_font_files font = d->change->after;
    return font.is_sfdir ? gc_join_path(&d->arena, d->path, font.files[file].path) : d->path;
}

static void prepare_files(void *context)
{
    delivery *const d = context;
    const gc_font_files font = d->change->after;

    d->done = true;
    for (size_t i = 0; d->done && i < font.count; i++)
        d->done = !gc_is_file_changed(d->change, i) ||
                  gc_prepare_bytes(&d->replacements, path_of_file(d, i),
                                   gc_file_bytes(&font.files[i]), d->problem);
}

bool cli_replace_font(const gc_font_change *change, const char *path, gc_problem *problem)
{
    delivery d = {.change = change, .path = path, .problem = problem};

    gc_arena_init(&d.arena, NULL, NULL);
    if (gc_arena_run(&d.arena, prepare_files, &d) != GTFCHECK_OK)
        d.done = gc_fail_memory(problem);
    gc_arena_free(&d.arena);
    if (d.done)
        return gc_commit_replacements(&d.replacements, problem);
    gc_discard_replacements(&d.replacements);
    return false;
}

typedef struct rewriting {
    gc_arena arena;
    gc_font_files before, after;
    const char *path;
    gc_problem *problem;
    bool done;
} rewriting;

/* Makes the folders on the way to a file of an .sfdir. */
static void make_folders(gc_arena *arena, const char *path)
{
    const char *const folder = gc_folder_of(arena, path);

    if (gc_kind_at(folder) != GC_FILE_UNKNOWN)
        return;
    make_folders(arena, folder);
    gc_make_folder(folder);
}

/* New files come first and old ones go last, so that a failure loses nothing. */
static void rewrite_files(void *context)
{
    rewriting *const r = context;
    gc_arena *const arena = &r->arena;
    const gtfcheck_file *const before = gc_files_by_path(arena, r->before);
    const gtfcheck_file *const after = gc_files_by_path(arena, r->after);
    gtfcheck_file *const kept = gc_files_by_path(arena, r->before);
    bool *const stays = gc_allocate(arena, r->before.count + 1, sizeof *stays);
    GC_LIST(const char *) added = {0};

    r->done = true;
    for (size_t i = 0, j = 0; r->done && j < r->after.count; j++) {
        while (r->after.is_sfdir && i < r->before.count &&
               strcmp(before[i].path, after[j].path) < 0)
            i++;
        if (i < r->before.count &&
            (!r->after.is_sfdir || strcmp(before[i].path, after[j].path) == 0)) {
            stays[i] = true;
            if (!gc_equal(gc_file_bytes(&before[i]), gc_file_bytes(&after[j])))
                kept[i] = after[j];
            continue;
        }
        const char *const path = gc_join_path(arena, r->path, after[j].path);
        make_folders(arena, path);
        r->done = gc_save_bytes(path, gc_file_bytes(&after[j]), r->problem);
        if (r->done)
            *GC_APPEND(arena, added) = path;
    }
    const gc_font_change change = {{before, r->before.count, r->before.is_sfdir},
                                   {kept, r->before.count, r->before.is_sfdir}};
    r->done = r->done && cli_replace_font(&change, r->path, r->problem);
    for (uint32_t i = 0; !r->done && i < added.count; i++)
        gc_remove(added.items[i]);
    for (size_t i = 0; r->done && i < r->before.count; i++) {
        if (stays[i])
            continue;
        const char *const path = gc_join_path(arena, r->path, before[i].path);
        gc_remove(path);
        if (strchr(before[i].path, '/'))
            gc_remove(gc_folder_of(arena, path));
    }
}

bool cli_rewrite_font(gc_font_files before, gc_font_files after, const char *path,
                      gc_problem *problem)
{
    rewriting r = {.before = before, .after = after, .path = path, .problem = problem};

    gc_arena_init(&r.arena, NULL, NULL);
    if (gc_arena_run(&r.arena, rewrite_files, &r) != GTFCHECK_OK)
        r.done = gc_fail_memory(problem);
    gc_arena_free(&r.arena);
    return r.done;
}

bool cli_save_font(gc_font_files font, const char *output, gc_problem *problem)
{
    return font.is_sfdir ? gc_save_folder(output, font.files, font.count, problem)
                         : gc_save_bytes(output, gc_file_bytes(font.files), problem);
}

/* git apply follows no link, and takes neither "./" nor an absolute path. */
static const char *path_for_git(gc_arena *arena, const char *path)
{
    const char *const real = gc_real_path(arena, path);
    const char *const working = gc_real_path(arena, ".");

    if (!real || !working)
        return path;
    return gc_is_within(real, working) ? gc_relative_path(arena, working, real)
                                       : real + gc_root_size(real);
}

static void write_file_patch(void *context)
{
    static const char extension[] = ".asm";
    delivery *const d = context;
    const char *const path = path_for_git(&d->arena, path_of_file(d, d->file));
    const size_t size = strlen(path) + sizeof extension;
    char *const name = gc_allocate(&d->arena, size, 1);

    (void)snprintf(name, size, "%s%s", path, d->is_assembler_text ? extension : "");
    d->patch.path = name;
    gc_write_patch(d->out, &d->arena, &d->patch);
}

typedef struct patching {
    const gc_font_change *change;
    const char *path;
    gtfcheck_format format;
    const gc_limits *limits;
} patching;

static bool write_patches(FILE *out, const void *context)
{
    const patching *const p = context;
    bool done = true;

    for (size_t i = 0; done && i < p->change->after.count; i++) {
        if (!gc_is_file_changed(p->change, i))
            continue;
        delivery d = {
            .change = p->change,
            .path = p->path,
            .file = i,
            .patch = {NULL, gc_file_bytes(&p->change->before.files[i]),
                      gc_file_bytes(&p->change->after.files[i]), gc_is_terminal(out)},
            .is_assembler_text = p->format != GTFCHECK_FORMAT_SFD,
            .out = out,
        };
        gc_bytes *const texts[] = {&d.patch.before, &d.patch.after};
        gc_arena_init(&d.arena, NULL, p->limits);
        for (size_t side = 0; done && d.is_assembler_text && side < GC_COUNT(texts); side++)
            done = gc_disassemble(&d.arena, *texts[side], p->format, texts[side]) == GTFCHECK_OK;
        done = done && gc_arena_run(&d.arena, write_file_patch, &d) == GTFCHECK_OK;
        gc_arena_free(&d.arena);
    }
    return done;
}

bool cli_print_patch(const gc_font_change *change, const char *path, gtfcheck_format format,
                     const gc_limits *limits, gc_problem *problem)
{
    return gc_save_stream("-", write_patches, &(patching){change, path, format, limits}, problem);
}
