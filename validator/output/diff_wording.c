#include "output/diff_wording.h"

#include <inttypes.h>

enum {
    SHOWN_BYTES_MAX = 100,
    CONTEXT_BYTES = 16
};

static const char *plural(uint64_t count, const char *ending)
{
    return count == 1 ? "" : ending;
}

static uint32_t count_lines(gc_bytes text)
{
    uint32_t count = 0;
    for (gc_bytes line; gc_next_line(&text, &line);)
        count++;
    return count;
}

static size_t shared_start(gc_bytes a, gc_bytes b)
{
    size_t size = 0;
    while (size < a.size && size < b.size && a.data[size] == b.data[size])
        size++;
    return size;
}

static size_t start_of_character(gc_bytes text, size_t at)
{
    for (size_t back = 0; back < 3 && at > 0 && (gc_u8(text, at) & 0xC0) == 0x80; back++)
        at--;
    return at;
}

/* A long line is shown from just before it parts from the other. */
static void show_line(gc_shown_value *value, uint32_t most, gc_bytes line, gc_bytes other,
                      uint32_t number)
{
    if (value->count >= most || value->count == GC_SHOWN_LINES_MAX) {
        value->more++;
        return;
    }
    const bool is_long = line.size > SHOWN_BYTES_MAX || other.size > SHOWN_BYTES_MAX;
    const size_t shared = is_long ? shared_start(line, other) : 0;
    const size_t first =
        start_of_character(line, shared > 2 * CONTEXT_BYTES ? shared - CONTEXT_BYTES : 0);
    const size_t end = start_of_character(line, first + SHOWN_BYTES_MAX);

    value->lines[value->count++] =
        (gc_shown_line){gc_slice(line, first, end - first), number, first > 0, end < line.size};
}

/* Line against line, as suits values of one length. */
static void show_in_step(gc_bytes texts[GC_SIDES], bool numbers, uint32_t most,
                         gc_shown_value shown[GC_SIDES])
{
    gc_bytes old, new;

    for (uint32_t number = 1;
         gc_next_line(&texts[GC_OLD], &old) && gc_next_line(&texts[GC_NEW], &new); number++) {
        if (numbers && gc_equal(old, new))
            continue;
        show_line(&shown[GC_OLD], most, old, new, numbers ? number : 0);
        show_line(&shown[GC_NEW], most, new, old, numbers ? number : 0);
    }
}

static gc_bytes last_line(gc_bytes text)
{
    size_t first = text.size;
    while (first > 0 && text.data[first - 1] != '\n')
        first--;
    return gc_slice(text, first, SIZE_MAX);
}

/* All between the lines that both start with, and those that both end with. */
static void show_middle(gc_bytes texts[GC_SIDES], bool numbers, uint32_t most,
                        gc_shown_value shown[GC_SIDES])
{
    gc_bytes old = texts[GC_OLD], new = texts[GC_NEW], line, other;
    uint32_t skipped = 0;

    for (; gc_next_line(&old, &line) && gc_next_line(&new, &other) && gc_equal(line, other);
         skipped++) {
        texts[GC_OLD] = old;
        texts[GC_NEW] = new;
    }
    while (texts[GC_OLD].size > 0 && texts[GC_NEW].size > 0 &&
           gc_equal(line = last_line(texts[GC_OLD]), last_line(texts[GC_NEW])))
        for (gc_side side = GC_OLD; side < GC_SIDES; side++)
            texts[side].size -= line.size + (texts[side].size > line.size);
    for (gc_side side = GC_OLD; side < GC_SIDES; side++)
        for (uint32_t number = skipped + 1; gc_next_line(&texts[side], &line); number++)
            show_line(&shown[side], most, line, (gc_bytes){0}, numbers ? number : 0);
}

bool gc_show_values(const gc_change *change, uint32_t most, gc_shown_value shown[GC_SIDES])
{
    gc_bytes texts[GC_SIDES];
    uint32_t counts[GC_SIDES];

    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        texts[side] = gc_bytes_of(change->values[side] ? change->values[side] : "");
        counts[side] = count_lines(texts[side]);
        shown[side].count = shown[side].more = 0;
    }
    const bool has_several = counts[GC_OLD] > 1 || counts[GC_NEW] > 1;
    (counts[GC_OLD] == counts[GC_NEW] ? show_in_step : show_middle)(texts, has_several, most,
                                                                    shown);
    return has_several;
}

static void write_shown_line(FILE *out, gc_medium medium, const gc_shown_line *line)
{
    if (line->number > 0)
        fprintf(out, "%2" PRIu32 ": ", line->number);
    fputs(line->lacks_start ? "..." : "", out);
    gc_write_bytes(out, medium, line->text);
    fputs(line->lacks_end ? "..." : "", out);
}

void gc_write_shown_value(FILE *out, gc_medium medium, const gc_shown_value *value,
                          const char *separator)
{
    for (uint32_t i = 0; i < value->count; i++) {
        fputs(i > 0 ? separator : "", out);
        write_shown_line(out, medium, &value->lines[i]);
    }
    if (value->more > 0)
        fprintf(out, "%sand %" PRIu32 " more line%s", separator, value->more,
                plural(value->more, "s"));
}

void gc_write_holder(FILE *out, gc_medium medium, const gc_change_group *group)
{
    if (group->member > 0)
        fprintf(out, "member %" PRIu32 "%s", group->member, group->glyph ? ", " : "");
    if (group->glyph)
        gc_write_text(out, medium, group->glyph);
    else if (group->member == 0)
        fputs("font", out);
}

void gc_write_change(FILE *out, gc_medium medium, const gc_change *change)
{
    const bool subject_says_all = change->subject && change->part == GC_PART_OTHER;

    if (!subject_says_all)
        fprintf(out, "%s%s", gc_part_name(change->part), change->subject ? " " : "");
    if (change->subject)
        gc_write_text(out, medium, change->subject);
    if (change->place) {
        fputs(" (", out);
        gc_write_text(out, medium, change->place);
        fputc(')', out);
    }
    fprintf(out, " %s", gc_change_kind_name(change->kind));
}

void gc_write_diff_caveats(FILE *out, gc_medium medium, const gc_diff_report *report,
                           const char *before, const char *after)
{
    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        const gc_compared_font *const font = &report->fonts[side];
        if (font->errors == 0)
            continue;
        fputs(before, out);
        gc_write_text(out, medium, font->path);
        fprintf(out, " has %" PRIu64 " error%s, so other programs may read it differently%s",
                font->errors, plural(font->errors, "s"), after);
    }
}

static void write_counts(FILE *out, const gc_changes *changes)
{
    uint32_t glyphs = 0;

    if (changes->all.count == 0) {
        fputs("no changes", out);
        return;
    }
    for (uint32_t i = 0; i < changes->groups.count; i++)
        glyphs += changes->groups.items[i].glyph != NULL;
    fprintf(out, "%" PRIu32 " change%s", changes->all.count, plural(changes->all.count, "s"));
    if (glyphs > 0)
        fprintf(out, ", %" PRIu32 " glyph%s touched", glyphs, plural(glyphs, "s"));
    if (changes->losses > 0)
        fprintf(out, ", %" PRIu32 " loss%s", changes->losses, plural(changes->losses, "es"));
    else
        fputs(", no loss", out);
}

void gc_write_diff_totals(FILE *out, const gc_changes *changes)
{
    write_counts(out, changes);
    if (changes->ignored > 0)
        fprintf(out, " (%" PRIu32 " ignored)", changes->ignored);
}

void gc_write_diff_tallies(FILE *out, const gc_changes *changes, const char *before)
{
    for (gc_part part = 0; part < GC_PART_COUNT; part++) {
        const gc_part_tally tally = gc_tally_part(changes, part);
        const char *lead = ": ";
        if (tally.total == 0)
            continue;
        fprintf(out, "%s%s", before, gc_part_name(part));
        for (gc_change_kind kind = GC_ADDED; kind <= GC_CHANGED; kind++) {
            if (tally.kinds[kind] > 0) {
                fprintf(out, "%s%" PRIu32 " %s", lead, tally.kinds[kind],
                        gc_change_kind_name(kind));
                lead = ", ";
            }
        }
        if (tally.losses > 0)
            fprintf(out, " (%" PRIu32 " loss%s)", tally.losses, plural(tally.losses, "es"));
        fputc('\n', out);
    }
}
