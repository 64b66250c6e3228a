#include "output/excerpt.h"

#include <inttypes.h>

#include "host/escape.h"

enum {
    HEX_ROW = 16,
    GTF_WORD = 4,
    LINE_SHOWN_MAX = 256
};

static void write_marks(FILE *out, int gutter, size_t lead, size_t width, gc_paint mark)
{
    fprintf(out, "%*s | %*s%s^", gutter, "", (int)lead, "", mark.on);
    for (size_t i = 1; i < width; i++)
        fputc('~', out);
    fprintf(out, "%s\n", mark.off);
}

static size_t count_characters(gc_bytes text)
{
    size_t count = 0;
    for (size_t i = 0; i < text.size; i++)
        count += (text.data[i] & 0xC0) != 0x80;
    return count;
}

uint32_t gc_end_column(const gc_location *location)
{
    const gc_bytes fault =
        gc_slice(location->excerpt, location->excerpt_lead, location->excerpt_fault);
    return location->column + (uint32_t)count_characters(fault);
}

static void write_line(FILE *out, const gc_location *location, gc_paint mark)
{
    /* A tab has no fixed width, so it is shown as a space. */
    uint8_t spaced[LINE_SHOWN_MAX];
    const gc_bytes line = {spaced, gc_slice(location->excerpt, 0, sizeof spaced).size};
    for (size_t i = 0; i < line.size; i++)
        spaced[i] = location->excerpt.data[i] == '\t' ? ' ' : location->excerpt.data[i];

    const gc_bytes lead = gc_slice(line, 0, location->excerpt_lead);
    const gc_bytes fault = gc_slice(line, lead.size, location->excerpt_fault);
    const char *const cut = count_characters(lead) + 1 < location->column ? "..." : "";

    const int gutter = fprintf(out, " %4" PRIu32, location->line);
    fprintf(out, " | %s", cut);
    gc_write_bytes(out, GC_FOR_TERMINAL, line);
    fputc('\n', out);
    write_marks(out, gutter, strlen(cut) + gc_terminal_width(lead), gc_terminal_width(fault), mark);
}

/* Cells are little-endian. The fault is from..to, in bytes from the start of the row. */
static void write_row(FILE *out, gc_bytes row, uint32_t offset, size_t cell, size_t from, size_t to,
                      gc_paint mark)
{
    const size_t cell_width = 2 * cell + 1;
    const int gutter = fprintf(out, " %06" PRIX32, offset);

    fputs(" |", out);
    for (size_t at = 0; at < row.size; at += cell) {
        fputc(' ', out);
        for (size_t i = cell; i-- > 0;)
            fprintf(out, "%02X", row.data[at + i]);
    }
    fputc('\n', out);
    const size_t cells = to > from ? (to - 1) / cell - from / cell + 1 : 0;
    write_marks(out, gutter, from / cell * cell_width, cells > 0 ? cells * cell_width - 1 : 1,
                mark);
}

static void write_hex(FILE *out, const gc_location *location, gtfcheck_format format, gc_paint mark)
{
    const gc_bytes bytes = location->excerpt;
    const size_t lead = location->excerpt_lead;
    const size_t end = lead + gc_slice(bytes, lead, location->excerpt_fault).size;
    const bool in_words = format == GTFCHECK_FORMAT_GTF && bytes.size % GTF_WORD == 0;

    for (size_t at = 0; at < bytes.size; at += HEX_ROW) {
        const gc_bytes row = gc_slice(bytes, at, HEX_ROW);
        write_row(out, row, (uint32_t)(location->span.offset - lead + at), in_words ? GTF_WORD : 1,
                  lead > at ? lead - at : 0, gc_slice(row, 0, end > at ? end - at : 0).size, mark);
    }
}

void gc_write_excerpt(FILE *out, const gc_location *location, gtfcheck_format format, gc_paint mark)
{
    if (location->excerpt.size == 0)
        return;
    if (location->line > 0)
        write_line(out, location, mark);
    else
        write_hex(out, location, format, mark);
}
