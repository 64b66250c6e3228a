#include "conformance/fuzz/listing.h"

#include <inttypes.h>
#include <stdlib.h>

#include "asm/asm.h"
#include "conformance/suite/scan.h"
#include "conformance/suite/strings.h"

enum {
    WINDOW_MAX = 9, /* lines that go together: a contour, a small glyph, a table */
    WINDOWED_LINES_MAX = 150
};

typedef struct line {
    gc_span span;  /* with its line end */
    gc_bytes text; /* without blanks or comment */
    uint32_t text_offset;
} line;

typedef GC_LIST(line) line_list;

static const gc_bytes nothing = {0};

static bool open_listing(gc_arena *arena, const cf_font *font, cf_font *text)
{
    const gtfcheck_format format =
        strcmp(font->path, ".gtf") == 0 ? GTFCHECK_FORMAT_GTF : GTFCHECK_FORMAT_FON;
    gc_bytes listing = {0};
    const bool is_listed =
        gc_disassemble(arena, cf_file_bytes(font, 0), format, &listing) == GTFCHECK_OK;

    *text = cf_font_of(arena, font->path, listing);
    return is_listed;
}

static bool assemble(gc_arena *arena, const cf_font *text, cf_font *font)
{
    gc_assembly assembly;

    if (gc_assemble(arena, cf_file_bytes(text, 0), &assembly) != GTFCHECK_OK ||
        assembly.errors.count > 0)
        return false;
    *font = cf_font_of(arena, text->path, assembly.bytes);
    return true;
}

/* Those that are not blank. */
static line_list lines_of(gc_arena *arena, const cf_font *text)
{
    const gc_bytes all = cf_file_bytes(text, 0);
    line_list lines = {0};

    for (gc_bytes rest = all; rest.size > 0;) {
        const uint32_t start = (uint32_t)(all.size - rest.size);
        gc_bytes words = cf_trim(cf_take_line(&rest));
        const uint8_t *const comment = words.size > 0 ? memchr(words.data, ';', words.size) : NULL;
        if (comment)
            words.size = (size_t)(comment - words.data);
        if (words.size > 0)
            *GC_APPEND(arena, lines) = (line){{0, start, (uint32_t)(all.size - rest.size) - start},
                                              words,
                                              (uint32_t)(words.data - all.data)};
    }
    return lines;
}

static bool is_row(const line *item)
{
    return item->text.data[0] == '#' || item->text.data[0] == '.';
}

static gc_span part_of(const line *item, size_t offset, size_t length)
{
    return (gc_span){0, item->text_offset + (uint32_t)offset, (uint32_t)length};
}

/* After the rows of the character that starts on this line. */
static uint32_t end_of_character(line_list lines, uint32_t first)
{
    uint32_t end = first + 1;

    while (end < lines.count && is_row(&lines.items[end]))
        end++;
    return end;
}

static gc_span span_of_lines(line_list lines, uint32_t first, uint32_t end)
{
    const gc_span start = lines.items[first].span, last = lines.items[end - 1].span;

    return (gc_span){0, start.offset, last.offset + last.length - start.offset};
}

static void drop_entries(cf_changes *changes, line_list lines)
{
    for (uint32_t i = 0; i < lines.count; i++) {
        const gc_bytes words = lines.items[i].text;
        if (gc_starts_with(words, "char "))
            cf_add_change(changes, span_of_lines(lines, i, end_of_character(lines, i)), nothing);
        else if (gc_starts_with(words, "entry ") || gc_starts_with(words, "slot "))
            cf_add_change(changes, lines.items[i].span, nothing);
    }
}

/* What a FON's header states must follow its characters, so it is best left to be computed. */
static void drop_settings(cf_changes *changes, line_list lines)
{
    for (uint32_t i = 0; i < lines.count; i++)
        if (gc_starts_with(lines.items[i].text, "set ") ||
            gc_starts_with(lines.items[i].text, "codes "))
            cf_add_change(changes, lines.items[i].span, nothing);
}

static void drop_lines(cf_changes *changes, line_list lines)
{
    for (uint32_t i = 1; i < lines.count; i++)
        if (!is_row(&lines.items[i]))
            cf_add_change(changes, lines.items[i].span, nothing);
}

static void drop_windows(cf_changes *changes, line_list lines)
{
    for (uint32_t size = 2; size <= WINDOW_MAX && lines.count <= WINDOWED_LINES_MAX; size++)
        for (uint32_t i = 1; i + size <= lines.count; i++)
            if (!is_row(&lines.items[i]))
                cf_add_change(changes, span_of_lines(lines, i, i + size), nothing);
}

/* The smallest compacted table that rests on no ruling has two entries, but a raw one needs none.
 */
static void make_tables_raw(cf_changes *changes, line_list lines)
{
    for (uint32_t i = 2; i < lines.count; i++) {
        if (!gc_starts_with(lines.items[i].text, "entry ") ||
            gc_starts_with(lines.items[i - 1].text, "entry "))
            continue;
        cf_add_change(changes, part_of(&lines.items[i], 0, strlen("entry")),
                      gc_bytes_of("raw\nslot"));
        while (++i < lines.count && gc_starts_with(lines.items[i].text, "entry "))
            cf_extend_change(changes, part_of(&lines.items[i], 0, strlen("entry")),
                             gc_bytes_of("slot"));
    }
}

/* One row of every character, and one from the ascent or the descent. */
static void drop_rows(cf_changes *changes, line_list lines)
{
    for (uint32_t i = 0; i < lines.count; i++) {
        gc_bytes words = lines.items[i].text;
        const char *const side = cf_take_word(&words, "ascent") ? "ascent" : "descent";
        int32_t rows = 0;
        if ((*side == 'd' && !cf_take_word(&words, side)) ||
            !cf_take_number(&words, INT32_MAX, &rows))
            continue;
        for (int32_t fewer = 1; fewer <= rows; fewer *= 2) {
            cf_add_change(
                changes, lines.items[i].span,
                gc_bytes_of(cf_format(changes->arena, "%s %" PRId32 "\n", side, rows - fewer)));
            for (uint32_t j = 0; j < lines.count; j++) {
                const uint32_t end =
                    gc_starts_with(lines.items[j].text, "char ") ? end_of_character(lines, j) : j;
                if (end <= j + (uint32_t)fewer)
                    continue;
                const uint32_t first = *side == 'a' ? j + 1 : end - (uint32_t)fewer;
                cf_extend_change(changes, span_of_lines(lines, first, first + (uint32_t)fewer),
                                 nothing);
            }
        }
    }
}

/* Replaces the last so many columns of a character. */
static void change_columns(cf_changes *changes, line_list lines, uint32_t character, size_t count,
                           gc_bytes text)
{
    for (uint32_t i = character + 1; i < lines.count && is_row(&lines.items[i]); i++) {
        const line *const row = &lines.items[i];
        (i == character + 1 ? cf_add_change : cf_extend_change)(
            changes, part_of(row, row->text.size - count, count), text);
    }
}

static size_t width_of(line_list lines, uint32_t index)
{
    const bool has_rows = gc_starts_with(lines.items[index].text, "char ") &&
                          index + 1 < lines.count && is_row(&lines.items[index + 1]);

    return has_rows ? lines.items[index + 1].text.size : 0;
}

static void drop_columns(cf_changes *changes, line_list lines)
{
    for (uint32_t i = 0; i < lines.count; i++)
        for (size_t count = 1; count < width_of(lines, i); count *= 2)
            change_columns(changes, lines, i, count, nothing);
}

static void clear_pixels(cf_changes *changes, line_list lines)
{
    for (uint32_t i = 0; i < lines.count; i++)
        for (size_t x = 0; is_row(&lines.items[i]) && x < lines.items[i].text.size; x++)
            if (lines.items[i].text.data[x] == '#')
                cf_add_change(changes, part_of(&lines.items[i], x, 1), gc_bytes_of("."));
}

/* The length of the word at an offset of a line, if that is a decimal number. */
static size_t number_at(const line *item, size_t at)
{
    size_t end = at + (gc_u8(item->text, at) == '-');

    if (at == 0 || item->text.data[at - 1] != ' ' || !gc_is_digit(gc_u8(item->text, end)))
        return 0;
    while (gc_is_digit(gc_u8(item->text, end)))
        end++;
    return end == item->text.size || item->text.data[end] == ' ' ? end - at : 0;
}

static bool has_coordinates(const line *item)
{
    static const char *const statements[] = {"start ", "point ", "end ", "size ", "origin "};

    for (size_t i = 0; i < GC_COUNT(statements); i++)
        if (gc_starts_with(item->text, statements[i]))
            return true;
    return false;
}

static void simplify_operands(cf_changes *changes, line_list lines)
{
    for (uint32_t i = 0; i < lines.count; i++) {
        const line *const item = &lines.items[i];
        for (size_t at = 1; has_coordinates(item) && at < item->text.size; at++) {
            const size_t length = number_at(item, at);
            if (length > 0)
                cf_simplify_number(changes, part_of(item, at, length),
                                   gc_slice(item->text, at, length));
            else if (gc_starts_with(gc_slice(item->text, at, SIZE_MAX), " smooth") ||
                     gc_starts_with(gc_slice(item->text, at, SIZE_MAX), " curve"))
                cf_add_change(changes, part_of(item, at, item->text.data[at + 1] == 's' ? 7 : 6),
                              nothing);
        }
    }
}

static void vary_number(cf_changes *changes, const line *item, gc_choices *choices)
{
    static const int32_t edges[] = {0, 1, -1, 127, 128, 255, 256, -256, 1024, 2047, -2048};
    const int32_t value = gc_one_in(choices, 2) ? edges[gc_choose(choices, GC_COUNT(edges))]
                                                : gc_choose_between(choices, -300, 1000);

    for (size_t at = gc_choose(choices, (uint32_t)item->text.size); at < item->text.size; at++)
        if (number_at(item, at) > 0) {
            cf_add_change(changes, part_of(item, at, number_at(item, at)),
                          gc_bytes_of(cf_format(changes->arena, "%" PRId32, value)));
            return;
        }
}

/* Each line changes in a way that suits its kind. */
static void vary_line(cf_changes *changes, line_list lines, uint32_t index, const cf_font *text,
                      gc_choices *choices)
{
    static const char *const flags[] = {" curve", " smooth", "\nnop"};
    const line *const item = &lines.items[index];
    const gc_bytes whole = gc_slice(cf_file_bytes(text, 0), item->span.offset, item->span.length);
    const bool is_vertex =
        gc_starts_with(item->text, "point ") || gc_starts_with(item->text, "start ");

    if (is_row(item)) {
        const size_t x = gc_choose(choices, (uint32_t)item->text.size);
        cf_add_change(changes, part_of(item, x, 1),
                      gc_bytes_of(item->text.data[x] == '#' ? "." : "#"));
    } else if (width_of(lines, index) > 0) {
        change_columns(
            changes, lines, index, 0,
            gc_slice(gc_bytes_of("#.##..###...####."), gc_choose(choices, 17), SIZE_MAX));
    } else if (is_vertex && gc_one_in(choices, 2)) {
        cf_add_change(changes, part_of(item, item->text.size, 0),
                      gc_bytes_of(flags[gc_choose(choices, GC_COUNT(flags))]));
    } else if (is_vertex && gc_one_in(choices, 2)) {
        cf_add_change(changes, (gc_span){0, item->span.offset, 0}, whole);
    } else if (has_coordinates(item)) {
        vary_number(changes, item, choices);
    }
}

static void vary(cf_changes *changes, const cf_font *text, const cf_font *donor,
                 gc_choices *choices)
{
    const line_list lines = lines_of(changes->arena, text);

    (void)donor;
    for (uint32_t left = 2 + gc_choose(choices, 6); left > 0; left--)
        vary_line(changes, lines, gc_choose(choices, lines.count), text, choices);
}

static bool simplify(cf_changes *changes, const cf_font *text, uint32_t pass)
{
    static void (*const passes[])(cf_changes *, line_list) = {
        drop_settings, drop_entries, drop_lines,   make_tables_raw,   drop_windows,
        drop_rows,     drop_columns, clear_pixels, simplify_operands,
    };

    if (pass < GC_COUNT(passes))
        passes[pass](changes, lines_of(changes->arena, text));
    return pass < GC_COUNT(passes);
}

const cf_editor cf_listing_editor = {open_listing, assemble, vary, simplify};
