/* Multiple masters. Spec: "Multiple Master fonts". */
#include <inttypes.h>

#include "sfd/blocks.h"
#include "sfd/crossrefs.h"
#include "sfd/fonts.h"
#include "sfd/readers.h"
#include "sfd/symbols.h"
#include "sfd/values.h"

void sfd_read_master_counts(sfd_parser *p)
{
    sfd_masters *const mm = &p->masters;

    mm->masters = sfd_read_count(p, 1, UINT16_MAX);
    mm->axes = sfd_read_count(p, 1, UINT16_MAX);
    if (sfd_more(p)) {
        mm->is_apple = sfd_integer(p, 0, 1);
        mm->named = sfd_read_count(p, 0, UINT16_MAX);
    }
    mm->has_counts = true;
}

static void require_counts(sfd_parser *p)
{
    if (!p->masters.has_counts)
        sfd_report(p, RULE_SFD_KEYWORD_MISPLACED, p->keyword_span, "%.*s belongs after MMCounts",
                   GC_QUOTE(sfd_keyword_word(p->keyword)));
    p->masters.has_counts = true;
}

/* Many lists depend on each count, so after one disagrees the count is no longer trusted. */
static void check_against(sfd_parser *p, sfd_count *count, int64_t times, int64_t found,
                          const char *items)
{
    if (p->failed || count->span.length == 0 || count->value * times == found)
        return;
    sfd_check_line_count(p, (sfd_count){count->value * times, count->span}, found, items);
    count->span.length = 0;
}

static int64_t count_reals(sfd_parser *p)
{
    int64_t found = 0;
    for (; sfd_more(p); found++)
        sfd_real(p);
    return found;
}

void sfd_read_axis_names(sfd_parser *p)
{
    int64_t found = 0;

    require_counts(p);
    p->masters.has_names = true;
    while (sfd_word(p).size > 0)
        found++;
    check_against(p, &p->masters.axes, 1, found, "names of axes");
}

void sfd_read_master_values(sfd_parser *p)
{
    sfd_masters *const mm = &p->masters;
    const bool per_axis = p->keyword->argument;

    require_counts(p);
    *(per_axis ? &mm->has_positions : &mm->has_weights) = true;
    const int64_t found = count_reals(p);
    if (!per_axis)
        check_against(p, &mm->masters, 1, found, "weights (one for each master)");
    else if (mm->axes.span.length > 0)
        check_against(p, &mm->masters, mm->axes.value, found,
                      "positions (one for each master on each axis)");
}

static void read_map_point(sfd_parser *p)
{
    sfd_read_form(p, "r=>r");
}

void sfd_read_axis_map(sfd_parser *p)
{
    require_counts(p);
    p->masters.axis_maps++;
    const int64_t axis = sfd_integer(p, 0, UINT16_MAX);
    sfd_check_index(p, axis, p->masters.axes, "axis");
    if (axis >= p->masters.axes.value)
        p->masters.axes.span.length = 0;
    sfd_require_once(p, (uint32_t)axis);
    sfd_read_counted_items(p, UINT16_MAX, read_map_point, "points of the map");
}

void sfd_read_named_instance(sfd_parser *p)
{
    require_counts(p);
    p->masters.named_found++;
    const int64_t index = sfd_integer(p, 0, UINT16_MAX);
    sfd_check_index(p, index, p->masters.named, "named instance");
    if (index >= p->masters.named.value)
        p->masters.named.span.length = 0;
    const int64_t found = count_reals(p);
    check_against(p, &p->masters.axes, 1, found, "coordinates (one for each axis)");
}

void sfd_begin_master(sfd_parser *p)
{
    sfd_begin_face(p);
    p->masters.in_master = true;
}

static void compare_glyph(sfd_parser *p, uint32_t index, sfd_master_glyph *first)
{
    const sfd_glyph *const glyph = &p->face.glyphs.items[index];

    first->last_face = p->face.number;
    first->faces++;
    first->is_settled |= glyph->is_damaged;

    if (first->is_settled ||
        (glyph->shape == first->shape && (glyph->gid == first->gid || p->has_old_gids)))
        return;
    first->is_settled = true;
    gc_diagnostic *const diagnostic = sfd_report_in(
        p, index, RULE_SFD_MASTER_MISMATCH, glyph->named,
        "glyph \"%.*s\" has %s than in an earlier master", GC_QUOTE(sfd_glyph_name(p, index)),
        glyph->shape == first->shape ? "another id"
                                     : "other numbers of contours or points, or other references,");
    sfd_relate(p, diagnostic, first->named, "the earlier one is here");
}

void sfd_end_master(sfd_parser *p)
{
    sfd_masters *const mm = &p->masters;

    sfd_end_face(p);
    mm->in_master = false;
    mm->faces_read++;
    /* Adobe's last font is only a blend of the masters, which FontForge makes again as it likes. */
    if (!mm->is_apple && mm->faces_read > mm->masters.value)
        return;
    mm->faces_compared++;
    mm->lost_names += p->face.lost_names;
    for (uint32_t i = 0; i < p->face.glyphs.count; i++) {
        const sfd_glyph *const glyph = &p->face.glyphs.items[i];
        if (sfd_glyph_name(p, i).size == 0)
            continue;
        const uint32_t symbol = sfd_symbol_for(p, SFD_MASTER_GLYPH, sfd_glyph_name(p, i));
        if (sfd_declare(p, symbol, glyph->named, mm->glyphs.count))
            *GC_APPEND(p->arena, mm->glyphs) = (sfd_master_glyph){
                .symbol = symbol, .named = glyph->named, .gid = glyph->gid, .shape = glyph->shape};
        sfd_master_glyph *const first = &mm->glyphs.items[p->symbols.items[symbol].value];
        if (first->last_face != p->face.number)
            compare_glyph(p, i, first);
    }
}

void sfd_compare_masters(sfd_parser *p)
{
    sfd_masters *const mm = &p->masters;

    if (p->is_incomplete)
        return;
    if (!mm->has_names)
        sfd_check_count(p, mm->axes, 0, "axes on an MMAxis line");
    if (!mm->has_positions)
        sfd_check_count(p, mm->masters, 0, "masters on an MMPositions line");
    if (!mm->has_weights && !mm->is_apple)
        sfd_check_count(p, mm->masters, 0, "masters on an MMWeights line");
    sfd_check_count(p, mm->axes, mm->axis_maps, "MMAxisMap lines");
    sfd_check_count(p, mm->named, mm->named_found, "MMNamedInstance lines");
    sfd_check_count(p, mm->masters, mm->faces_read - (mm->faces_read > 0),
                    "masters beside the blended font");
    for (uint32_t i = 0; i < mm->glyphs.count; i++) {
        const sfd_master_glyph *const glyph = &mm->glyphs.items[i];
        const gc_bytes name = p->symbols.items[glyph->symbol].name;
        if (glyph->faces == mm->faces_compared || glyph->is_settled || sfd_excuse(&mm->lost_names))
            continue;
        gc_set_glyph_name(&p->job->diagnostics,
                          sfd_report(p, RULE_SFD_MASTER_MISMATCH, glyph->named,
                                     "glyph \"%.*s\" is in only %" PRIu32 " of the %" PRIu32
                                     " masters",
                                     GC_QUOTE(name), glyph->faces, mm->faces_compared),
                          name);
    }
}

static void read_master(sfd_parser *p)
{
    sfd_begin_master(p);
    sfd_read_font(p, "EndSplineFont", true);
    sfd_end_master(p);
}

void sfd_read_masters(sfd_parser *p)
{
    sfd_block *const top = p->block;
    sfd_block block = {.scope = IN_MASTERS, .end = "EndMMFonts"};

    if (p->in_subfont || p->masters.in_master || p->is_directory) {
        sfd_fail(p, RULE_SFD_KEYWORD_MISPLACED, p->keyword_span,
                 "BeginMMFonts belongs in the top font of a single file");
        return;
    }
    require_counts(p);
    const sfd_count count = sfd_read_count(p, 0, INT32_MAX);
    sfd_integer(p, 0, INT32_MAX);

    /* EndMMFonts ends the whole file, and the masters speak for the model. */
    top->scope = IN_NOTHING;
    top->is_over = true;
    p->header->is_top = false;
    sfd_open_block(p, &block);
    const int64_t found = sfd_read_fonts(p, read_master);
    sfd_check_count(p, count, found, "fonts");
    if (count.value != found)
        p->masters.masters.span.length = 0;
    sfd_compare_masters(p);
}

/* In an .sfdir the masters have folders of their own, and the top font.props just ends. */
void sfd_read_end_of_master_props(sfd_parser *p)
{
    if (p->is_directory && !p->masters.in_master)
        p->block->is_over = true;
    else
        sfd_report(p, RULE_SFD_KEYWORD_MISPLACED, p->keyword_span,
                   "EndMMFonts belongs after BeginMMFonts");
}
