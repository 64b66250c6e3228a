/* A glyph's part in the layout and MATH tables. Spec: "Outline Character Data", from "Anchor". */
#include <inttypes.h>

#include "sfd/sections/counts.h"
#include "sfd/sections/forms.h"
#include "sfd/sections/losses.h"
#include "sfd/sections/names.h"
#include "sfd/sections/readers.h"
#include "sfd/sections/repeats.h"
#include "sfd/sections/subtables.h"
#include "sfd/sections/version1.h"
#include "sfd/text/edits.h"
#include "sfd/text/plain_adjustments.h"
#include "sfd/text/spacing.h"
#include "sfd/text/utf7.h"

/* Device tables, a TrueType point's number, or both. */
static uint32_t read_anchor_extras(const sfd_reader *r)
{
    sfd_scanner *const in = r->in;

    if (in->cursor.at == in->cursor.end)
        return 0;
    sfd_require_gap(in, "loses the rest of the line");
    sfd_forbid_tab(in);
    const bool has_tables = sfd_peek(in) == '{';
    uint32_t size = sfd_device_table(in, "x_device");
    size += sfd_device_table(in, "y_device");
    size += size > 0 ? 4 : 0; /* the offsets of both */
    if (!sfd_more(in))
        return size;
    const bool is_apart = sfd_is_blank(in->cursor.at[-1]);
    sfd_short(in);
    if (has_tables && is_apart)
        sfd_report_lost(r, in->token, "a point number that follows device tables");
    return has_tables ? size : sizeof(uint16_t);
}

void sfd_read_anchor_point(const sfd_reader *r)
{
    sfd_anchor anchor = {.line = sfd_line_span(r->in), .glyph = r->at->glyph};

    anchor.name = sfd_use_name(r, SFD_ANCHOR_CLASS, sfd_name(r->in));
    anchor.named = r->in->token;
    anchor.x = sfd_real(r->in);
    anchor.y = sfd_real(r->in);
    anchor.kind = (sfd_anchor_kind)sfd_choice(r->in, "mark basechar baselig basemark entry exit");
    anchor.component = sfd_signed_short(r->in);
    anchor.extra_size = read_anchor_extras(r);
    if (r->at->header->is_subfont)
        sfd_report_lost(r, anchor.line, "every anchor of a CID font");
    if (sfd_takes_notes(r))
        *SFD_NOTE(r, anchors) = anchor;
}

/* Reads as far as the subtable. */
static sfd_entry begin_entry(const sfd_reader *r, sfd_old_lookup *old)
{
    sfd_entry entry = {.line = sfd_line_span(r->in),
                       .glyph = r->at->glyph,
                       .type = (sfd_lookup_type)sfd_argument(r)};

    if (sfd_is_old(r)) {
        *old = sfd_read_old_feature(r);
    } else {
        entry.subtable = sfd_read_subtable(r, entry.type);
        entry.subtable_span = r->in->token;
    }
    return entry;
}

static bool accept_label(const sfd_reader *r, const char *label)
{
    sfd_peek(r->in);
    if (!gc_starts_with(sfd_rest(r->in), label))
        return false;
    sfd_take_sign(r->in, strlen(label));
    return true;
}

static void read_labelled_values(const sfd_reader *r, int16_t values[SFD_ADJUSTMENT_VALUES])
{
    for (size_t i = 0; i < SFD_ADJUSTMENT_VALUES; i++) {
        if (!accept_label(r, sfd_adjustment_labels[i]))
            sfd_expected(r->in, sfd_adjustment_labels[i]);
        values[i] = sfd_signed_short(r->in);
    }
}

/* Says whether it has a device table. */
static bool read_adjustment(const sfd_reader *r, const char *field, int16_t values[4])
{
    static const char *const device_labels[] = {"ddx=", "ddy=", "ddh=", "ddv="};
    static const char *const device_fields[] = {"x_device", "y_device", "advance_device",
                                                "vertical_advance_device"};

    const uint8_t *const start = r->in->cursor.at;
    bool has_table = false;

    sfd_open_group(r->in, field);
    SFD_FIELDS(r->in, "x", "y", "advance", "vertical_advance");
    if (!sfd_take_plain_adjustment(r->in, values))
        read_labelled_values(r, values);
    sfd_forbid_joins(r->in, start);
    if (sfd_peek(r->in) == '[') {
        sfd_read_form(r, "_[");
        for (size_t i = 0; i < GC_COUNT(device_labels); i++)
            if (accept_label(r, device_labels[i]))
                has_table |= sfd_device_table(r->in, device_fields[i]) > 0;
        sfd_expect(r->in, ']');
    }
    sfd_close_group(r->in);
    return has_table;
}

/* The line up to its second glyph, if another that starts so needs only to be noted; else empty. */
static gc_bytes repeatable_start(const sfd_reader *r, const sfd_entry *pair)
{
    static const char keyword[] = "PairPos2: \"";
    const sfd_scanner *const in = r->in;
    const sfd_face *const face = r->at->face;
    const uint32_t subtable = sfd_meaning_of(&face->names, pair->subtable);
    const gc_bytes name = sfd_name_of(&face->names, pair->subtable);
    const gc_bytes line = {in->cursor.line, (size_t)(in->cursor.end - in->cursor.line)};

    if (in->reads_in_full || in->builder || in->cursor.join_count > 0 || in->file.gap ||
        in->cursor.at != in->cursor.end || in->long_string.state != SFD_NO_LONG_STRING ||
        r->recovery->is_in_panic_mode || r->syntax->version.generation == SFD_VERSION_1 ||
        subtable == SFD_NONE ||
        !(face->subtables.items[subtable].asked_types &
          sfd_types_between(SFD_PAIR_POS, SFD_PAIR_POS)))
        return (gc_bytes){0};
    /* A name that needs decoding may have a fault to report each time. */
    const gc_bytes rest = gc_slice(line, strlen(keyword), SIZE_MAX);
    if (!gc_starts_with(line, keyword) || !sfd_is_plain_utf7(name) ||
        !gc_equal(gc_slice(rest, 0, name.size), name) ||
        pair->subtable_span.length != name.size + 2 || gc_u8(rest, name.size + 1) != ' ')
        return (gc_bytes){0};
    return gc_slice(line, 0, strlen(keyword) + name.size + 2);
}

static bool starts_so(const sfd_scanner *in, const uint8_t *line, gc_bytes start)
{
    return in->file.end - line >= (ptrdiff_t)start.size && !memcmp(line, start.data, start.size);
}

/* The last line of a run is left to the full reader, which so has the state that it expects. */
static void take_plain_pairs(const sfd_reader *r, sfd_entry entry)
{
    sfd_scanner *const in = r->in;
    const gc_bytes start = repeatable_start(r, &entry);
    const uint8_t *line = in->cursor.next;

    if (start.size == 0 || !starts_so(in, line, start))
        return;
    for (sfd_plain_pair pair; sfd_match_plain_pair(&in->file, line + start.size, &pair) &&
                              starts_so(in, pair.next, start);
         line = pair.next) {
        const gc_span span = sfd_span(in, line, pair.end);
        entry.subtable_span.offset += span.offset - entry.line.offset;
        entry.line = span;
        entry.mentions = (gc_range){r->at->face->mentions.count, 1};
        memcpy(entry.adjustments, pair.adjustments, sizeof entry.adjustments);
        r->syntax->keyword_span.offset = span.offset;
        sfd_mention_glyph(r, pair.second, sfd_span_ahead(in, pair.second));
        *SFD_NOTE(r, entries) = entry;
    }
    in->cursor.next = line;
}

void sfd_read_positioning(const sfd_reader *r)
{
    sfd_old_lookup old = {0};
    sfd_entry entry = begin_entry(r, &old);

    SFD_FIELDS(r->in, "second");
    if (entry.type == SFD_PAIR_POS)
        entry.mentions = sfd_read_glyph_name(r);
    bool has_table = read_adjustment(r, "adjustment", entry.adjustments[0]);
    if (entry.type == SFD_PAIR_POS) {
        sfd_accept(r->in, '|');
        has_table |= read_adjustment(r, "second_adjustment", entry.adjustments[1]);
        if (has_table)
            sfd_report_lost(
                r, entry.line,
                "the device tables of a pair's first glyph, and gives it those of the second");
    }
    if (!sfd_takes_notes(r))
        return;
    *SFD_NOTE(r, entries) = entry;
    if (sfd_is_old(r))
        sfd_check_old_entry(r, old, &entry);
    else if (entry.type == SFD_PAIR_POS)
        take_plain_pairs(r, entry);
}

void sfd_read_substitution(const sfd_reader *r)
{
    sfd_old_lookup old = {0};
    sfd_entry entry = begin_entry(r, &old);
    const sfd_lookup_type type = entry.type;

    SFD_FIELDS(r->in, "names");
    gc_bytes names = sfd_text(r->in);
    const gc_span span = names.size > 0 ? r->in->token : r->syntax->keyword_span;
    const uint32_t first = r->at->face->mentions.count;

    sfd_retype(r->in, SFD_NODE_GLYPH_NAMES);
    sfd_check_list_size(r, names);

    /* Version 1 puts a semicolon between ligatures that share a line. */
    uint32_t semicolons = 0;
    for (const uint8_t *semicolon;
         sfd_is_old(r) && (semicolon = memchr(names.data, ';', names.size)); semicolons++) {
        const size_t size = (size_t)(semicolon - names.data);
        sfd_mention_glyphs(r, gc_slice(names, 0, size));
        names = gc_slice(names, size + 1, SIZE_MAX);
    }
    sfd_mention_glyphs(r, names);
    if (!sfd_takes_notes(r))
        return;
    entry.mentions = sfd_range_since(first, r->at->face->mentions.count);
    *SFD_NOTE(r, entries) = entry;
    if (sfd_is_old(r) && semicolons == 0)
        sfd_check_old_entry(r, old, &entry);
    if (type == SFD_LIGATURE_SUB && semicolons > 1) {
        r->log->cause = (gc_cause){.grouping = GC_MANY_FAULTS};
        sfd_report(r->log, RULE_SFD_LIGATURE_LIST, span,
                   "the line has %" PRIu32
                   " ligatures, and with more than two the font never opens",
                   semicolons + 1);
    }

    const uint32_t count = entry.mentions.count;
    const bool fits = type == SFD_SINGLE_SUB ? count == 1 : count > 0 || type == SFD_MULTIPLE_SUB;
    if (!fits)
        sfd_report(r->log, RULE_SFD_SUBSTITUTION_COUNT, span,
                   "expected %s glyph, but found %" PRIu32,
                   type == SFD_SINGLE_SUB ? "one" : "at least one", count);
}

static void read_caret(const sfd_reader *r)
{
    sfd_signed_short(r->in);
}

static void check_carets_given_once(const sfd_reader *r)
{
    const gc_span line = sfd_line_span(r->in);
    const gc_span earlier =
        sfd_find_repeat(r, sfd_extend_key(r, 0, r->syntax->block->serial), line);
    if (earlier.length == 0 || sfd_are_same_lines(r->list, earlier, line))
        return;

    r->log->cause = (gc_cause){.grouping = GC_MANY_FAULTS};
    sfd_relate(r->list,
               sfd_report(r->log, RULE_SFD_CARETS_DUPLICATE, r->syntax->keyword_span,
                          "the glyph already has other carets, and only those are generated"),
               earlier, "they are here");
}

void sfd_read_carets(const sfd_reader *r)
{
    if (sfd_is_old(r))
        sfd_skip_old_feature(r);
    const uint8_t *const start = r->in->cursor.at;
    SFD_FIELDS(r->in, "carets");
    sfd_read_counted_items(r, UINT16_MAX, read_caret, "carets");
    sfd_forbid_joins(r->in, start);
    if (sfd_takes_notes(r))
        check_carets_given_once(r);
}

/* name%extender,start overlap,end overlap,full length. */
static void read_math_part(const sfd_reader *r)
{
    const gc_bytes word = sfd_next_word(r->in);
    size_t size = word.size;

    while (size > 0 && word.data[size - 1] != '%')
        size--;
    if (size <= 1) {
        sfd_expected(r->in, "a part, as name%extender,start,end,length");
        return;
    }
    SFD_ITEM(r->in, "glyph", "is_extender", "start_overlap", "end_overlap", "length");
    const gc_bytes name = sfd_take(r->in, size - 1);
    sfd_emit_text(r->in, SFD_NODE_GLYPH_NAME, name);
    sfd_take_sign(r->in, 1);
    sfd_check_bare_name(r, name);
    sfd_mention_glyphs(r, name);
    sfd_integer(r->in, 0, 1);
    for (size_t i = 0; i < 3; i++) {
        sfd_read_form(r, "_,");
        sfd_integer(r->in, INT16_MIN, UINT16_MAX);
    }
}

void sfd_read_math_parts(const sfd_reader *r)
{
    sfd_read_counted_items(r, UINT16_MAX, read_math_part, "parts");
}

static void read_math_kern(const sfd_reader *r)
{
    SFD_ITEM(r->in, "height", "kern");
    sfd_signed_short(r->in);
    sfd_device_table(r->in, "height_device");
    sfd_read_form(r, "_,s");
    sfd_device_table(r->in, "kern_device");
}

void sfd_read_math_kerns(const sfd_reader *r)
{
    sfd_read_counted_items(r, UINT16_MAX, read_math_kern, "pairs of height and kern");
}
