#include "cases/cases.h"

#include <dirent.h>
#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

#include "asm/asm.h"
#include "host/path.h"
#include "host/sfdir.h"
#include "lib/files.h"

static const char *const font_extensions[] = {".asm", ".sfd", ".asfd", ".sfdir"};

static char *join_text(gc_arena *arena, gc_bytes stem, const char *extension)
{
    char *const text = gc_allocate(arena, stem.size + strlen(extension) + 1, 1);
    memcpy(text, stem.data, stem.size);
    memcpy(text + stem.size, extension, strlen(extension) + 1);
    return text;
}

static gtfcheck_file keep_file(gc_arena *arena, const char *path, gc_bytes contents)
{
    return (gtfcheck_file){path ? gc_copy_text(arena, gc_bytes_of(path)) : NULL,
                           gc_copy_text(arena, contents), contents.size};
}

/* Names that differ only in letter case cannot be committed: some disks would keep just one. */
static bool rename_files(gc_arena *arena, const gc_case *item, gtfcheck_file *files, size_t count,
                         gc_problem *problem)
{
    const json_t *const names = json_object_get(item->document, "rename");
    size_t renamed = 0;

    for (size_t i = 0; i < count; i++) {
        const char *const name = json_string_value(json_object_get(names, files[i].path));
        if (name && !strchr(name, '/')) {
            files[i].path = gc_copy_text(arena, gc_bytes_of(name));
            renamed++;
        }
    }
    return renamed == json_object_size(names) ||
           gc_fail(problem, "%s: \"rename\" must give files of the case names without a slash",
                   item->source);
}

static bool read_sfdir(gc_arena *arena, gc_case *item, gc_problem *problem)
{
    gc_sfdir sfdir;
    bool done = gc_read_sfdir(&sfdir, item->source, &arena->limits, problem);

    if (done) {
        gtfcheck_file *const files = gc_allocate(arena, sfdir.count, sizeof *files);
        for (size_t i = 0; i < sfdir.count; i++)
            files[i] = keep_file(arena, sfdir.files[i].path,
                                 (gc_bytes){sfdir.files[i].data, sfdir.files[i].size});
        done = rename_files(arena, item, files, sfdir.count, problem);
        item->files = gc_files_by_path(arena, (gc_font_files){files, sfdir.count, true});
        item->file_count = sfdir.count;
    }
    gc_sfdir_free(&sfdir);
    return done;
}

/* In an arena of its own, so that only the font is kept. */
static bool assemble(gc_arena *arena, gc_case *item, gc_bytes text, gtfcheck_file *file,
                     gc_problem *problem)
{
    gc_arena scratch;
    gc_assembly assembly;
    bool done = false;

    gc_arena_init(&scratch, NULL, &arena->limits);
    if (gc_assemble(&scratch, text, &assembly) != GTFCHECK_OK) {
        (void)gc_fail_arena(problem, item->source, &scratch);
    } else if (assembly.errors.count > 0) {
        const gc_asm_error *const first = assembly.errors.items;
        (void)gc_fail(problem, "%s:%" PRIu32 ":%" PRIu32 ": %s", item->source, first->line,
                      first->column, first->message);
    } else {
        *file = keep_file(arena, NULL, assembly.bytes);
        item->format = assembly.format;
        item->extension = assembly.format == GTFCHECK_FORMAT_GTF ? ".gtf" : ".fon";
        done = true;
    }
    gc_arena_free(&scratch);
    return done;
}

bool gc_read_case_font(gc_arena *arena, gc_case *item, gc_problem *problem)
{
    gc_buffer contents;
    bool done = true;

    if (item->is_sfdir)
        return read_sfdir(arena, item, problem);
    gtfcheck_file *const file = gc_allocate(arena, 1, sizeof *file);
    item->files = file;
    item->file_count = 1;
    if (!gc_read_file(&contents, item->source, &arena->limits, problem))
        return false;
    if (strcmp(item->extension, ".asm") == 0)
        done = assemble(arena, item, gc_buffer_bytes(&contents), file, problem);
    else
        *file = keep_file(arena, NULL, gc_buffer_bytes(&contents));
    free(contents.data);
    return done;
}

static bool read_expectations(gc_case *item, const char *path, gc_problem *problem)
{
    json_error_t error;
    int advisory = 0;

    item->document = json_load_file(path, JSON_REJECT_DUPLICATES, &error);
    if (!item->document)
        return error.line > 0
                   ? gc_fail(problem, "%s:%d:%d: %s", path, error.line, error.column, error.text)
                   : gc_fail(problem, "%s", error.text);
    if (json_unpack_ex(item->document, &error, 0, "{ss s?s s?s s?b s?o s?o s?o}", "about",
                       &item->about, "rule", &item->rule, "spec", &item->spec, "advisory",
                       &advisory, "diagnostics", &item->diagnostics, "model", &item->model,
                       "render", &item->render) != 0)
        return gc_fail(problem, "%s: %s", path, error.text);
    item->advisory = advisory;
    return true;
}

/* A lone NAME.json is a case that would silently go untested. */
static bool check_has_font(gc_arena *arena, const char *path, gc_problem *problem)
{
    const gc_bytes stem = gc_slice(gc_bytes_of(path), 0, strlen(path) - strlen(".json"));
    for (size_t i = 0; i < GC_COUNT(font_extensions); i++)
        if (access(join_text(arena, stem, font_extensions[i]), F_OK) == 0)
            return true;
    return gc_fail(problem, "%s has no font beside it", path);
}

static bool load_entry(gc_arena *arena, gc_cases *cases, const char *corpus, const char *relative,
                       gc_problem *problem)
{
    const char *const path = gc_join_path(arena, corpus, relative);
    const gc_bytes name = gc_bytes_of(relative);

    if (gc_ends_with_folded(name, ".json"))
        return check_has_font(arena, path, problem);
    for (size_t i = 0; i < GC_COUNT(font_extensions); i++) {
        const char *const extension = font_extensions[i];
        if (!gc_ends_with_folded(name, extension))
            continue;
        const gc_bytes stem = gc_slice(name, 0, name.size - strlen(extension));
        const gc_case found = {
            .name = gc_copy_text(arena, stem),
            .source = path,
            .extension = extension,
            .format = GTFCHECK_FORMAT_SFD,
            .is_sfdir = strcmp(extension, ".sfdir") == 0,
        };
        gc_case *const item = GC_APPEND(arena, *cases);
        *item = found;
        return read_expectations(item, gc_join_path(arena, corpus, join_text(arena, stem, ".json")),
                                 problem) &&
               gc_read_case_font(arena, item, problem);
    }
    return true;
}

static int compare_cases(const void *left, const void *right)
{
    return strcmp(((const gc_case *)left)->name, ((const gc_case *)right)->name);
}

bool gc_load_cases(gc_arena *arena, gc_cases *cases, const char *corpus, const char *folder,
                   gc_problem *problem)
{
    const char *const path = gc_join_path(arena, corpus, folder);
    const uint32_t first = cases->count;
    DIR *const listing = opendir(path);
    bool done = true;

    if (!listing)
        return gc_fail_system(problem, "read", path);
    for (const struct dirent *entry; done && (entry = readdir(listing)) != NULL;)
        if (entry->d_name[0] != '.')
            done = load_entry(arena, cases, corpus, gc_join_path(arena, folder, entry->d_name),
                              problem);
    (void)closedir(listing);

    if (cases->count > first)
        qsort(cases->items + first, cases->count - first, sizeof(gc_case), compare_cases);
    for (uint32_t i = first + 1; done && i < cases->count; i++)
        if (compare_cases(&cases->items[i - 1], &cases->items[i]) == 0)
            done = gc_fail(problem, "the case %s has two fonts", cases->items[i].name);
    return done;
}

void gc_cases_free(gc_cases *cases)
{
    for (uint32_t i = 0; i < cases->count; i++)
        json_decref(cases->items[i].document);
    cases->count = 0;
}

gtfcheck_status gc_check_case(gc_job *job, const gc_options *options, const gc_case *item)
{
    if (item->is_sfdir)
        return gc_check_sfdir(job, options, item->files, item->file_count);
    return gc_check(job, options, (gc_bytes){item->files->data, item->files->size},
                    item->extension);
}
