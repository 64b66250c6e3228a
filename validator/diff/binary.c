#include "diff/binary.h"

#include <inttypes.h>

#include "gtf/format.h"

typedef struct comparison {
    differ *d;
    const diff_binary *fonts;
    uint32_t member;
    uint64_t words; /* that were read; glyphs can share them, so the file's size is no bound */
} comparison;

static void add_text(differ *d, gc_side side, gc_part part, const char *subject, uint32_t traits)
{
    diff_add_item(d, side,
                  (diff_item){.part = part,
                              .subject = gc_bytes_of(subject),
                              .value = diff_take(&d->text),
                              .traits = traits});
}

static void add_number(differ *d, gc_side side, gc_part part, const char *subject, int64_t number)
{
    diff_print(&d->text, "%" PRId64, number);
    add_text(d, side, part, subject, 0);
}

/* From a word of a GTF up to the next that is 0. */
static gc_bytes read_words(comparison *c, gc_side side, uint32_t first)
{
    const gc_bytes file = c->fonts[side].bytes;
    uint32_t count = 0;

    while (gtf_word(file, first + count) != 0)
        count++;
    c->words += count;
    gc_require_within(c->d->arena, GTFCHECK_LIMIT_POINTS, c->words / GC_SIDES);
    return count > 0 ? gc_slice(file, (size_t)first * GTF_WORD_SIZE, (size_t)count * GTF_WORD_SIZE)
                     : (gc_bytes){0};
}

static void print_vertices(diff_text *text, const diff_item *item)
{
    const gc_bytes words = item->value;
    static const char *const tags[] = {
        [GTF_TAG_INTERIOR] = "", [GTF_TAG_START] = " start", [GTF_TAG_END] = " end"};

    for (uint32_t at = 0, word; (word = gtf_word(words, at)) != 0; at++)
        if (gtf_is_vertex(word))
            diff_print(text, "%" PRId32 " %" PRId32 "%s%s%s%s%s\n", gtf_x(word), gtf_y(word),
                       tags[gtf_tag_of(word)], word & GTF_CURVE ? " curve" : "",
                       word & GTF_SMOOTH ? " smooth" : "", word & GTF_OFFCURVE ? " offcurve" : "",
                       word & GTF_MBZ ? " mbz" : "");
}

/* The model has the values of the global commands, and a glyph's advance. A NOP is only padding. */
static void add_commands(differ *d, gc_side side, gc_bytes words, bool is_global)
{
    static const char *const names[] = {
        [GTF_COMMAND_ORIGIN] = "origin", [GTF_COMMAND_MINS] = "mins", [GTF_COMMAND_MAXS] = "maxs"};
    const gc_part part = is_global ? GC_PART_HEADER : GC_PART_OTHER;

    for (uint32_t at = 0, word; (word = gtf_word(words, at)) != 0; at++) {
        const uint32_t command = gtf_command_of(word);
        if (!is_global && (gtf_is_vertex(word) || command == GTF_COMMAND_NOP))
            continue;
        if (!is_global && command == GTF_COMMAND_SIZE) {
            add_number(d, side, part, "height", gtf_y(word));
        } else if (is_global ? command == GTF_COMMAND_EM || command == GTF_COMMAND_MINS ||
                                   command == GTF_COMMAND_MAXS
                             : gtf_is_metric(word)) {
            diff_print(&d->text, "%" PRId32 " %" PRId32, gtf_x(word), gtf_y(word));
            add_text(d, side, part, command == GTF_COMMAND_EM ? "em" : names[command], 0);
        } else {
            diff_print(&d->text, "0x%08" PRIX32, word);
            add_text(d, side, part, "word", 0);
        }
    }
}

static void add_gtf_header(comparison *c, gc_side side)
{
    const uint32_t globals = gtf_word(c->fonts[side].bytes, GTF_HEADER_GLOBALS);

    if (globals >= GTF_HEADER_WORDS)
        add_commands(c->d, side, read_words(c, side, globals), true);
}

static void add_gtf_glyph(comparison *c, gc_side side, const gc_glyph *glyph)
{
    const gc_bytes words = read_words(c, side, glyph->start);

    diff_add_item(c->d, side,
                  (diff_item){.part = GC_PART_OUTLINE,
                              .value = words,
                              .print = print_vertices,
                              .traits = DIFF_VITAL});
    add_commands(c->d, side, words, false);
}

static bool follows_from_the_rest(const char *property)
{
    return strcmp(property, "checksum") == 0 || strcmp(property, "member") == 0 ||
           strcmp(property, "members") == 0;
}

static void add_fon_header(differ *d, gc_side side, const gc_font *font)
{
    diff_put(&d->text, gc_bytes_of(font->name ? font->name : ""));
    add_text(d, side, GC_PART_HEADER, "name", DIFF_TEXT);
    add_number(d, side, GC_PART_HEADER, "height", font->em);
    add_number(d, side, GC_PART_HEADER, "ascent", font->ascent);
    add_number(d, side, GC_PART_HEADER, "descent", font->descent);
    for (uint32_t i = 0; i < font->properties.count; i++) {
        const gc_property *const property = &font->properties.items[i];
        if (property->text) {
            diff_put(&d->text, gc_bytes_of(property->text));
            add_text(d, side, GC_PART_HEADER, property->name, DIFF_TEXT);
        } else if (!follows_from_the_rest(property->name)) {
            add_number(d, side, GC_PART_HEADER, property->name, property->number);
        }
    }
}

static void add_fon_glyph(differ *d, gc_side side, const gc_font *font, uint32_t glyph)
{
    const gc_bitmap *const bitmap = &font->bitmaps.items[glyph];

    for (uint32_t y = 0; y < bitmap->height && bitmap->width > 0; y++) {
        const uint8_t *const row = font->pixels.items + bitmap->first_pixel + y * bitmap->width;
        for (uint32_t x = 0; x < bitmap->width; x++)
            diff_put_byte(&d->text, row[x] ? '#' : '.');
        diff_put_byte(&d->text, '\n');
    }
    add_text(d, side, GC_PART_BITMAP, "", DIFF_TEXT);
}

static void compare_headers(comparison *c)
{
    diff_begin_group(c->d, (gc_change_group){.member = c->member, .code = GC_NO_CODE});
    if (!c->fonts[GC_OLD].model || !c->fonts[GC_NEW].model) {
        diff_note_only(c->d, c->fonts[GC_OLD].model ? GC_OLD : GC_NEW,
                       (diff_item){.part = GC_PART_FONT, .traits = DIFF_VITAL});
        return;
    }
    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        if (c->fonts[side].model->format == GTFCHECK_FORMAT_GTF)
            add_gtf_header(c, side);
        else
            add_fon_header(c->d, side, c->fonts[side].model);
    }
    diff_compare_items(c->d);
}

static void compare_glyphs(comparison *c, int32_t code, const gc_drawable glyphs[GC_SIDES])
{
    differ *const d = c->d;

    diff_print(&d->text, "U+%04" PRIX32, (uint32_t)code);
    diff_begin_group(d, (gc_change_group){.member = c->member,
                                          .glyph = diff_string(d->arena, diff_take(&d->text)),
                                          .code = code,
                                          .drawables = {glyphs[GC_OLD], glyphs[GC_NEW]}});
    if (!glyphs[GC_OLD].font || !glyphs[GC_NEW].font) {
        diff_note_only(d, glyphs[GC_OLD].font ? GC_OLD : GC_NEW,
                       (diff_item){.part = GC_PART_GLYPH, .traits = DIFF_VITAL});
        return;
    }
    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        const gc_font *const font = glyphs[side].font;
        const gc_glyph *const glyph = &font->glyphs.items[glyphs[side].glyph];
        add_number(d, side, GC_PART_ADVANCE, "", glyph->advance);
        if (font->format == GTFCHECK_FORMAT_GTF)
            add_gtf_glyph(c, side, glyph);
        else
            add_fon_glyph(d, side, font, glyphs[side].glyph);
    }
    diff_compare_items(d);
}

/* INT32_MAX after the last. */
static int32_t code_at(const gc_font *font, uint32_t glyph)
{
    return font && glyph < font->glyphs.count ? font->glyphs.items[glyph].code : INT32_MAX;
}

void diff_binaries(differ *d, const diff_binary fonts[GC_SIDES], uint32_t member)
{
    comparison c = {.d = d, .fonts = fonts, .member = member};
    uint32_t next[GC_SIDES] = {0};

    compare_headers(&c);
    for (;;) {
        const int32_t old = code_at(fonts[GC_OLD].model, next[GC_OLD]);
        const int32_t new = code_at(fonts[GC_NEW].model, next[GC_NEW]);
        const int32_t code = old < new ? old : new;
        gc_drawable glyphs[GC_SIDES] = {{0}};
        if (code == INT32_MAX)
            return;
        for (gc_side side = GC_OLD; side < GC_SIDES; side++)
            if (code_at(fonts[side].model, next[side]) == code)
                glyphs[side] = (gc_drawable){fonts[side].model, next[side]++};
        compare_glyphs(&c, code, glyphs);
    }
}
