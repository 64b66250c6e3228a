/* Builds the font model from runs. It reports nothing, so it cannot change a check's result. */
#include <stdlib.h>

#include "gtf/decoder.h"

static gc_glyph *glyph_of(const gtf_decoder *dec, const gtf_entry *entry)
{
    const gtf_page *const page = &dec->pages[entry->code / GTF_TABLE_SIZE];
    return &dec->job->font->glyphs.items[page->first_glyph + entry->rank];
}

void gtf_start_model(gtf_decoder *dec)
{
    gc_font *const font = dec->job->font;

    GC_RESERVE(&dec->job->arena, font->glyphs, dec->job->glyph_count);
    font->glyphs.count = dec->job->glyph_count;
    for (uint32_t i = 0; i < dec->entries.count; i++) {
        const gtf_entry *const entry = &dec->entries.items[i];
        *glyph_of(dec, entry) = (gc_glyph){.code = entry->code, .advance = dec->em_x};
    }
}

/* Exactly two controls between on-curve points are a cubic's; runs wrap around the ends. */
static void mark_cubics(gc_point *points, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++) {
        gc_point *const first = &points[(i + 1) % count];
        gc_point *const second = &points[(i + 2) % count];
        if (points[i].kind == GC_POINT_ON && first->kind != GC_POINT_ON &&
            second->kind != GC_POINT_ON && points[(i + 3) % count].kind == GC_POINT_ON)
            first->kind = second->kind = GC_POINT_CUBIC;
    }
}

static void add_contour(gtf_decoder *dec, uint32_t first, uint32_t end)
{
    gc_arena *const arena = &dec->job->arena;
    gc_font *const font = dec->job->font;
    const uint32_t control = gtf_control_flag(dec, first, end);
    gc_range points = {.first = font->points.count};

    for (uint32_t at = first; at < end; at++) {
        const uint32_t word = gtf_at(dec, at);
        if (gtf_is_vertex(word))
            gc_add_point(arena, font,
                         (gc_point){gtf_x(word) * GC_FIXED_ONE, gtf_y(word) * GC_FIXED_ONE,
                                    word & control ? GC_POINT_QUADRATIC : GC_POINT_ON});
    }
    points.count = font->points.count - points.first;
    if (control == GTF_OFFCURVE)
        mark_cubics(font->points.items + points.first, points.count);
    *GC_APPEND(arena, font->contours) = (gc_contour){points, true};
}

/* After its End vertex; a broken contour stops at the next Start, or with the run. */
static uint32_t end_of_contour(const gtf_decoder *dec, uint32_t first, uint32_t limit)
{
    uint32_t at = first + 1;
    while (at < limit && gtf_tag_of(gtf_at(dec, at - 1)) != GTF_TAG_END &&
           gtf_tag_of(gtf_at(dec, at)) != GTF_TAG_START)
        at++;
    return at;
}

static gtf_commands find_metrics(const gtf_decoder *dec, const gtf_run *run)
{
    gtf_commands commands = {0};
    for (uint32_t at = run->start; at < run->end && !gtf_is_vertex(gtf_at(dec, at)); at++)
        if (gtf_is_metric(gtf_at(dec, at)))
            commands.at[gtf_command_of(gtf_at(dec, at))] = at;
    return commands;
}

/* A glyph that starts further into the run has only the commands and contours from there on. */
void gtf_model_run(gtf_decoder *dec, const gtf_run *run)
{
    const gc_font *const font = dec->job->font;
    const gtf_commands commands = find_metrics(dec, run);
    const uint32_t size = commands.at[GTF_COMMAND_SIZE];
    const uint32_t origin = commands.at[GTF_COMMAND_ORIGIN];
    uint32_t next = 0;

    for (uint32_t at = run->start; at <= run->end;) {
        for (; next < run->entry_count && run->entries[next].start <= at; next++)
            glyph_of(dec, &run->entries[next])->contours.first = font->contours.count;
        const uint32_t first = at++;
        if (first < run->end && gtf_is_vertex(gtf_at(dec, first))) {
            at = end_of_contour(dec, first, run->end);
            add_contour(dec, first, at);
        }
    }
    for (uint32_t i = 0; i < run->entry_count; i++) {
        gc_glyph *const glyph = glyph_of(dec, &run->entries[i]);
        glyph->contours.count = font->contours.count - glyph->contours.first;
        if (size >= run->entries[i].start)
            glyph->advance = gtf_x(gtf_at(dec, size));
        if (origin >= run->entries[i].start) {
            glyph->origin_x = gtf_x(gtf_at(dec, origin));
            glyph->origin_y = gtf_y(gtf_at(dec, origin));
        }
    }
}

static void copy_shared_pages(const gtf_decoder *dec)
{
    gc_glyph *const glyphs = dec->job->font->glyphs.items;

    for (int32_t index = 0; index < GTF_TABLE_SIZE; index++) {
        const gtf_page *const page = &dec->pages[index];
        for (uint32_t i = 0; page->owner != index && i < page->glyph_count; i++) {
            gc_glyph *const copy = &glyphs[page->first_glyph + i];
            *copy = glyphs[dec->pages[page->owner].first_glyph + i];
            copy->code += (index - page->owner) * GTF_TABLE_SIZE;
        }
    }
}

static int compare_codes(const void *left, const void *right)
{
    const gc_glyph *a = left;
    const gc_glyph *b = right;
    return (a->code > b->code) - (a->code < b->code);
}

static void add_property(const gtf_decoder *dec, const char *name, int64_t number)
{
    *GC_APPEND(&dec->job->arena, dec->job->font->properties) = (gc_property){name, NULL, number};
}

/* The format has no ascent or descent: they are the font's bounds, or else its points' extent. */
static void set_metrics(const gtf_decoder *dec)
{
    gc_font *const font = dec->job->font;
    const uint32_t mins = dec->global_commands.at[GTF_COMMAND_MINS];
    const uint32_t maxs = dec->global_commands.at[GTF_COMMAND_MAXS];

    font->em = dec->em_y;
    add_property(dec, "em_width", dec->em_x);
    for (uint32_t i = 0; !(mins && maxs) && i < font->points.count; i++) {
        const int32_t y = (int32_t)(font->points.items[i].y / GC_FIXED_ONE);
        font->ascent = y > font->ascent ? y : font->ascent;
        font->descent = -y > font->descent ? -y : font->descent;
    }
    if (mins) {
        font->descent = -gtf_y(gtf_at(dec, mins));
        add_property(dec, "x_min", gtf_x(gtf_at(dec, mins)));
        add_property(dec, "y_min", gtf_y(gtf_at(dec, mins)));
    }
    if (maxs) {
        font->ascent = gtf_y(gtf_at(dec, maxs));
        add_property(dec, "x_max", gtf_x(gtf_at(dec, maxs)));
        add_property(dec, "y_max", gtf_y(gtf_at(dec, maxs)));
    }
}

void gtf_finish_model(gtf_decoder *dec)
{
    gc_font *const font = dec->job->font;

    copy_shared_pages(dec);
    /* Only a table that is out of order leaves the glyphs so. */
    if (dec->has_errors && font->glyphs.count > 1)
        qsort(font->glyphs.items, font->glyphs.count, sizeof(gc_glyph), compare_codes);
    set_metrics(dec);
}
