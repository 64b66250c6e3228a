/* The words of one glyph. A fault that stands holds back those that would only follow from it. */
#include "gtf/explain/inquiry.h"

typedef struct outline {
    const gtf_inquiry *inq;
    gtf_reporter *out;
    const gtf_layout *layout;
    const gtf_run *run;
    int32_t code;
    gtf_commands commands;
    uint32_t first_vertex, vertex_count;
    uint32_t moved;      /* a bit for each command that a fix moves to the front */
    bool has_stray_word; /* an undefined one, or a vertex outside any contour */

    uint32_t contour; /* where the open contour starts, or 0 */
    uint32_t contour_size, last_vertex;
    bool damaged; /* the contour has had its report */
    bool unsure;  /* the latest word was a fault, and may be a Start or an End, damaged */
} outline;

static gtf_fault fault_at(const outline *glyph, gc_rule_id rule, uint32_t at)
{
    return (gtf_fault){rule, at, glyph->code, gtf_at(glyph->layout, at)};
}

/* Whether the next vertex needs a contour to be open. Only a few words on are looked at. */
static bool goes_on_after(const outline *glyph, uint32_t at)
{
    for (uint32_t next = at + 1; next < glyph->run->end && next <= at + GTF_COMMAND_MAXS; next++)
        if (gtf_tag_of(gtf_at(glyph->layout, next)) != GTF_TAG_COMMAND)
            return gtf_continues_contour(gtf_at(glyph->layout, next));
    return false;
}

/* Whether the contours are whole without this word. */
static bool is_dispensable(const outline *glyph, uint32_t at)
{
    return (glyph->contour != 0) == goes_on_after(glyph, at);
}

static void retag(gtf_fix fix, uint32_t at, gtf_tag tag)
{
    const uint32_t word = gtf_at(fix.out->layout, at);
    gtf_set_word(fix, at, word - (gtf_tag_of(word) << 28) + ((uint32_t)tag << 28));
}

static void open_contour(outline *glyph, uint32_t at, bool damaged)
{
    glyph->contour = at;
    glyph->contour_size = 0;
    glyph->damaged = damaged;
}

/* Whether there is an open contour to be reported; a stray Start alone has been already. */
static bool lacks_end(const outline *glyph)
{
    return glyph->contour && !glyph->unsure && !(glyph->damaged && glyph->contour_size == 1);
}

static void report_no_end(const outline *glyph, uint32_t at, bool at_start)
{
    gc_diagnostic *const diagnostic = gtf_report(
        glyph->out,
        GTF_FAULT(CONTOUR_END, at, glyph->code, gtf_at(glyph->layout, glyph->last_vertex)),
        "found %s while a contour is open; expected an End vertex (tag 3) first",
        at_start ? "a Start vertex" : "the end of the glyph");
    const gtf_fix fix = gtf_unsafe(glyph->out, diagnostic);

    gtf_relate(glyph->out, diagnostic, glyph->last_vertex, "the contour's last vertex");
    if (glyph->contour != glyph->last_vertex)
        gtf_relate(glyph->out, diagnostic, glyph->contour, "the contour starts here");

    /* A zero with stranded words after it is no terminator, and the rest must not be given up. */
    if (!at_start &&
        (!glyph->run->terminated || gtf_continues_contour(gtf_at(glyph->layout, at + 1))))
        return;
    if (at_start && !goes_on_after(glyph, at))
        retag(fix, at, GTF_TAG_END);
    else if (glyph->contour_size > 1)
        retag(fix, glyph->last_vertex, GTF_TAG_END);
    else if (at_start)
        retag(fix, at, GTF_TAG_INTERIOR);
    else
        gtf_drop_word(fix, glyph->run, glyph->last_vertex);
}

static void report_no_start(const outline *glyph, uint32_t at, uint32_t tag)
{
    const gtf_entry *const entry = &glyph->layout->entries.items[glyph->run->entries.first];
    gc_diagnostic *const diagnostic =
        gtf_report(glyph->out, fault_at(glyph, RULE_GTF_CONTOUR_START, at),
                   "found %s outside a contour; expected a Start vertex (tag 2)",
                   tag == GTF_TAG_END ? "an End vertex (tag 3)" : "an interior vertex (tag 1)");

    if (glyph->last_vertex)
        gtf_relate(glyph->out, diagnostic, glyph->last_vertex, "the contour before ends here");
    else
        gtf_relate(glyph->out, diagnostic, gtf_pointer_of(glyph->layout, entry).at,
                   "the glyph's offset");
    if (goes_on_after(glyph, at))
        retag(gtf_unsafe(glyph->out, diagnostic), at, GTF_TAG_START);
    else
        gtf_drop_word(gtf_unsafe(glyph->out, diagnostic), glyph->run, at);
}

static void explain_vertex(outline *glyph, uint32_t at)
{
    const uint32_t word = gtf_at(glyph->layout, at);
    const uint32_t tag = gtf_tag_of(word);
    bool closes = tag == GTF_TAG_END;

    if (word & GTF_MBZ) {
        gc_diagnostic *const diagnostic =
            gtf_report(glyph->out, fault_at(glyph, RULE_GTF_VERTEX_MBZ, at),
                       "bit 27 must be zero; the word is 0x%08" PRIX32, word);
        gtf_set_word(gtf_unsafe(glyph->out, diagnostic), at, word & ~(uint32_t)GTF_MBZ);
    }
    if (tag == GTF_TAG_START) {
        const bool early = lacks_end(glyph);
        if (early)
            report_no_end(glyph, at, true);
        open_contour(glyph, at, early && gtf_is_unsuppressed(glyph->out, RULE_GTF_CONTOUR_END));
    } else if (!glyph->contour) {
        glyph->has_stray_word = true;
        if (!glyph->unsure)
            report_no_start(glyph, at, tag);
        open_contour(glyph, at,
                     glyph->unsure || gtf_is_unsuppressed(glyph->out, RULE_GTF_CONTOUR_START));
        /* An End with interiors after it is a Start with the wrong tag. */
        closes = closes && gtf_tag_of(gtf_at(glyph->layout, at + 1)) != GTF_TAG_INTERIOR;
    }
    if (glyph->vertex_count++ == 0)
        glyph->first_vertex = at;
    glyph->contour_size++;
    glyph->last_vertex = at;
    glyph->unsure = false;
    if (closes)
        glyph->contour = 0;
}

/* A command goes among the others in order of id, which is how writers put them. */
static void mend_late(outline *glyph, gc_diagnostic *diagnostic, uint32_t at)
{
    const uint32_t word = gtf_at(glyph->layout, at);
    const uint32_t id = gtf_command_of(word);
    const uint32_t given = glyph->commands.at[id];
    uint32_t place = glyph->first_vertex;

    if (given) {
        gtf_drop_word(gtf_safe_if(glyph->out, diagnostic, gtf_at(glyph->layout, given) == word),
                      glyph->run, at);
    } else if (!(glyph->moved >> id & 1)) {
        for (uint32_t later = id + 1; later <= GTF_COMMAND_MAXS; later++)
            if (glyph->commands.at[later] && glyph->commands.at[later] < place)
                place = glyph->commands.at[later];
        gtf_move_word(gtf_safe(glyph->out, diagnostic), glyph->run, at, place);
        glyph->moved |= 1U << id;
    }
}

/* Metrics after one stray vertex are not late: that vertex is the fault. */
static void explain_metric(outline *glyph, uint32_t at)
{
    const uint32_t id = gtf_command_of(gtf_at(glyph->layout, at));
    const bool follows_stray = glyph->vertex_count == 1 && glyph->has_stray_word;

    if (glyph->vertex_count == 0 || (follows_stray && glyph->damaged))
        return;
    gc_diagnostic *const diagnostic = gtf_report(
        glyph->out, GTF_FAULT(COMMAND_LATE, at, glyph->code, id),
        "command %" PRIu32 " follows a vertex; commands 4 to 7 come before the first contour", id);
    gtf_relate(glyph->out, diagnostic, glyph->first_vertex, "the first contour starts here");
    if (is_dispensable(glyph, at))
        mend_late(glyph, diagnostic, at);
    glyph->unsure |= !follows_stray && gtf_is_unsuppressed(glyph->out, RULE_GTF_COMMAND_LATE);
}

/* A glyph that is the tail of another can add only one fault: to start inside a contour. */
static void explain_inner_starts(const outline *glyph, gc_range starts)
{
    const gtf_entry *const entries = glyph->layout->entries.items + starts.first;
    const bool folds = gtf_is_unsuppressed(glyph->out, RULE_GTF_OFFSET_IN_CONTOUR);

    if (!glyph->contour || glyph->unsure ||
        gtf_tag_of(gtf_at(glyph->layout, entries->start)) == GTF_TAG_START)
        return;
    for (uint32_t i = 0; i < (folds ? 1 : starts.count); i++) {
        const gtf_pointer pointer = gtf_pointer_of(glyph->layout, &entries[i]);
        gc_diagnostic *const diagnostic = gtf_report(
            glyph->out, GTF_FAULT(OFFSET_IN_CONTOUR, pointer.at, pointer.code, pointer.subject),
            "the offset of the glyph is word %" PRIu32 ", inside a contour of the glyph for U+%04X",
            pointer.target, (unsigned)glyph->code);
        gc_set_uses(glyph->out->list, diagnostic, folds ? starts.count : 0);
        gtf_relate(glyph->out, diagnostic, pointer.target, "the offset leads here");
        gtf_relate(glyph->out, diagnostic, glyph->contour, "the contour starts here");
    }
}

static void explain_word(outline *glyph, uint32_t at)
{
    const uint32_t word = gtf_at(glyph->layout, at);

    if (gtf_is_vertex(word)) {
        explain_vertex(glyph, at);
    } else if (gtf_is_metric(word)) {
        explain_metric(glyph, at);
    } else if (gtf_is_undefined(word)) {
        gtf_report_undefined(glyph->inq, glyph->run, at, is_dispensable(glyph, at));
        glyph->has_stray_word = true;
        if (gtf_is_known_damage(glyph->inq, at))
            glyph->unsure = glyph->damaged = true;
    }
}

/* Whether the run's lack of a terminator is a fault that stands. */
static bool is_known_cut(const gtf_inquiry *inq, const gtf_run *run)
{
    return !run->terminated && gtf_is_unsuppressed(inq->out, run->end == inq->layout->word_count
                                                                 ? RULE_GTF_TRUNCATED
                                                                 : RULE_GTF_GLYPH_UNTERMINATED);
}

void gtf_explain_outline(const gtf_inquiry *inq, const gtf_run *run)
{
    gtf_layout *const layout = inq->layout;
    outline glyph = {
        .inq = inq,
        .out = inq->out,
        .layout = layout,
        .run = run,
        .code = gtf_run_code(layout, run),
        .commands = gtf_glyph_commands(layout, run),
    };

    for (uint32_t at = run->start, entry = run->entries.first; at < run->end; at++) {
        const gc_range starts = gtf_entries_before(layout, entry, at + 1);
        if (starts.count > 0)
            explain_inner_starts(&glyph, starts);
        entry += starts.count;
        explain_word(&glyph, at);
    }
    if (lacks_end(&glyph) && !is_known_cut(inq, run))
        report_no_end(&glyph, run->end - (run->end == layout->word_count), false);
    if (glyph.vertex_count > 0)
        gtf_explain_bounds(inq, run, &glyph.commands);
    layout->has_vertices |= glyph.vertex_count > 0;
}
