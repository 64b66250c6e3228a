#include "sfd/sections/masters.h"

#include "sfd/recover/cuts.h"
#include "sfd/sections/counts.h"
#include "sfd/sections/fonts.h"
#include "sfd/sections/forms.h"
#include "sfd/sections/losses.h"
#include "sfd/sections/readers.h"
#include "sfd/sections/walk.h"
#include "sfd/text/spacing.h"

void sfd_read_master_counts(const sfd_reader *r)
{
    sfd_masters *const mm = &r->font->masters;

    mm->masters = sfd_read_count(r->in, 1, UINT16_MAX);
    mm->axes = sfd_read_count(r->in, 1, UINT16_MAX);
    sfd_forbid_tab(r->in);
    if (sfd_more(r->in)) {
        mm->is_apple = sfd_integer(r->in, 0, 1);
        mm->named = sfd_read_count(r->in, 0, UINT16_MAX);
    }
    mm->has_counts = true;
}

static void require_counts(const sfd_reader *r)
{
    if (!r->font->masters.has_counts)
        sfd_report(r->log, RULE_SFD_KEYWORD_MISPLACED, r->syntax->keyword_span,
                   "%.*s belongs after MMCounts", GC_QUOTE(sfd_keyword_word(r->syntax->keyword)));
    r->font->masters.has_counts = true;
}

/* Many lists depend on each count, so after one disagrees the count is no longer trusted. */
static void check_against(const sfd_reader *r, sfd_count *count, int64_t times, int64_t found,
                          const char *items)
{
    if (r->in->failed || count->span.length == 0 || count->value * times == found)
        return;
    sfd_check_line_count(r, (sfd_count){count->value * times, count->span}, found, items);
    count->span.length = 0;
}

static int64_t count_reals(const sfd_reader *r)
{
    int64_t found = 0;
    for (; sfd_more(r->in); found++)
        sfd_real(r->in);
    return found;
}

void sfd_read_axis_names(const sfd_reader *r)
{
    int64_t found = 0;

    require_counts(r);
    r->font->masters.has_names = true;
    for (; sfd_more(r->in); found++)
        sfd_check_bare_word(r, sfd_word(r->in));
    check_against(r, &r->font->masters.axes, 1, found, "names of axes");
}

void sfd_read_master_values(const sfd_reader *r)
{
    sfd_masters *const mm = &r->font->masters;
    const bool per_axis = sfd_argument(r);

    require_counts(r);
    *(per_axis ? &mm->has_positions : &mm->has_weights) = true;
    const int64_t found = count_reals(r);
    if (!per_axis)
        check_against(r, &mm->masters, 1, found, "weights (one for each master)");
    else if (mm->axes.span.length > 0)
        check_against(r, &mm->masters, mm->axes.value, found,
                      "positions (one for each master on each axis)");
}

static void read_map_point(const sfd_reader *r)
{
    SFD_ITEM(r->in, "blend", "design");
    sfd_read_form(r, "r=!>r");
}

void sfd_read_axis_map(const sfd_reader *r)
{
    require_counts(r);
    r->font->masters.axis_maps++;
    r->at->header->awaits_mac_names = true;
    const int64_t axis = sfd_integer(r->in, 0, UINT16_MAX);
    sfd_check_index(r, axis, r->font->masters.axes, "axis");
    if (axis >= r->font->masters.axes.value)
        r->font->masters.axes.span.length = 0;
    sfd_require_once(r, (uint32_t)axis);
    sfd_read_counted_items(r, UINT16_MAX, read_map_point, "points of the map");
}

void sfd_read_named_instance(const sfd_reader *r)
{
    require_counts(r);
    r->font->masters.named_found++;
    r->at->header->awaits_mac_names = true;
    const int64_t index = sfd_integer(r->in, 0, UINT16_MAX);
    sfd_check_index(r, index, r->font->masters.named, "named instance");
    if (index >= r->font->masters.named.value)
        r->font->masters.named.span.length = 0;
    sfd_open_list(r->in, "coordinates");
    const int64_t found = count_reals(r);
    check_against(r, &r->font->masters.axes, 1, found, "coordinates (one for each axis)");
}

void sfd_begin_master(const sfd_reader *r)
{
    sfd_begin_face(r, sfd_main_face(r->font)->glyphs.count);
}

void sfd_end_master(const sfd_reader *r)
{
    sfd_end_face(r);
    r->at->face = r->font->faces.items[0];
}

void sfd_count_masters(const sfd_reader *r)
{
    const sfd_masters *const mm = &r->font->masters;
    const uint32_t faces = r->font->faces.count - 1;

    if (r->recovery->lost_rest)
        return;
    if (!mm->has_names)
        sfd_check_count(r, mm->axes, 0, "axes on an MMAxis line");
    if (!mm->has_positions)
        sfd_check_count(r, mm->masters, 0, "masters on an MMPositions line");
    if (!mm->has_weights && !mm->is_apple)
        sfd_check_count(r, mm->masters, 0, "masters on an MMWeights line");
    sfd_check_count(r, mm->axes, mm->axis_maps, "MMAxisMap lines");
    sfd_check_count(r, mm->named, mm->named_found, "MMNamedInstance lines");
    sfd_check_count(r, mm->masters, faces - (faces > 0), "masters beside the blended font");
}

static void read_master(const sfd_reader *r)
{
    sfd_begin_master(r);
    sfd_read_font(r, "EndSplineFont");
    sfd_end_master(r);
}

void sfd_read_masters(const sfd_reader *r)
{
    sfd_block *const top = r->syntax->block;
    sfd_block block = {.scope = IN_MASTERS, .end = "EndMMFonts"};

    if (r->at->header->is_subfont || sfd_in_master(r) || r->font->is_directory) {
        sfd_fail(r->in, RULE_SFD_KEYWORD_MISPLACED, r->syntax->keyword_span,
                 "BeginMMFonts belongs in the top font of a single file");
        return;
    }
    require_counts(r);
    const sfd_count count = sfd_read_count(r->in, 0, INT32_MAX);
    sfd_read_count(r->in, 0, INT32_MAX);

    /* EndMMFonts ends the whole file. */
    top->scope = IN_NOTHING;
    top->is_over = true;
    sfd_open_block(r->syntax, &block);
    const int64_t found = sfd_read_fonts(r, read_master);
    sfd_check_count(r, count, found, "fonts");
    if (count.value != found)
        r->font->masters.masters.span.length = 0;
    if (count.value != found && sfd_is_cut(r))
        sfd_withdraw_last_marker(r->recovery);
    sfd_count_masters(r);
}

/* In an .sfdir the masters have folders of their own, and the top font.props just ends. */
void sfd_read_end_of_master_props(const sfd_reader *r)
{
    if (r->font->is_directory && !sfd_in_master(r))
        r->syntax->block->is_over = true;
    else
        sfd_report(r->log, RULE_SFD_KEYWORD_MISPLACED, r->syntax->keyword_span,
                   "EndMMFonts belongs after BeginMMFonts");
}
