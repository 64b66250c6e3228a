/* A glyph and what identifies it. Spec: "Outline Character Data". */
#include <inttypes.h>

#include "sfd/sections/layer_place.h"
#include "sfd/sections/layers.h"
#include "sfd/sections/losses.h"
#include "sfd/sections/names.h"
#include "sfd/sections/readers.h"
#include "sfd/sections/walk.h"
#include "sfd/text/edits.h"
#include "sfd/text/spacing.h"

enum {
    NEXT_GID = 65535, /* FontForge's "no id of its own" */
    GLYPH_CLASS_MAX = 7
};

typedef struct glyph_state {
    uint32_t errors, unknown_keywords; /* before it began */
    bool has_encoding, has_width;
} glyph_state;

/* FontForge writes a name with spaces as it is. With a colon, the rest is another line's. */
static gc_bytes read_bare_name(const sfd_reader *r)
{
    const gc_bytes word = sfd_next_word(r->in);
    const gc_bytes rest = sfd_rest(r->in);
    const bool is_one_name =
        word.size == rest.size || !memchr(rest.data + word.size, ':', rest.size - word.size);
    const gc_bytes name = sfd_take(r->in, is_one_name ? rest.size : word.size);

    sfd_emit_text(r->in, SFD_NODE_TEXT, name);
    return name;
}

/* FontForge reads a name whole if it is quoted, and most need no change for that. */
static void check_bare_name(const sfd_reader *r, gc_bytes name)
{
    gc_diagnostic *const diagnostic = sfd_check_bare_name(r, name);
    const gc_span span = r->in->token;

    for (size_t i = 0; diagnostic && i < name.size; i++)
        if (name.data[i] >= 0x80 || name.data[i] == '+' || name.data[i] == '"')
            return;
    gc_add_edit(r->list, diagnostic, GC_FIX_SAFE, (gc_span){span.source, span.offset, 0},
                gc_bytes_of("\""));
    gc_add_edit(r->list, diagnostic, GC_FIX_SAFE,
                (gc_span){span.source, span.offset + span.length, 0}, gc_bytes_of("\""));
}

static sfd_glyph *add_glyph(const sfd_reader *r, gc_bytes name)
{
    sfd_face *const face = r->at->face;
    const uint32_t index = face->glyphs.count;

    gc_require_within(r->arena, GTFCHECK_LIMIT_GLYPHS, (uint64_t)index + 1);
    const uint32_t symbol = sfd_symbol_for(&face->names, SFD_GLYPH_NAME, name);
    sfd_glyph *const glyph = SFD_NOTE(r, glyphs);
    *glyph = (sfd_glyph){
        .name = symbol,
        .header = r->at->header->is_subfont ? face->headers.count - 1 : 0,
        .node = sfd_current_node(r),
        .span = sfd_line_span(r->in),
        .named = name.size > 0 ? r->in->token : r->syntax->keyword_span,
        .slot = -1,
        .code = GC_NO_CODE,
        .gid = -1,
        .contours.first = face->contours.count,
        .references.first = face->references.count,
        .anchors.first = face->anchors.count,
        .kerns.first = face->kerns.count,
        .entries.first = face->entries.count,
    };
    r->at->glyph = index;
    r->log->glyph = name;
    r->log->part = (gc_bytes){0};
    return glyph;
}

static void add_named_glyph(const sfd_reader *r)
{
    const bool is_quoted = sfd_peek(r->in) == '"';
    const gc_bytes name = is_quoted ? sfd_name(r->in) : read_bare_name(r);

    sfd_mark_name(r, SFD_GLYPH_NAME);
    sfd_glyph *const glyph = add_glyph(r, name);
    glyph->has_bare_space = !is_quoted && sfd_first_word(name).size < name.size;
    if (name.size == 0) {
        sfd_fail(r->in, RULE_SFD_GLYPH_NAME_EMPTY, glyph->named,
                 "expected the glyph's name after StartChar");
        r->at->face->lost.names += r->log->last_error_is_unsuppressed;
    } else if (memchr(name.data, '\0', name.size)) {
        sfd_fail(r->in, RULE_SFD_NUL_BYTES, glyph->named, "the name holds a NUL byte");
    } else {
        sfd_declare(&r->at->face->names, glyph->name, glyph->named, r->at->glyph);
        if (!is_quoted && !glyph->has_bare_space)
            check_bare_name(r, name);
    }
}

/* A line that is held belongs to what follows, and a span must not reach its start. */
static uint32_t end_of_last_line(const sfd_scanner *in)
{
    const gc_span line = sfd_line_span(in);
    uint32_t end = line.offset;

    if (!in->cursor.held)
        return end + line.length;
    while (end > 0 && gc_is_line_end(in->file.start[end - 1]))
        end--;
    return end;
}

static void end_glyph(const sfd_reader *r, const glyph_state *state)
{
    sfd_face *const face = r->at->face;
    sfd_glyph *const glyph = sfd_current_glyph(r);
    const bool is_explained = r->log->unsuppressed_errors != state->errors;

    if (!state->has_encoding) {
        if (!is_explained)
            sfd_report(r->log, RULE_SFD_GLYPH_ENCODING_MISSING, glyph->named,
                       "the glyph has no Encoding line");
        face->lost.glyphs += r->log->unsuppressed_errors != state->errors;
    } else if (!state->has_width && !is_explained &&
               r->recovery->unknown_keywords == state->unknown_keywords) {
        sfd_report(r->log, RULE_SFD_GLYPH_WIDTH_MISSING, glyph->named,
                   "the glyph has no Width line");
    }
    glyph->span.length = end_of_last_line(r->in) - glyph->span.offset;
    glyph->contours.count = face->contours.count - glyph->contours.first;
    glyph->references.count = face->references.count - glyph->references.first;
    glyph->anchors.count = face->anchors.count - glyph->anchors.first;
    glyph->kerns.count = face->kerns.count - glyph->kerns.first;
    glyph->entries.count = face->entries.count - glyph->entries.first;
    glyph->is_damaged = r->log->unsuppressed_errors != state->errors;
    r->at->glyph = SFD_NONE;
    r->log->glyph = (gc_bytes){0};
}

static void read_glyph_lines(const sfd_reader *r, uint32_t errors_before)
{
    glyph_state state = {.errors = errors_before,
                         .unknown_keywords = r->recovery->unknown_keywords};
    sfd_block block = {.scope = IN_GLYPH, .end = "EndChar", .state = &state};

    sfd_begin_layers(r);
    sfd_open_block(r->syntax, &block);
    while (sfd_block_line(r)) {
        const uint32_t node = sfd_current_node(r);
        if (r->syntax->keyword || !sfd_read_bare_outline(r))
            sfd_read_line(r);
        if (SFD_BUILDS_TREE(r->in))
            r->font->tree.nodes.items[node].layer = r->at->layer.number;
    }
    sfd_end_layers(r);
    end_glyph(r, &state);
}

void sfd_read_glyph(const sfd_reader *r)
{
    const uint32_t errors = r->log->unsuppressed_errors;

    add_named_glyph(r);
    read_glyph_lines(r, errors);
}

/* Its lines are read like any glyph's, so that a fault among them is found too. */
void sfd_read_headless_glyph(const sfd_reader *r)
{
    r->at->face->lost.names += r->log->last_error_is_unsuppressed;
    sfd_hold_as_opening(r->syntax);
    sfd_resynchronize(r->recovery);
    add_glyph(r, gc_bytes_of(""));

    const uint32_t index = r->at->glyph;
    read_glyph_lines(r, r->log->unsuppressed_errors);
    r->at->face->glyphs.items[index].is_damaged = true;
}

/* One number out of range leaves the others good. */
static int32_t read_identity(const sfd_reader *r, int32_t most, const char *what)
{
    const int64_t value = sfd_integer(r->in, -INT64_MAX, INT64_MAX);

    if (r->in->failed)
        return -1;
    if (value >= -1 && value <= most)
        return (int32_t)value;
    gc_diagnostic *const diagnostic = sfd_report(
        r->log, RULE_SFD_VALUE_RANGE, r->in->token,
        "the %s %" PRId64 " is out of range; expected -1 (none) to %" PRId32, what, value, most);
    gc_add_subject_number(r->list, diagnostic, value);
    return -1;
}

void sfd_read_glyph_encoding(const sfd_reader *r)
{
    sfd_glyph *const glyph = sfd_current_glyph(r);
    glyph_state *const state = r->syntax->block->state;
    const uint32_t errors = r->log->unsuppressed_errors;

    sfd_peek(r->in);
    glyph->encoded = sfd_span(r->in, r->in->cursor.at, r->in->cursor.end);
    /* In a CID font the id is the slot, and FontForge leaves any number where that would be. */
    glyph->slot =
        r->at->header->is_subfont ? sfd_int32(r->in) : read_identity(r, INT32_MAX, "slot");
    glyph->code = read_identity(r, SFD_CODE_MAX, "code point");
    glyph->gid = NEXT_GID;
    if (sfd_more(r->in) || r->in->failed) {
        glyph->gid = read_identity(r, INT32_MAX, "glyph id");
        sfd_retype(r->in, SFD_NODE_OWN_ID);
    }

    /* In a font that has really got that far, 65535 is the next anyway. */
    if (glyph->gid == NEXT_GID)
        glyph->gid = r->at->face->next_gid <= INT32_MAX ? (int32_t)r->at->face->next_gid : -1;
    if (glyph->gid >= r->at->face->next_gid)
        r->at->face->next_gid = (int64_t)glyph->gid + 1;
    if (r->at->header->is_subfont)
        glyph->slot = glyph->gid;
    r->at->face->lost.glyphs +=
        r->log->unsuppressed_errors != errors && (glyph->gid < 0 || r->font->has_old_gids);
    glyph->repeats_encoding = state->has_encoding;
    state->has_encoding = true;
}

static uint32_t read_hex_code(const sfd_reader *r)
{
    const uint32_t code = sfd_hex(r->in);
    if (code > SFD_CODE_MAX && code != UINT32_MAX)
        sfd_fail(r->in, RULE_SFD_VALUE_RANGE, r->in->token,
                 "%" PRIx32 " is no code point; expected at most 10ffff, or ffffffff for none",
                 code);
    return code;
}

/* FontForge looks for another code on the next line, and takes any hexadecimal digit for one. */
static void check_line_after_codes(const sfd_reader *r)
{
    const gc_bytes next = sfd_line_ahead(r->in);
    const uint8_t letter = gc_u8(next, 0) | 0x20;

    if (r->in->failed || letter < 'a' || letter > 'f')
        return;
    gc_diagnostic *const diagnostic =
        sfd_report_swallowing(r, r->syntax->keyword_span, "a hexadecimal digit follows the codes",
                              "Put all further codes on one line, just before Width.");
    if (gc_equal(next, (gc_bytes){r->in->cursor.line,
                                  (size_t)(r->in->cursor.end - r->in->cursor.line)})) {
        sfd_delete_lines(r->list, diagnostic, GC_FIX_SAFE, r->syntax->keyword_span);
    } else if (gc_starts_with(next, "AltUni2: ")) {
        const gc_span end = sfd_span(r->in, r->in->cursor.end, r->in->cursor.end);
        gc_add_edit(
            r->list, diagnostic, GC_FIX_SAFE,
            sfd_span_through(end, sfd_span_ahead(r->in, gc_slice(next, 0, strlen("AltUni2:")))),
            gc_bytes_of(""));
    }
}

/* The newer form is a code, a variation selector or ffffffff, and a reserved number. */
void sfd_read_further_codes(const sfd_reader *r)
{
    const bool has_selectors = sfd_argument(r);

    sfd_open_list(r->in, NULL);
    while (sfd_more(r->in)) {
        SFD_ITEM(r->in, "code", "selector", "reserved");
        const uint32_t code =
            has_selectors ? read_hex_code(r) : (uint32_t)sfd_integer(r->in, -1, SFD_CODE_MAX);
        sfd_further_code further = {
            .span = r->in->token, .glyph = r->at->glyph, .code = code, .selector = SFD_NONE};
        if (has_selectors) {
            sfd_forbid_gap(r->in);
            sfd_expect(r->in, '.');
            further.selector = read_hex_code(r);
            further.selector_span = r->in->token;
            sfd_forbid_gap(r->in);
            sfd_expect(r->in, '.');
            sfd_hex(r->in);
        }
        if (!r->in->failed && code != UINT32_MAX)
            *SFD_NOTE(r, further_codes) = further;
    }
    if (has_selectors)
        check_line_after_codes(r);
}

void sfd_read_width(const sfd_reader *r)
{
    glyph_state *const state = r->syntax->block->state;
    sfd_glyph *const glyph = sfd_current_glyph(r);

    glyph->width = sfd_signed_short(r->in);
    glyph->width_span = r->in->token;
    state->has_width = true;
}

void sfd_read_vertical_width(const sfd_reader *r)
{
    const int16_t width = sfd_signed_short(r->in);

    if (!sfd_takes_notes(r))
        return;
    sfd_current_glyph(r)->vertical_width = width;
    sfd_current_glyph(r)->vertical_width_span = r->in->token;
}

void sfd_read_glyph_flags(const sfd_reader *r)
{
    sfd_glyph *const glyph = r->at->in_history ? NULL : sfd_current_glyph(r);

    if (glyph)
        glyph->flags_line = sfd_line_span(r->in);
    for (int letter; (letter = sfd_peek(r->in)) != SFD_END_OF_LINE;) {
        if (glyph) {
            glyph->is_width_set |= letter == 'W';
            glyph->has_stale_hints |= letter == 'H';
            glyph->has_manual_hints |= letter == 'M';
        }
        if (letter == 'O' || letter == 'I') {
            sfd_accept_flag(r->in, (char)letter, letter == 'O' ? "is_open" : "stale_instructions");
            sfd_retype(r->in, SFD_NODE_EDITOR_STATE);
        } else if (!sfd_accept_flag(r->in, 'W', "width_set") &&
                   !sfd_accept_flag(r->in, 'H', "stale_hints") &&
                   !sfd_accept_flag(r->in, 'M', "manual_hints")) {
            sfd_expected(r->in, "only the letters H, M, W, O and I");
        }
    }
}

void sfd_read_glyph_class(const sfd_reader *r)
{
    const int64_t number = sfd_integer(r->in, 0, GLYPH_CLASS_MAX);

    if (!sfd_takes_notes(r))
        return;
    sfd_current_glyph(r)->glyph_class = (uint8_t)number;
    sfd_current_glyph(r)->class_span = r->in->token;
}

void sfd_read_glyph_script(const sfd_reader *r)
{
    if (sfd_peek(r->in) == '\'')
        sfd_tag(r->in);
    else if (sfd_more(r->in))
        sfd_bare_tag(r->in);
}

/* Of the glyph in a UFO. */
void sfd_read_file_name(const sfd_reader *r)
{
    if (sfd_peek(r->in) == '"') {
        sfd_string(r->in);
    } else if (sfd_more(r->in)) {
        sfd_check_bare_word(r, sfd_text(r->in));
    } else if (!r->in->failed) {
        gc_diagnostic *const diagnostic = sfd_report_swallowing(
            r, r->syntax->keyword_span, "GlifName has no value", "Delete the line.");
        gc_add_edit(r->list, diagnostic, GC_FIX_SAFE, sfd_whole_line_span(r->in), gc_bytes_of(""));
    }
}
