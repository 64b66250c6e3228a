#include "web/marks.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "core/map.h"
#include "sfd/sections/facts.h"

/* The text of a glyph whose name does not tell it from others, in the file's own bytes. */
typedef struct namesake {
    gc_span span;
    uint32_t glyph;
} namesake;

typedef struct finder {
    web_marks *marks;
    gc_job *job;
    gc_map by_name;              /* the first glyph that is so called */
    uint32_t *first_of_name;     /* for each glyph of an SFD */
    bool *is_shared;             /* for each such first glyph, whether another has its name */
    GC_LIST(namesake) namesakes; /* by place */
    uint32_t *last_fault;        /* for each glyph, from 1: the last that marked it */
    uint32_t *last_placed;       /* likewise, the last that lay in a glyph of its name */
} finder;

void web_write_code(char text[WEB_CODE_SIZE], uint32_t code)
{
    (void)snprintf(text, WEB_CODE_SIZE, "U+%04" PRIX32, code);
}

/* Gives the first glyph that is so called. */
static uint32_t add_name(finder *f, const char *name, uint32_t glyph)
{
    return gc_map_insert(&f->job->arena, &f->by_name, (gc_key){gc_bytes_of(name), 0}, glyph);
}

static void index_codes(finder *f)
{
    const gc_font *const font = f->job->font;

    for (uint32_t i = 0; i < font->mappings.count; i++) {
        char *const name = gc_allocate(&f->job->arena, WEB_CODE_SIZE, 1);
        web_write_code(name, font->mappings.items[i].code);
        add_name(f, name, font->mappings.items[i].glyph);
    }
}

static int compare_namesakes(const void *left, const void *right)
{
    return gc_compare_places(((const namesake *)left)->span, ((const namesake *)right)->span);
}

static gc_span in_file(const gc_job *job, gc_span span)
{
    const gc_source *const source = &job->diagnostics.sources.items[span.source];
    const uint32_t scale = source->from_utf16 ? 2 : 1;
    return (gc_span){span.source, span.offset * scale + source->mark_size, span.length * scale};
}

static void index_names(finder *f)
{
    const gc_font *const font = f->job->font;
    const sfd_face *const facts = sfd_main_face(f->job->sfd);

    for (uint32_t i = 0; i < font->glyphs.count; i++) {
        f->first_of_name[i] = add_name(f, font->glyphs.items[i].name, i);
        f->is_shared[f->first_of_name[i]] |= f->first_of_name[i] != i;
    }
    for (uint32_t i = 0; i < font->glyphs.count; i++)
        if (f->is_shared[f->first_of_name[i]])
            *GC_APPEND(&f->job->arena, f->namesakes) =
                (namesake){in_file(f->job, facts->glyphs.items[i].span), i};
    if (f->namesakes.count > 1)
        qsort(f->namesakes.items, f->namesakes.count, sizeof(namesake), compare_namesakes);
}

static int compare_place_with_namesake(const void *left, const void *right)
{
    const gc_span *const place = left;
    const gc_span *const text = &((const namesake *)right)->span;
    const bool is_inside = place->source == text->source && place->offset >= text->offset &&
                           place->offset - text->offset < text->length;
    return is_inside ? 0 : gc_compare_places(*place, *text);
}

/* For the fault that was added last. */
static void mark(const finder *f, uint32_t glyph, gtfcheck_severity severity)
{
    web_marks *const marks = f->marks;

    if (f->last_fault[glyph] == marks->faults.count)
        return;
    f->last_fault[glyph] = marks->faults.count;
    *GC_APPEND(&f->job->arena, marks->glyphs) = glyph;
    marks->faults.items[marks->faults.count - 1].count++;
    if (severity > marks->worst[glyph])
        marks->worst[glyph] = (uint8_t)severity;
}

static void mark_namesake_at(const finder *f, gc_span place, gtfcheck_severity severity)
{
    const namesake *const found = f->namesakes.count > 0
                                      ? bsearch(&place, f->namesakes.items, f->namesakes.count,
                                                sizeof(namesake), compare_place_with_namesake)
                                      : NULL;
    if (!found)
        return;
    mark(f, found->glyph, severity);
    f->last_placed[f->first_of_name[found->glyph]] = f->marks->faults.count;
}

static void mark_named(const finder *f, const char *name, gtfcheck_severity severity)
{
    const uint32_t glyph = gc_map_find(&f->by_name, (gc_key){gc_bytes_of(name), 0});
    if (glyph != GC_ABSENT && f->last_placed[glyph] != f->marks->faults.count)
        mark(f, glyph, severity);
}

/* Of the glyphs that share a name, a fault means those that it lies in. */
static void mark_fault(const finder *f, const gc_diagnostic *fault)
{
    const bool is_group = fault->cause.grouping != GC_ALONE && fault->uses > 1;

    mark_namesake_at(f, fault->location.span, fault->severity);
    mark_named(f, fault->glyphs[0], fault->severity);
    for (uint32_t i = 0; is_group && i < fault->related_count; i++)
        mark_namesake_at(f, fault->related[i].span, fault->severity);
    for (uint32_t i = 0; fault->uses > 1 && i < fault->edit_count; i++)
        mark_namesake_at(f, fault->edits[i].span, fault->severity);
    for (uint32_t i = 1; i < fault->glyph_count; i++)
        mark_named(f, fault->glyphs[i], fault->severity);
}

void web_find_marks(web_marks *marks, gc_job *job, const gc_result *result)
{
    gc_arena *const arena = &job->arena;
    const uint32_t count = job->font->glyphs.count;
    finder f = {
        .marks = marks,
        .job = job,
        .first_of_name = gc_allocate(arena, count, sizeof *f.first_of_name),
        .is_shared = gc_allocate(arena, count, sizeof *f.is_shared),
        .last_fault = gc_allocate(arena, count, sizeof *f.last_fault),
        .last_placed = gc_allocate(arena, count, sizeof *f.last_placed),
    };

    marks->worst = gc_allocate(arena, count, sizeof *marks->worst);
    if (job->sfd)
        index_names(&f);
    else
        index_codes(&f);
    for (uint32_t i = 0; i < result->diagnostics.count; i++) {
        const gc_diagnostic *const fault = &result->diagnostics.items[i];
        *GC_APPEND(arena, marks->faults) = (gc_range){marks->glyphs.count, 0};
        if (fault->glyph_count > 0 && (fault->member == 0 || fault->member == job->member))
            mark_fault(&f, fault);
    }
}

web_glyphs web_glyphs_of_fault(const web_marks *marks, uint32_t fault)
{
    if (fault >= marks->faults.count || marks->faults.items[fault].count == 0)
        return (web_glyphs){0};
    const gc_range range = marks->faults.items[fault];
    return (web_glyphs){marks->glyphs.items + range.first, range.count};
}

bool web_includes(web_glyphs glyphs, uint32_t glyph)
{
    for (uint32_t i = 0; i < glyphs.count; i++)
        if (glyphs.items[i] == glyph)
            return true;
    return false;
}
