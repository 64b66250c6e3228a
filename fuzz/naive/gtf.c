#include <string.h>

#include "naive.h"

enum {
    MOST_VERTICES = 512,
    MOST_CONTOURS = 32,
    MOST_GLYPHS = 2048,
    OFFSET_MASK = 0xFFFFFF,
    CURVE = 1 << 24,
    OFFCURVE = 1 << 26,
    MBZ = 1 << 27
};

typedef struct reader {
    const uint8_t *data;
    uint32_t words, glyphs;
    int32_t em_width, advance;
    gtfcheck_fuzz_font *font;
    gtfcheck_fuzz_verdict verdict;
} reader;

typedef struct outline {
    uint32_t *vertices, *ends;
    uint32_t vertex_count, contour_count;
} outline;

static bool stop(reader *r, gtfcheck_fuzz_verdict verdict)
{
    r->verdict = verdict;
    return false;
}

static bool reject(reader *r)
{
    return stop(r, GTFCHECK_FUZZ_REJECTED);
}

static uint32_t word(const reader *r, uint32_t at)
{
    const uint8_t *const bytes = r->data + 4 * (size_t)at;
    return bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16 | (uint32_t)bytes[3] << 24;
}

static int32_t coordinate(uint32_t bits)
{
    const int32_t value = (int32_t)(bits & 0xFFF);
    return value > (planted(BUG_GTF_SIGN) ? 2048 : 2047) ? value - 4096 : value;
}

static bool add_vertex(reader *r, outline *shape, uint32_t vertex)
{
    if (vertex >> 28 > 3 || (vertex & MBZ && !planted(BUG_GTF_MBZ)))
        return reject(r);
    if (vertex & OFFCURVE || (shape->vertex_count == MOST_VERTICES && !planted(BUG_GTF_VERTICES)))
        return stop(r, GTFCHECK_FUZZ_UNSUPPORTED);
    shape->vertices[shape->vertex_count++] = vertex;
    if (vertex >> 28 != 3)
        return true;
    if (shape->contour_count == MOST_CONTOURS && !planted(BUG_GTF_CONTOURS))
        return stop(r, GTFCHECK_FUZZ_UNSUPPORTED);
    shape->ends[shape->contour_count++] = shape->vertex_count;
    return true;
}

static void describe(const reader *r, const outline *shape, uint32_t code)
{
    gtfcheck_fuzz_add_glyph(r->font, (int32_t)code, r->advance);
    for (uint32_t contour = 0, i = 0; contour < shape->contour_count; contour++) {
        gtfcheck_fuzz_add_contour(r->font);
        for (; i < shape->ends[contour]; i++) {
            const uint32_t vertex = shape->vertices[i];
            gtfcheck_fuzz_add_point(r->font, coordinate(vertex), coordinate(vertex >> 12),
                                    vertex & CURVE ? GTFCHECK_POINT_QUADRATIC : GTFCHECK_POINT_ON);
        }
    }
}

static bool read_glyph(reader *r, uint32_t at, uint32_t code)
{
    uint32_t vertices[MOST_VERTICES], ends[MOST_CONTOURS];
    outline shape = {.vertices = vertices, .ends = ends};

    if (++r->glyphs > MOST_GLYPHS)
        return stop(r, GTFCHECK_FUZZ_UNSUPPORTED);
    if (at >= r->words)
        return reject(r);
    if (!planted(BUG_GTF_LAST_SIZE) || r->glyphs == 1)
        r->advance = r->em_width;
    for (uint32_t next; (next = word(r, at)) != 0;) {
        if (next >> 24 == 4)
            r->advance = coordinate(next);
        if (next >> 28 != 0 && !add_vertex(r, &shape, next))
            return false;
        if (++at == r->words && !planted(BUG_GTF_UNENDED))
            return reject(r);
    }
    describe(r, &shape, code);
    return true;
}

static bool read_compacted(reader *r, uint32_t at, uint32_t offsets[256])
{
    const uint32_t high = word(r, at - 1) >> 24;
    const int32_t count = 1 + (int32_t)high - (high > 127 && planted(BUG_GTF_LONG_TABLE) ? 256 : 0);

    if ((int64_t)at + count >= r->words)
        return reject(r);
    for (int32_t i = 0, previous = -1; i < count; i++) {
        const uint32_t entry = word(r, at + (uint32_t)i);
        const int32_t index = (int32_t)(entry >> 24);
        if (index < previous || (index == previous && !planted(BUG_GTF_SAME_INDEX)))
            return reject(r);
        offsets[index] = entry & OFFSET_MASK;
        previous = index;
    }
    return count <= 0 || (word(r, at + (uint32_t)count) & OFFSET_MASK) == 0 || reject(r);
}

static bool read_table(reader *r, uint32_t at, bool is_checked, uint32_t offsets[256])
{
    if (at < 3 || (is_checked && at >= r->words - 1))
        return reject(r);
    if ((word(r, at) | word(r, at + 1)) >> 24 != 0)
        return read_compacted(r, at, offsets);
    if (at + 256 > r->words)
        return reject(r);
    for (uint32_t i = 0; i < 256; i++)
        offsets[i] = word(r, at + i) & OFFSET_MASK;
    return true;
}

static bool read_page(reader *r, uint32_t at, uint32_t page)
{
    uint32_t glyphs[256] = {0};
    if (!read_table(r, at, !planted(BUG_GTF_OFFSET), glyphs))
        return false;
    for (uint32_t i = 0; i < 256; i++)
        if (glyphs[i] != 0 && !read_glyph(r, glyphs[i], page << 8 | i))
            return false;
    return true;
}

gtfcheck_fuzz_verdict naive_read_gtf(const uint8_t *data, size_t size, gtfcheck_fuzz_font *font)
{
    reader r = {.data = data, .words = (uint32_t)(size / 4), .font = font};
    uint32_t pages[256] = {0};

    if (size < 12 || size % 4 != 0 || memcmp(data, "BGTF", 4) != 0)
        return GTFCHECK_FUZZ_REJECTED;
    if (word(&r, 1) >> 28 == 0xF)
        return GTFCHECK_FUZZ_UNSUPPORTED;
    for (uint32_t at = word(&r, 2); at < r.words && word(&r, at) != 0; at++)
        if (word(&r, at) >> 24 == 1)
            r.em_width = coordinate(word(&r, at));

    gtfcheck_fuzz_compare(font, GTFCHECK_FUZZ_OUTLINES);
    bool going = read_table(&r, word(&r, 1), true, pages);
    for (uint32_t i = 0; going && i < 256; i++)
        going = pages[i] == 0 || read_page(&r, pages[i], i);
    return r.verdict;
}
