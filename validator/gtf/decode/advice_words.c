#include "gtf/decode/advice.h"
#include "gtf/edits.h"

enum {
    NAMED_STRAYS = 32
};

/* Points outside some bounds: one diagnostic stands for them all. */
typedef struct strays {
    uint32_t count, first;
    int32_t code;
    uint32_t points[NAMED_STRAYS];
} strays;

typedef struct adviser {
    gtf_reporter *out;
    const gtf_layout *layout;
    gtf_box font_box;
    strays outside_font;
    bool noted_offcurve;
    bool skips_broken; /* the faults of contours stand, so a broken one needs no more said */
} adviser;

/* The glyph at hand. */
typedef struct outline {
    const gtf_run *run;
    int32_t code;
    gtf_box box;
    strays outside;
    uint32_t vertex_count, contour_count;
} outline;

/* Inverted bounds have their own report, and no point is held to them. */
static gtf_box usable_box(const gtf_layout *layout, const gtf_commands *commands)
{
    const gtf_box box = gtf_stated_box(layout, commands);
    return gtf_is_inverted(box) ? (gtf_box)GTF_WHOLE_PLANE : box;
}

static void take_command(const adviser *adv, const gtf_run *run, gtf_commands *commands,
                         uint32_t at)
{
    const uint32_t word = gtf_at(adv->layout, at);
    const uint32_t id = gtf_command_of(word);
    const uint32_t before = commands->at[id];

    commands->at[id] = at;
    if (!before)
        return;
    const gc_rule_id rule =
        run == &adv->layout->globals ? RULE_GTF_GLOBAL_REPEATED : RULE_GTF_COMMAND_REPEATED;
    gc_diagnostic *const diagnostic = gtf_report(
        adv->out, (gtf_fault){rule, at, gtf_run_code(adv->layout, run), id},
        "command %" PRIu32 " (%s) is given again; the last counts", id, gtf_command_name(id));
    gtf_relate(adv->out, diagnostic, before, "given before here");
    gtf_drop_word(gtf_safe_if(adv->out, diagnostic, gtf_at(adv->layout, before) == word), run,
                  before);
}

static void advise_on_empty_bounds(const adviser *adv, const gtf_commands *commands, int32_t code)
{
    const gtf_box box = gtf_stated_box(adv->layout, commands);
    if (!gtf_is_inverted(box))
        return;

    gc_diagnostic *const diagnostic = gtf_report(
        adv->out, GTF_FAULT(BOUNDS_EMPTY, commands->at[GTF_COMMAND_MINS], code, box.mins),
        "the bound mins (%" PRId32 ", %" PRId32 ") exceed the maxs (%" PRId32 ", %" PRId32
        "), but there is no outline to bound",
        gtf_x(box.mins), gtf_y(box.mins), gtf_x(box.maxs), gtf_y(box.maxs));
    gtf_relate(adv->out, diagnostic, commands->at[GTF_COMMAND_MAXS], "the maxs");
}

static void add_stray(strays *found, uint32_t at, uint32_t word, int32_t code)
{
    if (found->count == 0) {
        found->first = at;
        found->code = code;
    }
    if (found->count < NAMED_STRAYS)
        found->points[found->count] = word;
    found->count++;
}

static void report_strays(const adviser *adv, const gtf_run *run, const gtf_commands *commands,
                          const strays *found)
{
    if (found->count == 0)
        return;
    const bool of_font = run == &adv->layout->globals;
    const gc_rule_id rule = of_font ? RULE_GTF_OUTSIDE_FONT : RULE_GTF_OUTSIDE_GLYPH;
    const gtf_box box = gtf_stated_box(adv->layout, commands);
    const uint32_t point = found->points[0];
    const bool below = gtf_is_inverted((gtf_box){box.mins, point});
    const gtf_command passed = below ? GTF_COMMAND_MINS : GTF_COMMAND_MAXS;
    const uint32_t bound = below ? box.mins : box.maxs;

    gc_diagnostic *const diagnostic =
        gtf_report(adv->out, (gtf_fault){rule, found->first, found->code, point},
                   "the on-curve point (%" PRId32 ", %" PRId32 ") is beyond the %s's %s (%" PRId32
                   ", %" PRId32 "); points outside the bounds: %" PRIu32,
                   gtf_x(point), gtf_y(point), of_font ? "font" : "glyph", gtf_command_name(passed),
                   gtf_x(bound), gtf_y(bound), found->count);
    gtf_relate(adv->out, diagnostic, commands->at[passed], "the bound");
    /* The count stands for the points that are not named. */
    for (uint32_t i = 1; i < found->count && i <= NAMED_STRAYS; i++)
        gc_add_subject_number(adv->out->list, diagnostic,
                              i < NAMED_STRAYS ? found->points[i] : found->count);
    gtf_mend_bounds(adv->out, diagnostic, run, commands);
}

static void advise_on_points(adviser *adv, outline *glyph, uint32_t first, uint32_t end)
{
    const uint32_t control = gtf_control_flag(adv->layout, first, end);

    for (uint32_t at = first; at < end; at++) {
        const uint32_t word = gtf_at(adv->layout, at);
        if (!gtf_is_vertex(word))
            continue;
        if (!adv->noted_offcurve && (word & (GTF_OFFCURVE | GTF_CURVE)) == GTF_OFFCURVE) {
            adv->noted_offcurve = true;
            gtf_report(adv->out, GTF_FAULT(OFFCURVE_CONTROLS, at, glyph->code, GTF_OFFCURVE),
                       "this font marks control points with Offcurve, as the original converter "
                       "does; the spec marks them with Curve");
        }
        if (word & control)
            continue;
        const bool outside_glyph = !gtf_box_holds(glyph->box, word);
        if (outside_glyph)
            add_stray(&glyph->outside, at, word, glyph->code);
        if (!gtf_box_holds(adv->font_box, word) &&
            !(outside_glyph &&
              gc_may_hide(adv->out->list, RULE_GTF_OUTSIDE_GLYPH, RULE_GTF_OUTSIDE_FONT)))
            add_stray(&adv->outside_font, at, word, glyph->code);
    }
}

static bool is_broken(const adviser *adv, const gtf_run *run, uint32_t first, uint32_t end)
{
    const gtf_layout *const layout = adv->layout;
    const uint32_t before = first > run->start ? gtf_tag_of(gtf_at(layout, first - 1)) : 0;
    bool broken = gtf_tag_of(gtf_at(layout, first)) != GTF_TAG_START ||
                  gtf_tag_of(gtf_at(layout, end - 1)) != GTF_TAG_END ||
                  before == GTF_TAG_INTERIOR || before == GTF_TAG_START ||
                  (end < run->end && gtf_continues_contour(gtf_at(layout, end)));

    for (uint32_t at = first; at < end && !broken; at++)
        broken = gtf_is_undefined(gtf_at(layout, at));
    return broken;
}

static void advise_on_contour(adviser *adv, outline *glyph, uint32_t first, uint32_t end)
{
    uint32_t size = 0;

    for (uint32_t at = first; at < end; at++)
        size += gtf_is_vertex(gtf_at(adv->layout, at));
    glyph->vertex_count += size;
    glyph->contour_count++;

    const bool broken = adv->out->found_error && is_broken(adv, glyph->run, first, end);
    if (broken && adv->skips_broken)
        return;
    advise_on_points(adv, glyph, first, end);
    if (size != 2)
        return;
    gc_diagnostic *const diagnostic = gtf_report(
        adv->out, GTF_FAULT(CONTOUR_SHORT, first, glyph->code, gtf_at(adv->layout, first)),
        "the contour has 2 vertices; it takes 3 to enclose anything");
    if (!broken) {
        gtf_drop_word(gtf_unsafe(adv->out, diagnostic), glyph->run, first);
        gtf_drop_word(gtf_unsafe(adv->out, diagnostic), glyph->run, end - 1);
    }
}

static gtf_commands advise_on_commands(const adviser *adv, const gtf_run *run, int32_t code)
{
    gtf_commands commands = {0};
    bool past_metrics = false;

    for (uint32_t at = run->start; at < run->end; at++) {
        const uint32_t word = gtf_at(adv->layout, at);
        const uint32_t id = gtf_command_of(word);
        if (gtf_tag_of(word) != GTF_TAG_COMMAND || id <= GTF_COMMAND_NOP) {
            past_metrics |= gtf_is_vertex(word);
        } else if (!gtf_is_metric(word)) {
            gc_diagnostic *const diagnostic = gtf_report(
                adv->out, GTF_FAULT(COMMAND_UNKNOWN, at, code, id),
                "command %" PRIu32 " is not defined (0, 1 and 4 to 7 are), and is skipped", id);
            gtf_drop_word(gtf_unsafe(adv->out, diagnostic), run, at);
        } else if (!past_metrics) {
            take_command(adv, run, &commands, at);
        }
    }
    return commands;
}

static void advise_on_glyph(adviser *adv, const gtf_run *run)
{
    const int32_t code = gtf_run_code(adv->layout, run);
    const gtf_commands commands = advise_on_commands(adv, run, code);
    outline glyph = {.run = run, .code = code, .box = usable_box(adv->layout, &commands)};

    for (uint32_t at = run->start; at < run->end;) {
        const uint32_t first = at++;
        if (gtf_is_vertex(gtf_at(adv->layout, first))) {
            at = gtf_end_of_contour(adv->layout, first, run->end);
            advise_on_contour(adv, &glyph, first, at);
        }
    }
    if (glyph.vertex_count == 0 && run->terminated)
        advise_on_empty_bounds(adv, &commands, code);
    report_strays(adv, run, &commands, &glyph.outside);
    if (glyph.vertex_count > GTF_PORTABLE_VERTICES || glyph.contour_count > GTF_PORTABLE_CONTOURS)
        gtf_report(adv->out, GTF_FAULT(GLYPH_LARGE, run->start, code, code),
                   "the glyph has %" PRIu32 " vertices in %" PRIu32
                   " contours; the original loader has room for 512 and 16",
                   glyph.vertex_count, glyph.contour_count);
}

static void advise_on_em(const adviser *adv, uint32_t at)
{
    const uint32_t word = gtf_at(adv->layout, at);

    if (gtf_x(word) <= 0 || gtf_y(word) <= 0)
        gtf_report(adv->out, GTF_FAULT(EM_SIZE, at, GC_NO_CODE, word),
                   "the em size is %" PRId32 " by %" PRId32
                   "; 1024 is used for a side that is not positive",
                   gtf_x(word), gtf_y(word));
}

/* Whether the word is a fault that stands, and so may be the em, damaged. */
static bool may_be_lost_em(const adviser *adv, uint32_t word)
{
    if (gtf_is_vertex(word))
        return gtf_is_unsuppressed(adv->out, RULE_GTF_GLOBAL_VERTEX);
    return gtf_is_unsuppressed(adv->out,
                               gtf_tag_of(word) ? RULE_GTF_TAG : RULE_GTF_COMMAND_RESERVED);
}

static gtf_commands advise_on_globals(const adviser *adv)
{
    const gtf_run *const globals = &adv->layout->globals;
    bool may_be_lost = globals->end == adv->layout->word_count &&
                       gtf_is_unsuppressed(adv->out, RULE_GTF_TRUNCATED);
    gtf_commands commands = {0};

    for (uint32_t at = globals->start; at < globals->end; at++) {
        const uint32_t word = gtf_at(adv->layout, at);
        if (gtf_is_global(word)) {
            take_command(adv, globals, &commands, at);
        } else if (gtf_is_vertex(word) || gtf_is_undefined(word)) {
            may_be_lost |= may_be_lost_em(adv, word);
        } else {
            gc_diagnostic *const diagnostic = gtf_report(
                adv->out, GTF_FAULT(GLOBAL_UNKNOWN, at, GC_NO_CODE, gtf_command_of(word)),
                "global command %" PRIu32 " is not defined (1, 6 and 7 are), and is skipped",
                gtf_command_of(word));
            gtf_drop_word(gtf_unsafe(adv->out, diagnostic), globals, at);
        }
    }
    if (commands.at[GTF_COMMAND_EM])
        advise_on_em(adv, commands.at[GTF_COMMAND_EM]);
    else if (globals->start && !may_be_lost)
        gtf_report(adv->out, GTF_FAULT(EM_MISSING, globals->start, GC_NO_CODE, GTF_COMMAND_EM),
                   "the globals give no em size (command 1), so 1024 is used");
    return commands;
}

void gtf_advise_on_words(gtf_reporter *out)
{
    const gtf_layout *const layout = out->layout;
    adviser adv = {
        .out = out,
        .layout = layout,
        .skips_broken = gtf_is_unsuppressed(out, RULE_GTF_CONTOUR_START) &&
                        gtf_is_unsuppressed(out, RULE_GTF_CONTOUR_END) &&
                        gtf_is_unsuppressed(out, RULE_GTF_TAG) &&
                        gtf_is_unsuppressed(out, RULE_GTF_COMMAND_RESERVED),
    };
    const gtf_commands globals = advise_on_globals(&adv);

    adv.font_box = usable_box(layout, &globals);
    for (uint32_t i = 0; i < layout->runs.count; i++) {
        const gtf_run *const run = &layout->runs.items[i];
        if (!run->surveyed || (run->uses_offcurve && !adv.noted_offcurve))
            advise_on_glyph(&adv, run);
    }
    if (!layout->has_vertices)
        advise_on_empty_bounds(&adv, &globals, GC_NO_CODE);
    report_strays(&adv, &layout->globals, &globals, &adv.outside_font);
}
