#include "sfd/sections/strikes.h"

#include <inttypes.h>

#include "sfd/sections/binary.h"
#include "sfd/sections/counts.h"
#include "sfd/sections/losses.h"
#include "sfd/sections/names.h"
#include "sfd/sections/readers.h"
#include "sfd/sections/walk.h"
#include "sfd/text/spacing.h"

enum {
    /* Of a BDFChar line: slot, width and box, before which may come the id and after it vwidth. */
    BITMAP_NUMBERS_LEAST = 6,
    BITMAP_NUMBERS_MOST = 8,
    PROPERTY_IS_NUMBER = 2,
    PROPERTY_IS_REAL = 16
};

static sfd_strike *current_strike(const sfd_reader *r)
{
    return &r->at->face->strikes.items[r->at->face->strikes.count - 1];
}

static int32_t read_extent(const sfd_reader *r, const char *what)
{
    const int32_t extent = sfd_short(r->in);

    if (extent < 0)
        gc_add_subject_number(
            r->list,
            sfd_report(r->log, RULE_SFD_STRIKE_HEADER, r->in->token,
                       "the strike's %s is negative, so FontForge drops the strike", what),
            extent);
    return extent;
}

static void report_missing_depth(const sfd_reader *r)
{
    const gc_span end = sfd_span(r->in, r->in->cursor.end, r->in->cursor.end);

    if (r->in->failed)
        return;
    gc_diagnostic *const diagnostic =
        sfd_report(r->log, RULE_SFD_STRIKE_HEADER, sfd_line_span(r->in),
                   "the strike has no depth, so FontForge takes the next keyword for its foundry");
    sfd_relate(r->list, diagnostic, sfd_span_ahead(r->in, sfd_leading_word(sfd_line_ahead(r->in))),
               "this line is lost");
    gc_add_edit(r->list, diagnostic, GC_FIX_SAFE, end, gc_bytes_of(" 1"));
}

void sfd_read_strike_into(const sfd_reader *r, sfd_strike_state *state)
{
    sfd_strike strike = {.line = sfd_line_span(r->in),
                         .node = sfd_current_node(r),
                         .depth = 1,
                         .bitmaps.first = r->at->face->bitmaps.count,
                         .references.first = r->at->face->bitmap_references.count};

    strike.size = (int32_t)sfd_integer(r->in, 1, INT16_MAX);
    const gc_span size_span = r->in->token;
    r->log->part = sfd_text_at(r->list, size_span);
    sfd_read_count(r->in, 0, INT32_MAX);
    strike.ascent = read_extent(r, "ascent");
    strike.descent = read_extent(r, "descent");
    if (!sfd_more(r->in))
        report_missing_depth(r);
    if (sfd_next_is_number(r->in)) {
        strike.depth = sfd_int32(r->in);
        if (strike.depth != 1 && strike.depth != 2 && strike.depth != 4 && strike.depth != 8)
            sfd_fail(r->in, RULE_SFD_VALUE_RANGE, r->in->token,
                     "a depth of %" PRId32 " bits is out of range; expected 1, 2, 4 or 8",
                     strike.depth);
    }
    if (!sfd_more(r->in))
        sfd_forbid_trailing_tab(r->in);
    SFD_FIELDS(r->in, "foundry");
    sfd_check_bare_word(r, sfd_text(r->in));
    if (r->at->face->headers.count > 1 && !r->at->header->is_subfont)
        sfd_report_lost(r, strike.line, "the bitmaps of every strike of a CID font");
    r->in->token = size_span;
    sfd_require_once(r, (uint32_t)strike.size << 4 | (uint32_t)strike.depth);

    *state = (sfd_strike_state){.depth = r->in->failed ? 0 : strike.depth};
    if (r->in->failed)
        strike.depth = 1;
    *SFD_NOTE(r, strikes) = strike;
    sfd_read_block(r, (sfd_block){.scope = IN_STRIKE, .end = "EndBitmapFont", .state = state});
}

void sfd_read_strike(const sfd_reader *r)
{
    sfd_strike_state state;
    sfd_read_strike_into(r, &state);
}

/* A name, a type, and a number or quoted text, in which a quote is not escaped. */
static void read_property(const sfd_reader *r)
{
    sfd_name_object_line(r->in, "properties");
    SFD_FIELDS(r->in, "name", "type", "value");
    sfd_check_bare_word(r, sfd_word(r->in));
    const int64_t type = sfd_integer(r->in, 0, PROPERTY_IS_REAL + 3);

    if ((type & ~(int64_t)PROPERTY_IS_REAL) > 3)
        sfd_fail(r->in, RULE_SFD_VALUE_RANGE, r->in->token,
                 "%" PRId64 " is no type of property; expected 0 to 3, or 16 to 19", type);
    if (type & PROPERTY_IS_NUMBER) {
        sfd_integer(r->in, INT32_MIN, UINT32_MAX);
        return;
    }
    if (sfd_peek(r->in) != '"')
        sfd_expected(r->in, "a string in double quotes");
    const gc_bytes text = sfd_text(r->in);
    sfd_check_text_size(r, text);
    if (text.size < 2 || text.data[text.size - 1] != '"')
        sfd_fail(r->in, RULE_SFD_STRING_UNCLOSED, r->in->token, "this string is never closed");
    sfd_forbid_trailing_gap(r->in, "takes the closing quote for part of the text");
}

void sfd_read_strike_properties(const sfd_reader *r)
{
    const sfd_count count = sfd_read_count(r->in, 0, INT32_MAX);
    sfd_block block = {.scope = IN_PROPERTIES, .end = "BDFEndProperties"};
    int64_t found = 0;
    bool all_counted = true;

    sfd_open_block(r->syntax, &block);
    for (; sfd_block_line(r); found++) {
        read_property(r);
        all_counted &= sfd_end_line(r->in);
        sfd_end_like_line(r);
    }
    if (all_counted)
        sfd_check_stale_count(r, count, found, "properties", GC_FIX_SAFE);
    sfd_stop_hiding(r->log);
}

typedef struct pixel_reader {
    const sfd_reader *r;
    int32_t depth;
    uint32_t width, column;
    uint8_t greatest;
} pixel_reader;

/* At depth 1 a byte has eight pixels, high bit first, and rows are padded; otherwise it has one. */
static void take_pixels(void *context, uint8_t byte)
{
    pixel_reader *const reader = context;
    const sfd_reader *const r = reader->r;

    if (reader->depth > 1) {
        reader->greatest = byte > reader->greatest ? byte : reader->greatest;
        if (r->keeps_drawings)
            *SFD_NOTE(r, pixels) = sfd_ink_level(byte, reader->depth);
        return;
    }
    for (uint32_t bit = 0x80; bit != 0 && reader->column < reader->width;
         bit >>= 1, reader->column++)
        *SFD_NOTE(r, pixels) = byte & bit ? 255 : 0;
    reader->column %= reader->width;
}

/* FontForge may give a row of no pixels a byte all the same. */
static bool read_empty_rows(const sfd_reader *r, gc_bitmap *bitmap)
{
    const sfd_cursor here = r->in->cursor;
    const sfd_count size = {bitmap->height, sfd_line_span(r->in)};
    const bool has_data =
        sfd_continue_line(r->in, SFD_ENCODED) && !sfd_exact_keyword(r->syntax, IN_STRIKE);

    r->in->cursor = here;
    bitmap->width = bitmap->height = 0;
    return !has_data || sfd_read_binary(r, size, NULL);
}

static bool read_pixels(const sfd_reader *r, const gc_bitmap *bitmap, int32_t depth)
{
    const int64_t row = depth == 1 ? (bitmap->width + 7) / 8 : bitmap->width;
    const gc_span line = sfd_line_span(r->in);
    pixel_reader reader = {.r = r, .depth = depth, .width = bitmap->width};
    const sfd_sink sink = {take_pixels, &reader};

    if (!sfd_read_binary(r, (sfd_count){row * bitmap->height, line},
                         r->keeps_drawings || depth > 1 ? &sink : NULL))
        return false;
    if (reader.greatest >> depth != 0)
        sfd_report(r->log, RULE_SFD_VALUE_RANGE, line,
                   "a pixel has the value %d, but a depth of %" PRId32 " allows at most %d",
                   reader.greatest, depth, (1 << depth) - 1);
    return true;
}

static size_t count_words(const sfd_reader *r)
{
    sfd_scanner *const in = r->in;
    const uint8_t *const start = in->cursor.at;
    const size_t size = sfd_rest(in).size;
    size_t count = 0;

    if (!in->reads_in_full && size < SFD_WINDOW && sfd_can_load(in, start, SFD_WINDOW)) {
        const sfd_window window = sfd_window_at(start, start + SFD_WINDOW);
        const uint64_t blanks = sfd_bytes_of(&window, ' ') | sfd_bytes_of(&window, '\t');
        const uint64_t words = ~blanks & sfd_before((uint64_t)1 << size);
        return sfd_count_bits(words & ~(words << 1));
    }
    for (; count <= BITMAP_NUMBERS_MOST && sfd_more(in); count++)
        in->cursor.at += sfd_next_word(in).size;
    in->cursor.at = start;
    return count;
}

/* A blank glyph from a BDF file has a box that ends just before it starts. */
static void read_box(const sfd_reader *r, gc_bitmap *bitmap)
{
    const int64_t left = sfd_integer(r->in, INT16_MIN, INT16_MAX);
    const int64_t right = sfd_integer(r->in, left - 1, INT16_MAX);
    const int64_t bottom = sfd_integer(r->in, INT16_MIN, INT16_MAX);
    const int64_t top = sfd_integer(r->in, bottom - 1, INT16_MAX);

    bitmap->left = (int32_t)left;
    bitmap->top = (int32_t)top + 1;
    bitmap->width = (uint32_t)(right - left + 1);
    bitmap->height = (uint32_t)(top - bottom + 1);
}

/* Whether the data from there to the cursor is all zeros. */
static bool is_blank_since(const sfd_scanner *in, const uint8_t *at)
{
    while (at < in->cursor.next && (*at == 'z' || sfd_is_blank(*at) || gc_is_line_end(*at)))
        at++;
    return at >= in->cursor.next;
}

void sfd_read_bitmap(const sfd_reader *r)
{
    const size_t numbers = count_words(r);
    const bool has_gid = numbers > BITMAP_NUMBERS_LEAST;
    sfd_strike_state *const state = r->syntax->block->state;
    sfd_bitmap bitmap = {.naming = has_gid ? SFD_BY_GID : SFD_BY_SLOT, .node = sfd_current_node(r)};

    if (numbers < BITMAP_NUMBERS_LEAST)
        sfd_fail(r->in, RULE_SFD_SYNTAX, sfd_line_span(r->in),
                 "expected an id, a slot, a width and four sides, but found only %zu values",
                 numbers);
    bitmap.of = sfd_read_target(r, bitmap.naming);
    if (has_gid) {
        if (sfd_integer(r->in, -1, INT32_MAX) < 0)
            bitmap.missing_slot = r->in->token;
        sfd_recast(r->in, SFD_NODE_COPY, "slot");
    }
    bitmap.image.advance = sfd_short(r->in);
    read_box(r, &bitmap.image);
    if (sfd_more(r->in))
        sfd_short(r->in);
    else
        sfd_forbid_trailing_tab(r->in);

    if (!sfd_end_line(r->in) || state->depth == 0) {
        r->at->face->lost.bitmaps += r->log->last_error_is_unsuppressed;
        sfd_enter_panic_mode(r->recovery);
        return;
    }
    bitmap.image.first_pixel = r->at->face->pixels.count;
    const gc_span line = sfd_line_span(r->in);
    const uint8_t *const data = r->in->cursor.next;
    const bool is_empty = bitmap.image.width == 0 || bitmap.image.height == 0;
    r->log->hidden_in_block = state->hidden;
    const bool fits =
        is_empty ? read_empty_rows(r, &bitmap.image) : read_pixels(r, &bitmap.image, state->depth);
    sfd_stop_hiding(r->log);
    if (fits) {
        state->misfits = 0;
        bitmap.lines = sfd_span_through(line, sfd_line_span(r->in));
        /* FontForge writes -1 for a glyph that it leaves out or has no slot for, and drops the
         * bitmap on loading. */
        if (bitmap.of.number == -1 && has_gid && is_blank_since(r->in, data))
            return;
        if (bitmap.missing_slot.length > 0 && is_blank_since(r->in, data))
            bitmap.missing_slot = (gc_span){0};
    } else {
        bitmap.image.width = bitmap.image.height = 0;
        /* When one bitmap after another has the wrong size, it is the depth that is wrong. */
        if (++state->misfits == SFD_MISFITS_MAX)
            state->hidden = gc_hiding_severity(r->list, r->log->last_error_rule);
    }
    *SFD_NOTE(r, bitmaps) = bitmap;
    current_strike(r)->bitmaps.count++;
}

void sfd_read_bitmap_reference(const sfd_reader *r)
{
    sfd_bitmap_reference link = {.ranks = {SFD_NONE, SFD_NONE}};

    for (size_t i = 0; i < 2; i++)
        link.ends[i] = sfd_read_target(r, SFD_BY_GID);
    link.x = (int32_t)sfd_integer(r->in, INT16_MIN, INT16_MAX);
    link.y = (int32_t)sfd_integer(r->in, INT16_MIN, INT16_MAX);
    sfd_choice(r->in, "N S");
    sfd_recast(r->in, SFD_NODE_EDITOR_STATE, "selection");
    if (!sfd_end_line(r->in))
        return;
    *SFD_NOTE(r, bitmap_references) = link;
    current_strike(r)->references.count++;
}
