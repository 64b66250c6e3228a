/* The parts of a font in one file. Spec: "Outline Character Data", "CID keyed fonts". */
#include "sfd/sections/fonts.h"

#include <inttypes.h>

#include "sfd/sections/counts.h"
#include "sfd/sections/names.h"
#include "sfd/sections/readers.h"
#include "sfd/sections/walk.h"
#include "sfd/text/edits.h"

void sfd_begin_face(const sfd_reader *r, uint64_t glyphs)
{
    r->at->face = sfd_add_face(r->font, r->arena, glyphs);
    r->at->face->first_node = r->font->tree.nodes.count;
}

/* A list that grows is copied each time, so these start at the size that is usually needed. */
void sfd_expect_glyphs(const sfd_reader *r, uint64_t glyphs)
{
    sfd_face *const face = r->at->face;

    if (sfd_in_master(r) || face->glyphs.capacity > 0)
        return;
    GC_RESERVE(r->arena, face->glyphs, glyphs);
    GC_RESERVE(r->arena, face->names.list, glyphs);
    GC_RESERVE(r->arena, face->references, glyphs);
    GC_RESERVE(r->arena, face->contours, 2 * glyphs);
}

void sfd_end_face(const sfd_reader *r)
{
    r->at->face->lost.rest |= r->recovery->lost_rest;
}

sfd_header *sfd_begin_header(const sfd_reader *r)
{
    sfd_header *const outer = r->at->header;

    r->at->header = sfd_add_header(r->at->face, r->arena);
    r->at->header->node = SFD_NONE;
    return outer;
}

/* The line must not have been read yet. */
static sfd_setting setting_of_line(const sfd_reader *r)
{
    gc_bytes text = gc_slice(sfd_rest(r->in), r->syntax->keyword->size, SIZE_MAX);

    while (sfd_is_blank(gc_u8(text, 0)))
        text = gc_slice(text, 1, SIZE_MAX);
    if (text.size == 0)
        text.data = r->in->cursor.end;
    sfd_setting setting = {.keyword = r->syntax->keyword,
                           .span = sfd_span(r->in, text.data, r->in->cursor.end),
                           .text = text};
    setting.number = sfd_take_real(&text) / GC_FIXED_ONE;
    return setting;
}

void sfd_read_font_block(const sfd_reader *r, sfd_block *block)
{
    sfd_header *const header = r->at->header;

    sfd_open_block(r->syntax, block);
    header->node = block->node;
    while (sfd_block_line(r)) {
        const bool is_in_header = block->scope == IN_HEADER;
        const sfd_keyword *const keyword = r->syntax->keyword;
        const bool is_setting = keyword && !(keyword->flags & MANY);
        if (is_setting)
            *GC_APPEND(r->arena, header->settings) = setting_of_line(r);
        sfd_read_line(r);
        r->log->part = (gc_bytes){0};
        /* A line that could not be read may have been any that seems to be missing. */
        header->is_disturbed |=
            is_in_header && (!keyword || (r->in->failed && block->scope == IN_HEADER));
        if (is_setting && r->in->failed)
            header->settings.items[header->settings.count - 1].is_damaged = true;
    }
}

/* The place is that of the nearest line of the three, or else of the header's first. */
static void report_missing(const sfd_reader *r, const char *keyword, const char *read_as,
                           const char *beside)
{
    const sfd_header *const header = r->at->header;
    const sfd_setting *const near = sfd_find_setting(header, beside);
    const gc_bytes word = gc_slice(gc_bytes_of(keyword), 0, strlen(keyword) - 1);

    if (sfd_find_setting(header, keyword))
        return;
    gc_diagnostic *const diagnostic =
        sfd_report(r->log, RULE_SFD_HEADER_MISSING, (near ? near : header->settings.items)->span,
                   "the header has no %.*s, which FontForge reads as %s", GC_QUOTE(word), read_as);
    gc_add_subject_name(r->list, diagnostic, word);
}

static void check_required_lines(const sfd_reader *r)
{
    const bool holds_masters = r->font->masters.has_counts && !sfd_in_master(r);

    if (r->font->is_autosave || holds_masters || r->at->header->is_disturbed ||
        r->at->header->settings.count == 0 || sfd_is_cut(r))
        return;
    report_missing(r, "FontName:", "empty", "FullName:");
    report_missing(r, "Ascent:", "0", "Descent:");
    report_missing(r, "Descent:", "0", "Ascent:");
}

void sfd_end_header(const sfd_reader *r)
{
    const sfd_header *const header = r->at->header;

    sfd_check_stale_count(r, header->remaps.declared, header->remaps.found, "Remap lines",
                          GC_FIX_SAFE);
    check_required_lines(r);
}

static bool has_drawings(const sfd_face *face)
{
    for (uint32_t i = 0; i < face->glyphs.count; i++)
        if (face->glyphs.items[i].has_image)
            return true;
    return face->contours.count > 0;
}

/* A positive display size is that of a strike. OnlyBitmaps stays set in fonts that scripts drew. */
static bool may_have_lost_strikes(const sfd_reader *r)
{
    const sfd_setting *const shown = sfd_find_setting(r->at->header, "DisplaySize:");
    const sfd_setting *const only = sfd_find_setting(r->at->header, "OnlyBitmaps:");

    return r->at->face->strikes.count == 0 &&
           ((shown && shown->number > 0) ||
            (only && only->number != 0 && !has_drawings(r->at->face)));
}

void sfd_read_font(const sfd_reader *r, const char *end)
{
    sfd_header *const outer = sfd_begin_header(r);
    sfd_block block = {.scope = IN_HEADER, .end = end};

    sfd_read_font_block(r, &block);
    if (block.scope == IN_HEADER && !sfd_is_cut(r) && !r->in->cursor.held) {
        sfd_report(r->log, RULE_SFD_KEYWORD_MISPLACED, r->syntax->keyword_span,
                   "the font ends without glyphs; expected BeginChars first");
        r->at->face->lost.rest |= r->log->last_error_is_unsuppressed;
    }
    if (sfd_is_cut(r) && may_have_lost_strikes(r))
        sfd_withdraw_last_marker(r->recovery);
    sfd_end_header(r);
    r->at->header = outer;
}

/* In an .sfdir the glyphs are in files of their own, and FontForge reads no body after these. */
static bool leave_header(const sfd_reader *r)
{
    r->syntax->block->scope = IN_TAIL;
    return !r->font->is_directory;
}

static void read_glyphs(const sfd_reader *r, sfd_count count)
{
    const uint32_t before = r->at->face->glyphs.count;
    const uint32_t errors = r->log->errors;
    const uint32_t lost_before = r->at->face->lost.glyphs;
    sfd_block block = {.scope = IN_CHARS, .end = "EndChars"};
    uint32_t headless = 0;

    sfd_open_block(r->syntax, &block);
    while (sfd_block_line(r)) {
        const bool is_headless = !r->syntax->keyword && !r->recovery->is_in_panic_mode &&
                                 sfd_exact_keyword(r->syntax, IN_GLYPH) &&
                                 gc_starts_with(sfd_rest(r->in), "Encoding:");
        sfd_read_line(r);
        if (is_headless)
            sfd_read_headless_glyph(r);
        headless += is_headless;
    }

    const uint32_t found = r->at->face->glyphs.count - before;
    /* The count may or may not take in glyphs that have no StartChar. */
    if (count.value <= 0 || (count.value >= found - headless && count.value <= found) ||
        sfd_is_cut(r) || r->at->face->lost.glyphs != lost_before)
        return;
    const bool may_be_cut = found < count.value && r->in->cursor.held;
    if (may_be_cut)
        sfd_doubt_lost_marker(r->recovery);
    gc_diagnostic *const diagnostic = sfd_report(
        r->log, RULE_SFD_GLYPH_COUNT, count.span,
        "BeginChars declares %" PRId64 " glyphs, but there are %" PRIu32, count.value, found);
    gc_add_subject_number(r->list, diagnostic, count.value);
    if (!may_be_cut && r->log->errors == errors)
        sfd_replace_number(r->list, diagnostic, GC_FIX_SAFE, count.span, found);
}

void sfd_read_begin_chars(const sfd_reader *r)
{
    enum {
        SMALL_GLYPH_BYTES = 256
    };
    const int64_t room = (r->in->file.end - r->in->file.start) / SMALL_GLYPH_BYTES;
    sfd_header *const header = r->at->header;
    sfd_count count = {0};

    header->slots = sfd_read_count(r->in, 0, INT32_MAX);
    if (sfd_more(r->in))
        count = sfd_read_count(r->in, -1, INT32_MAX);
    if (!leave_header(r))
        sfd_report(r->log, RULE_SFD_KEYWORD_MISPLACED, r->syntax->keyword_span,
                   "font.props holds only the header; each glyph has a file of its own");
    /* Some tools write a count of 0. */
    sfd_expect_glyphs(r,
                      (uint64_t)(count.value > 0 && count.value < room ? count.value : room / 2));
    read_glyphs(r, count);
}

void sfd_read_stray_glyphs(const sfd_reader *r)
{
    sfd_report(r->log, RULE_SFD_KEYWORD_MISPLACED, r->syntax->keyword_span,
               "a glyph belongs between BeginChars and EndChars");
    sfd_hold_line(r->in);
    if (r->syntax->block->scope == IN_HEADER) {
        leave_header(r);
        read_glyphs(r, (sfd_count){0});
        return;
    }
    /* After an EndChars that came too early, another may or may not follow. */
    sfd_read_block(r, (sfd_block){.scope = IN_CHARS, .end = "EndChars", .may_lack_end = true});
}

int64_t sfd_read_fonts(const sfd_reader *r, sfd_section *read_font)
{
    int64_t found = 0;

    while (sfd_block_line(r)) {
        if (!r->syntax->keyword && !sfd_exact_keyword(r->syntax, IN_HEADER)) {
            sfd_report_stray_line(r->recovery);
            continue;
        }
        sfd_name_line(r->in, "font");
        sfd_hold_as_opening(r->syntax);
        read_font(r);
        found++;
    }
    return found;
}

static void read_subfont(const sfd_reader *r)
{
    sfd_read_font(r, "EndSubSplineFont");
}

void sfd_read_subfonts(const sfd_reader *r)
{
    const sfd_count count = sfd_read_count(r->in, 0, INT32_MAX);
    sfd_block block = {.scope = IN_SUBFONTS, .end = "EndSubFonts"};

    sfd_read_count(r->in, 0, INT32_MAX);
    if (r->at->header->is_subfont || sfd_in_master(r) || r->font->is_directory) {
        sfd_fail(r->in, RULE_SFD_KEYWORD_MISPLACED, r->syntax->keyword_span,
                 "BeginSubFonts belongs in the top font of a single file");
        return;
    }
    leave_header(r);
    sfd_open_block(r->syntax, &block);
    sfd_check_stale_count(r, count, sfd_read_fonts(r, read_subfont), "subfonts", GC_FIX_UNSAFE);
}

void sfd_read_further_slot(const sfd_reader *r)
{
    sfd_further_slot further = {.slot = (int32_t)sfd_integer(r->in, 0, INT32_MAX)};

    further.to = sfd_read_target(r, SFD_BY_GID);
    if (sfd_takes_notes(r))
        *SFD_NOTE(r, further_slots) = further;
}
