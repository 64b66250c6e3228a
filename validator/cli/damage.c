#include "cli/damage.h"

#include <inttypes.h>
#include <stdlib.h>

#include "convert/circles.h"
#include "host/escape.h"

typedef GC_LIST(const char *) name_list;

typedef struct survey {
    gc_job *job;
    const gc_result *result;
    const char *path;
} survey;

static int compare_names(const void *left, const void *right)
{
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

static void sort_names(name_list *names)
{
    if (names->count > 1)
        qsort(names->items, names->count, sizeof *names->items, compare_names);
}

/* As diagnostics name them: by name in an SFD, and otherwise by code. */
static name_list names_in_model(gc_arena *arena, const gc_font *font)
{
    name_list names = {0};

    for (uint32_t i = 0; i < font->glyphs.count; i++)
        if (font->glyphs.items[i].name)
            *GC_APPEND(arena, names) = font->glyphs.items[i].name;
    for (uint32_t i = 0; font->format != GTFCHECK_FORMAT_SFD && i < font->mappings.count; i++) {
        char code[sizeof "U+FFFFFFFF"];
        (void)snprintf(code, sizeof code, "U+%04" PRIX32, font->mappings.items[i].code);
        *GC_APPEND(arena, names) = gc_copy_text(arena, gc_bytes_of(code));
    }
    sort_names(&names);
    return names;
}

static void print_names(const char *lead, name_list *names)
{
    if (names->count == 0)
        return;
    sort_names(names);
    fprintf(stderr, "  %s:", lead);
    for (uint32_t i = 0; i < names->count; i++)
        if (i == 0 || strcmp(names->items[i], names->items[i - 1]) != 0) {
            fputc(' ', stderr);
            gc_write_text(stderr, GC_FOR_TERMINAL, names->items[i]);
        }
    fputc('\n', stderr);
}

static void name_damage(void *context)
{
    const survey *const s = context;
    gc_arena *const arena = &s->job->arena;
    const name_list present = names_in_model(arena, s->job->font);
    const uint64_t errors = s->result->counts[GTFCHECK_SEVERITY_ERROR];
    name_list missing = {0}, partial = {0};
    bool has_others = false;

    for (uint32_t i = 0; i < s->result->diagnostics.count; i++) {
        const gc_diagnostic *const fault = &s->result->diagnostics.items[i];
        if (fault->severity != GTFCHECK_SEVERITY_ERROR ||
            (fault->member > 0 && fault->member != s->job->member))
            continue;
        if (!fault->glyph)
            has_others = true;
        else if (present.count > 0 && bsearch(&fault->glyph, present.items, present.count,
                                              sizeof *present.items, compare_names))
            *GC_APPEND(arena, partial) = fault->glyph;
        else
            *GC_APPEND(arena, missing) = fault->glyph;
    }
    gc_complain("%s: going on despite %" PRIu64 " error%s", s->path, errors,
                errors == 1 ? "" : "s");
    print_names("glyphs left out", &missing);
    print_names("glyphs with their faulty parts left out, or taken as they stand", &partial);
    if (has_others)
        fputs("  left out: whatever could not be read at the errors outside glyphs\n", stderr);
}

static void leave_out_circles(void *context)
{
    const survey *const s = context;
    gc_font *const font = s->job->font;
    const bool *const is_cut = gc_cut_circles(&s->job->arena, font);
    name_list names = {0};

    for (uint32_t i = 0; i < font->glyphs.count; i++)
        if (is_cut[i] && font->glyphs.items[i].name)
            *GC_APPEND(&s->job->arena, names) = font->glyphs.items[i].name;
    if (names.count > 0)
        gc_complain("%s: some references lead in a circle", s->path);
    print_names("glyphs with such a reference left out", &names);
}

static bool run(void (*work)(void *), survey s, gc_problem *problem)
{
    return gc_arena_run(&s.job->arena, work, &s) == GTFCHECK_OK ||
           gc_fail_arena(problem, s.path, &s.job->arena);
}

bool cli_name_damage(gc_job *job, const gc_result *result, gc_problem *problem)
{
    return run(name_damage, (survey){job, result, result->path}, problem);
}

bool cli_leave_out_circles(gc_job *job, const char *path, gc_problem *problem)
{
    return run(leave_out_circles, (survey){job, NULL, path}, problem);
}
