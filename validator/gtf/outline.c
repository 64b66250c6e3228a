/* GTF spec, "For each glyph word" to "Command 0 will come following the last contour". */
#include "gtf/decoder.h"

typedef struct outline {
    gtf_decoder *dec;
    const gtf_run *run;
    gtf_commands commands;
    gtf_strays strays;
    uint32_t first_vertex, vertex_count, contour_count;

    uint32_t contour; /* where the open contour starts, or 0 */
    uint32_t contour_size, last_vertex;
    bool damaged; /* the contour has had its report, so what follows from that is not a fault */
    bool unsure;  /* the latest word was a fault, and may be a Start or an End, damaged */
} outline;

/* The flag that marks the controls of the contour in these words; SPEC-NOTES.md has the reason. */
uint32_t gtf_control_flag(const gtf_decoder *dec, uint32_t first, uint32_t end)
{
    for (uint32_t at = first; at < end; at++) {
        const uint32_t word = gtf_at(dec, at);
        if (gtf_is_vertex(word) && (word & (GTF_OFFCURVE | GTF_CURVE)) == GTF_OFFCURVE)
            return GTF_OFFCURVE;
    }
    return GTF_CURVE;
}

static void add_stray(gtf_strays *strays, uint32_t at, int32_t code)
{
    if (strays->count++ == 0) {
        strays->first = at;
        strays->code = code;
    }
}

static void check_points(outline *glyph, uint32_t end)
{
    gtf_decoder *const dec = glyph->dec;
    const uint32_t control = gtf_control_flag(dec, glyph->contour, end);
    const gtf_box box = gtf_box_of(dec, &glyph->commands);

    for (uint32_t at = glyph->contour; at < end; at++) {
        const uint32_t word = gtf_at(dec, at);
        if (!gtf_is_vertex(word))
            continue;
        if (!dec->noted_offcurve && (word & (GTF_OFFCURVE | GTF_CURVE)) == GTF_OFFCURVE) {
            dec->noted_offcurve = true;
            gtf_report(dec, RULE_GTF_OFFCURVE_CONTROLS, at,
                       "this font marks control points with Offcurve, as the original converter "
                       "does; the spec marks them with Curve");
        }
        if (word & control)
            continue;
        if (!gtf_box_holds(box, word))
            add_stray(&glyph->strays, at, dec->code);
        else if (!gtf_box_holds(dec->font_box, word))
            add_stray(&dec->font_strays, at, dec->code);
    }
}

static void close_contour(outline *glyph, uint32_t at)
{
    /* If the contour goes on, this End is the fault, and the next word will say so. */
    const uint32_t next = at + 1 < glyph->run->end ? gtf_tag_of(gtf_at(glyph->dec, at + 1)) : 0;
    const bool goes_on = next == GTF_TAG_INTERIOR || next == GTF_TAG_END;

    if (!glyph->damaged && !goes_on) {
        if (glyph->contour_size == 2)
            gtf_report(glyph->dec, RULE_GTF_CONTOUR_SHORT, glyph->contour,
                       "the contour has 2 vertices; it takes 3 to enclose anything");
        check_points(glyph, at + 1);
    }
    glyph->contour = 0;
}

static void open_contour(outline *glyph, uint32_t at, bool damaged)
{
    glyph->contour = at;
    glyph->contour_size = 0;
    glyph->contour_count++;
    glyph->damaged = damaged;
}

/* Whether there is an open contour to be reported; a stray Start alone has been already. */
static bool lacks_end(const outline *glyph)
{
    return glyph->contour && !glyph->unsure && !(glyph->damaged && glyph->contour_size == 1);
}

static void report_no_end(outline *glyph, uint32_t at, const char *found)
{
    gc_diagnostic *const diagnostic =
        gtf_report(glyph->dec, RULE_GTF_CONTOUR_END, at,
                   "found %s while a contour is open; expected an End vertex (tag 3) first", found);
    gtf_relate(glyph->dec, diagnostic, glyph->last_vertex, "the contour's last vertex");
    if (glyph->contour != glyph->last_vertex)
        gtf_relate(glyph->dec, diagnostic, glyph->contour, "the contour starts here");
}

static void report_no_start(outline *glyph, uint32_t at, uint32_t tag)
{
    gc_diagnostic *const diagnostic =
        gtf_report(glyph->dec, RULE_GTF_CONTOUR_START, at,
                   "found %s outside a contour; expected a Start vertex (tag 2)",
                   tag == GTF_TAG_END ? "an End vertex (tag 3)" : "an interior vertex (tag 1)");
    if (glyph->last_vertex)
        gtf_relate(glyph->dec, diagnostic, glyph->last_vertex, "the contour before ends here");
    else
        gtf_relate(glyph->dec, diagnostic, gtf_entry_place(glyph->dec, glyph->run->entries),
                   "the glyph's offset");
}

static void check_vertex(outline *glyph, uint32_t at)
{
    const uint32_t word = gtf_at(glyph->dec, at);
    const uint32_t tag = gtf_tag_of(word);
    bool closes = tag == GTF_TAG_END;

    if (word & GTF_MBZ)
        gtf_report(glyph->dec, RULE_GTF_VERTEX_MBZ, at,
                   "bit 27 must be zero; the word is 0x%08" PRIX32, word);
    if (tag == GTF_TAG_START) {
        const bool early = lacks_end(glyph);
        if (early)
            report_no_end(glyph, at, "a Start vertex");
        open_contour(glyph, at, early);
    } else if (!glyph->contour) {
        if (!glyph->unsure)
            report_no_start(glyph, at, tag);
        open_contour(glyph, at, true);
        /* An End with interiors after it is a Start with the wrong tag. */
        closes = closes && gtf_tag_of(gtf_at(glyph->dec, at + 1)) != GTF_TAG_INTERIOR;
    }
    if (glyph->vertex_count++ == 0)
        glyph->first_vertex = at;
    glyph->contour_size++;
    glyph->last_vertex = at;
    glyph->unsure = false;
    if (closes)
        close_contour(glyph, at);
}

/* Metrics after one stray vertex are not late: that vertex is the fault. */
static void check_command(outline *glyph, uint32_t at)
{
    gtf_decoder *const dec = glyph->dec;
    const uint32_t word = gtf_at(dec, at);
    const uint32_t id = gtf_command_of(word);

    if (id == GTF_COMMAND_NOP)
        return;
    if (!gtf_is_metric(word)) {
        gtf_report(dec, RULE_GTF_COMMAND_UNKNOWN, at,
                   "command %" PRIu32 " is not defined (0, 1 and 4 to 7 are), and is skipped", id);
    } else if (glyph->vertex_count == 0) {
        gtf_take_command(dec, &glyph->commands, RULE_GTF_COMMAND_REPEATED, at);
    } else if (glyph->vertex_count > 1 || !glyph->damaged) {
        gc_diagnostic *const diagnostic = gtf_report(
            dec, RULE_GTF_COMMAND_LATE, at,
            "command %" PRIu32 " follows a vertex; commands 4 to 7 come before the first contour",
            id);
        gtf_relate(dec, diagnostic, glyph->first_vertex, "the first contour starts here");
        glyph->unsure = true;
    }
}

/* A glyph that is the tail of another can add only one fault: to start inside a contour. */
static void check_inner_start(const outline *glyph, const gtf_entry *entry)
{
    gtf_decoder *const dec = glyph->dec;
    const int32_t outer = dec->code;

    if (!glyph->contour || glyph->unsure || gtf_tag_of(gtf_at(dec, entry->start)) == GTF_TAG_START)
        return;
    dec->code = entry->code;
    gc_diagnostic *const diagnostic =
        gtf_report(dec, RULE_GTF_OFFSET_IN_CONTOUR, gtf_entry_place(dec, entry),
                   "the offset of the glyph is word %" PRIu32
                   ", inside a contour of the glyph for U+%04" PRIX32,
                   entry->start, (uint32_t)outer);
    gtf_relate(dec, diagnostic, entry->start, "the offset leads here");
    gtf_relate(dec, diagnostic, glyph->contour, "the contour starts here");
    dec->code = outer;
}

static void finish(outline *glyph)
{
    gtf_decoder *const dec = glyph->dec;
    const gtf_run *const run = glyph->run;

    if (run->terminated && lacks_end(glyph))
        report_no_end(glyph, run->end, "the end of the glyph");
    if (run->terminated || glyph->vertex_count > 0)
        gtf_check_bounds(dec, &glyph->commands, glyph->vertex_count > 0);
    gtf_report_strays(dec, RULE_GTF_OUTSIDE_GLYPH, &glyph->commands, glyph->strays);
    if (glyph->vertex_count > GTF_PORTABLE_VERTICES || glyph->contour_count > GTF_PORTABLE_CONTOURS)
        gtf_report(dec, RULE_GTF_GLYPH_LARGE, run->start,
                   "the glyph has %" PRIu32 " vertices in %" PRIu32
                   " contours; the original loader has room for 512 and 16",
                   glyph->vertex_count, glyph->contour_count);
    dec->has_vertices |= glyph->vertex_count > 0;
}

void gtf_check_run(gtf_decoder *dec, const gtf_run *run)
{
    outline glyph = {.dec = dec, .run = run};
    uint32_t entry = 0;

    for (uint32_t at = run->start; at < run->end; at++) {
        for (; entry < run->entry_count && run->entries[entry].start == at; entry++)
            check_inner_start(&glyph, &run->entries[entry]);
        if (gtf_is_vertex(gtf_at(dec, at)))
            check_vertex(&glyph, at);
        else if (gtf_check_word(dec, at))
            check_command(&glyph, at);
        else
            glyph.unsure = glyph.damaged = true;
    }
    finish(&glyph);
}
