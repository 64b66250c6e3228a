/* The parts of a font in one file. Spec: "Outline Character Data", "CID keyed fonts". */
#include "sfd/fonts.h"

#include <inttypes.h>

#include "sfd/blocks.h"
#include "sfd/readers.h"
#include "sfd/values.h"

enum {
    STANDARD_ASCENT = 800,
    STANDARD_DESCENT = 200
};

void sfd_begin_face(sfd_parser *p)
{
    const sfd_face old = p->face;

    /* The lists keep their memory for the next master. */
    p->face = (sfd_face){
        .number = old.number + 1,
        .first_symbol = p->symbols.count,
        .glyphs = {old.glyphs.items, 0, old.glyphs.capacity},
        .links = {old.links.items, 0, old.links.capacity},
        .gids = {old.gids.items, 0, old.gids.capacity},
        .slots = {old.slots.items, 0, old.slots.capacity},
    };
    p->strikes.count = p->strikes.bitmaps.count = p->strikes.links.count = 0;

    gc_font *const model = p->model;
    if (!model)
        return;
    model->glyphs.count = model->contours.count = model->points.count = 0;
    model->references.count = model->mappings.count = model->pixels.count = 0;
    model->strikes.count = model->bitmaps.count = model->bitmap_references.count = 0;
    model->name = NULL;
    model->ascent = STANDARD_ASCENT;
    model->descent = STANDARD_DESCENT;
    model->em = STANDARD_ASCENT + STANDARD_DESCENT;
}

sfd_header *sfd_begin_header(sfd_parser *p, sfd_header *header, bool is_top)
{
    sfd_header *const outer = p->header;

    *header = (sfd_header){
        .is_top = is_top,
        .layer_count.value = 2,
        .ascent = STANDARD_ASCENT,
        .descent = STANDARD_DESCENT,
    };
    p->header = header;
    return outer;
}

void sfd_end_header(sfd_parser *p)
{
    const sfd_header *const header = p->header;
    const int32_t em = header->ascent + header->descent;

    sfd_check_count(p, header->remaps, header->remaps_found, "Remap lines");
    if (em <= 0)
        sfd_report(p, RULE_SFD_EM_SIZE, header->em_span,
                   "Ascent %" PRId32 " and Descent %" PRId32 " make an em of %" PRId32
                   "; expected more than 0",
                   header->ascent, header->descent, em);
    if (p->model && header->is_top && em > 0) {
        p->model->ascent = header->ascent;
        p->model->descent = header->descent;
        p->model->em = em;
    }
}

void sfd_read_font(sfd_parser *p, const char *end, bool is_top)
{
    sfd_header header;
    sfd_header *const outer = sfd_begin_header(p, &header, is_top);
    sfd_block block = {.scope = IN_HEADER, .end = end};

    sfd_open_block(p, &block);
    while (sfd_block_line(p))
        sfd_read_line(p);
    if (block.scope == IN_HEADER && !p->file.is_cut && !p->cursor.held) {
        sfd_report(p, RULE_SFD_KEYWORD_MISPLACED, p->keyword_span,
                   "the font ends without glyphs; expected BeginChars first");
        p->is_incomplete = true;
    }
    sfd_end_header(p);
    p->header = outer;
}

/* In an .sfdir the glyphs are in files of their own, and FontForge reads no body after these. */
static bool leave_header(sfd_parser *p)
{
    p->block->scope = IN_TAIL;
    return !p->is_directory;
}

static void read_glyphs(sfd_parser *p, sfd_count count)
{
    const uint32_t before = p->face.glyphs.count;
    const uint32_t lost_before = p->face.lost_glyphs;
    sfd_block block = {.scope = IN_CHARS, .end = "EndChars"};

    sfd_open_block(p, &block);
    while (sfd_block_line(p)) {
        const bool is_headless = !p->keyword && !p->skipping && sfd_exact_keyword(p, IN_GLYPH) &&
                                 gc_starts_with(sfd_rest(p), "Encoding:");
        p->face.lost_glyphs += is_headless;
        p->face.lost_names += is_headless;
        sfd_read_line(p);
    }

    const uint32_t found = p->face.glyphs.count - before;
    if (count.value > 0 && count.value != found && !p->file.is_cut &&
        p->face.lost_glyphs == lost_before)
        sfd_report(p, RULE_SFD_GLYPH_COUNT, count.span,
                   "BeginChars declares %" PRId64 " glyphs, but there are %" PRIu32, count.value,
                   found);
}

void sfd_read_begin_chars(sfd_parser *p)
{
    sfd_header *const header = p->header;
    sfd_count count = {0};

    header->slots = sfd_read_count(p, 0, INT32_MAX);
    if (sfd_more(p))
        count = sfd_read_count(p, -1, INT32_MAX);
    if (!p->failed && header->slots.value < header->least_slots.value && !p->is_autosave) {
        gc_diagnostic *const diagnostic =
            sfd_report(p, RULE_SFD_SLOT_COUNT, header->slots.span,
                       "there are %" PRId64 " slots, but the encoding needs at least %" PRId64,
                       header->slots.value, header->least_slots.value);
        sfd_relate(p, diagnostic, header->least_slots.span, "the encoding is named here");
        header->slots_passed = true;
    }
    if (!leave_header(p))
        sfd_report(p, RULE_SFD_KEYWORD_MISPLACED, p->keyword_span,
                   "font.props holds only the header; each glyph has a file of its own");
    read_glyphs(p, count);
}

void sfd_read_stray_glyphs(sfd_parser *p)
{
    sfd_report(p, RULE_SFD_KEYWORD_MISPLACED, p->keyword_span,
               "a glyph belongs between BeginChars and EndChars");
    sfd_hold_line(p);
    if (p->block->scope == IN_HEADER) {
        leave_header(p);
        read_glyphs(p, (sfd_count){0});
        return;
    }
    /* After an EndChars that came too early, another may or may not follow. */
    sfd_read_block(p, (sfd_block){.scope = IN_CHARS, .end = "EndChars", .may_lack_end = true});
}

int64_t sfd_read_fonts(sfd_parser *p, void (*read_font)(sfd_parser *p))
{
    int64_t found = 0;

    while (sfd_block_line(p)) {
        if (!p->keyword && !sfd_exact_keyword(p, IN_HEADER)) {
            sfd_report_stray_line(p);
            continue;
        }
        p->keyword_span = sfd_line_span(p);
        sfd_hold_line(p);
        read_font(p);
        found++;
    }
    return found;
}

static void read_subfont(sfd_parser *p)
{
    sfd_read_font(p, "EndSubSplineFont", false);
}

void sfd_read_subfonts(sfd_parser *p)
{
    const sfd_count count = sfd_read_count(p, 0, INT32_MAX);
    sfd_block block = {.scope = IN_SUBFONTS, .end = "EndSubFonts"};

    sfd_integer(p, 0, INT32_MAX);
    if (p->in_subfont || p->masters.in_master || p->is_directory) {
        sfd_fail(p, RULE_SFD_KEYWORD_MISPLACED, p->keyword_span,
                 "BeginSubFonts belongs in the top font of a single file");
        return;
    }
    leave_header(p);
    p->in_subfont = true;
    sfd_open_block(p, &block);
    sfd_check_count(p, count, sfd_read_fonts(p, read_subfont), "subfonts");
    p->in_subfont = false;
}

void sfd_add_link(sfd_parser *p, sfd_link link)
{
    link.from = p->drawing.glyph;
    if (!p->failed && !p->drawing.in_history)
        *GC_APPEND(p->arena, p->face.links) = link;
}

void sfd_read_further_slot(sfd_parser *p)
{
    sfd_link link = {.kind = SFD_LINK_FURTHER_SLOT, .naming = SFD_BY_GID};

    link.detail = (int32_t)sfd_integer(p, 0, INT32_MAX);
    link.target = sfd_int32(p);
    link.span = p->token;
    sfd_add_link(p, link);
}
