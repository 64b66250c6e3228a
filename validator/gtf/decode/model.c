#include "gtf/decode/model.h"

#include <stdlib.h>

#include "core/sort.h"

typedef struct builder {
    const gtf_layout *layout;
    gc_font *font;
    uint32_t first_glyph[GTF_TABLE_SIZE]; /* of each page */

} builder;

static gc_glyph *glyph_of(const builder *b, const gtf_entry *entry)
{

    return &b->font->glyphs.items[b->first_glyph[entry->page] + entry->rank];
}

static void add_empty_glyphs(builder *b, int32_t em_width)
{
    const gtf_layout *const layout = b->layout;

    GC_RESERVE(layout->arena, b->font->glyphs, gtf_count_glyphs(layout));
    for (uint32_t i = 0; i < layout->pages.count; i++) {
        b->first_glyph[i] = b->font->glyphs.count;
        b->font->glyphs.count += layout->pages.items[layout->pages.items[i].owner].glyph_count;
    }
    for (uint32_t i = 0; i < layout->entries.count; i++) {
        const gtf_entry *const entry = &layout->entries.items[i];
        *glyph_of(b, entry) = (gc_glyph){
            .code = gtf_code_of(layout, entry), .advance = em_width, .start = entry->start};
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

static void add_contour(const gtf_layout *layout, gc_font *font, uint32_t first, uint32_t end)
{
    const uint32_t control = gtf_control_flag(layout, first, end);
    gc_range points = {.first = font->points.count};

    for (uint32_t at = first; at < end; at++) {
        const uint32_t word = gtf_at(layout, at);
        if (gtf_is_vertex(word))
            gc_add_point(layout->arena, font,
                         (gc_point){gtf_x(word) * GC_FIXED_ONE, gtf_y(word) * GC_FIXED_ONE,
                                    word & control ? GC_POINT_QUADRATIC : GC_POINT_ON});
    }
    points.count = font->points.count - points.first;
    if (control == GTF_OFFCURVE)
        mark_cubics(font->points.items + points.first, points.count);
    *GC_APPEND(layout->arena, font->contours) = (gc_contour){points, true};
}

/* A glyph that starts further into the run has only the commands and contours from there on. */
static void add_run(const builder *b, const gtf_run *run)
{
    const gtf_layout *const layout = b->layout;
    const gtf_entry *const entries = layout->entries.items + run->entries.first;
    const gtf_commands commands = gtf_glyph_commands(layout, run);
    const uint32_t size = commands.at[GTF_COMMAND_SIZE];
    const uint32_t origin = commands.at[GTF_COMMAND_ORIGIN];
    uint32_t next = 0;

    for (uint32_t at = run->start; at <= run->end;) {
        for (; next < run->entries.count && entries[next].start <= at; next++)
            glyph_of(b, &entries[next])->contours.first = b->font->contours.count;
        const uint32_t first = at++;
        if (first < run->end && gtf_is_vertex(gtf_at(layout, first))) {
            at = gtf_end_of_contour(layout, first, run->end);
            add_contour(layout, b->font, first, at);
        }
    }
    for (uint32_t i = 0; i < run->entries.count; i++) {
        gc_glyph *const glyph = glyph_of(b, &entries[i]);
        glyph->contours.count = b->font->contours.count - glyph->contours.first;
        if (size >= entries[i].start)
            glyph->advance = gtf_x(gtf_at(layout, size));
        if (origin >= entries[i].start) {
            glyph->origin_x = gtf_x(gtf_at(layout, origin));
            glyph->origin_y = gtf_y(gtf_at(layout, origin));
        }
    }
}

static void copy_shared_pages(const builder *b)
{
    const gtf_page *const pages = b->layout->pages.items;
    gc_glyph *const glyphs = b->font->glyphs.items;

    for (uint32_t page = 0; page < b->layout->pages.count; page++) {
        const uint32_t owner = pages[page].owner;
        for (uint32_t i = 0; owner != page && i < pages[owner].glyph_count; i++) {
            gc_glyph *const copy = &glyphs[b->first_glyph[page] + i];
            *copy = glyphs[b->first_glyph[owner] + i];
            copy->code += (pages[page].table.page - pages[owner].table.page) * GTF_TABLE_SIZE;
        }
    }
}

static int compare_codes(const void *left, const void *right)
{
    const gc_glyph *a = left;
    const gc_glyph *b = right;
    return GC_ORDER(a->code, b->code);
}

/* Only a table that is out of order leaves the glyphs so. */
static void sort_glyphs(gc_font *font)
{
    for (uint32_t i = 1; i < font->glyphs.count; i++) {
        if (font->glyphs.items[i].code < font->glyphs.items[i - 1].code) {
            qsort(font->glyphs.items, font->glyphs.count, sizeof(gc_glyph), compare_codes);
            return;
        }
    }
}

static void add_property(const builder *b, const char *name, int64_t number)
{
    *GC_APPEND(b->layout->arena, b->font->properties) = (gc_property){name, NULL, number};
}

/* The format has no ascent or descent: they are the font's bounds, or else its points' extent. */
static void set_extent(const builder *b, const gtf_commands *globals)
{
    gc_font *const font = b->font;
    const bool has_mins = globals->at[GTF_COMMAND_MINS] != 0;
    const bool has_maxs = globals->at[GTF_COMMAND_MAXS] != 0;
    const gtf_box box = gtf_stated_box(b->layout, globals);

    for (uint32_t i = 0; !(has_mins && has_maxs) && i < font->points.count; i++) {
        const int32_t y = (int32_t)(font->points.items[i].y / GC_FIXED_ONE);
        font->ascent = y > font->ascent ? y : font->ascent;
        font->descent = -y > font->descent ? -y : font->descent;
    }
    if (has_mins) {
        font->descent = -gtf_y(box.mins);
        add_property(b, "x_min", gtf_x(box.mins));
        add_property(b, "y_min", gtf_y(box.mins));
    }
    if (has_maxs) {
        font->ascent = gtf_y(box.maxs);
        add_property(b, "x_max", gtf_x(box.maxs));
        add_property(b, "y_max", gtf_y(box.maxs));
    }
}

void gtf_build_model(const gtf_layout *layout, gc_font *font)
{
    const gtf_commands globals = gtf_global_commands(layout);
    const uint32_t em = globals.at[GTF_COMMAND_EM] ? gtf_at(layout, globals.at[GTF_COMMAND_EM]) : 0;
    const int32_t em_width = gtf_x(em) > 0 ? gtf_x(em) : GTF_DEFAULT_EM;
    builder b = {.layout = layout, .font = font};

    font->em = gtf_y(em) > 0 ? gtf_y(em) : GTF_DEFAULT_EM;
    add_property(&b, "em_width", em_width);
    add_empty_glyphs(&b, em_width);
    for (uint32_t i = 0; i < layout->runs.count; i++)
        add_run(&b, &layout->runs.items[i]);
    copy_shared_pages(&b);
    sort_glyphs(font);
    set_extent(&b, &globals);
}

/* The end of the table or run that holds a word, or 0 if none does. */
static uint32_t end_of_part(const gtf_layout *layout, uint32_t at)
{
    const gtf_table *const table = gtf_table_from(layout, at);
    const gtf_run *const run = gtf_run_from(layout, at);

    if (table && table->first <= at)
        return table->end;
    if (layout->globals.start <= at && at <= layout->globals.end)
        return layout->globals.end + 1;
    return run && run->start <= at ? run->end + 1 : 0;
}

void gtf_keep_original(const gtf_layout *layout, gc_font *font)
{
    gc_original *const original = &font->original;

    original->bytes =
        (gc_bytes){(const uint8_t *)gc_copy_text(layout->arena, layout->input), layout->input.size};
    for (uint32_t i = 0; i < layout->tables.count; i++)
        original->is_compacted |= layout->tables.items[i].compacted;
    for (uint32_t at = GTF_HEADER_WORDS; at < layout->word_count; at++) {
        if (gtf_at(layout, at) == 0)
            continue;
        const uint32_t end = end_of_part(layout, at);
        if (end > at)
            at = end - 1;
        else
            original->has_unused_data = true;
    }
}
