/*
 * For a terminal: a line a change, and under it the lines of a long value that differ. A batch of
 * like changes has one such line, and under it a list of its glyphs or subjects.
 */
#include <stdlib.h>

#include "output/diff_batches.h"
#include "output/diff_wording.h"

enum {
    LINES_SHOWN = 6,
    LIST_WIDTH = 94
};

static const char bold[] = "\033[1m";
static const char plain[] = "\033[0m";
static const char alarm_colour[] = "\033[1;31m";
static const char *const side_colours[GC_SIDES] = {"\033[31m", "\033[32m"};

static const char *const kind_marks[] = {
    [GC_ADDED] = "+ ", [GC_REMOVED] = "- ", [GC_RENAMED] = "~ ", [GC_CHANGED] = "~ "};

static void paint(FILE *out, const gc_diff_report *report, const char *code)
{
    if (report->colour)
        fputs(code, out);
}

static void write_value(FILE *out, const gc_diff_report *report, gc_side side,
                        const gc_shown_value *value, const char *lead)
{
    if (value->count == 0)
        return;
    paint(out, report, side_colours[side]);
    fputs(lead, out);
    gc_write_shown_value(out, GC_FOR_TERMINAL, value, lead);
    paint(out, report, plain);
}

static void write_short_values(FILE *out, const gc_diff_report *report, const gc_change *change,
                               const gc_shown_value shown[GC_SIDES])
{
    write_value(out, report, GC_OLD, &shown[GC_OLD], "");
    if (change->kind == GC_CHANGED || change->kind == GC_RENAMED)
        fprintf(out, "%s ->%s", change->values[GC_OLD] ? "" : "nothing",
                change->values[GC_NEW] ? " " : " nothing");
    write_value(out, report, GC_NEW, &shown[GC_NEW], "");
}

static bool has_values(const gc_change *change)
{
    return change->values[GC_OLD] || change->values[GC_NEW];
}

static size_t size_of(const char *text)
{
    return text ? strlen(text) : 0;
}

/* A glyph can have several changes in one batch. */
static size_t count_batch(const gc_listed_change *batch)
{
    size_t count = 0;

    for (const gc_listed_change *at = batch; at; at = at->next)
        count += batch->batching != GC_OVER_GLYPHS || !at->next || at->next->group != at->group;
    return count;
}

static void write_holder(FILE *out, const gc_diff_report *report, const gc_listed_change *listed)
{
    gc_change_group group = *listed->group;
    char glyphs[sizeof "18446744073709551615 glyphs"];

    if (listed->batching == GC_OVER_GLYPHS) {
        const size_t count = count_batch(listed);
        (void)snprintf(glyphs, sizeof glyphs, "%zu glyph%s", count, count == 1 ? "" : "s");
        group.glyph = glyphs;
    }
    paint(out, report, bold);
    gc_write_holder(out, GC_FOR_TERMINAL, &group);
    paint(out, report, plain);
    fputs(": ", out);
    if (listed->batching == GC_OVER_SUBJECTS)
        fprintf(out, "%zu times ", count_batch(listed));
}

static void write_list(FILE *out, const gc_diff_report *report, const gc_listed_change *batch,
                       bool with_values)
{
    size_t width = 0;

    for (const gc_listed_change *at = batch; at; at = at->next) {
        const gc_change *const change = at->change;
        const char *const name =
            batch->batching == GC_OVER_GLYPHS ? at->group->glyph : change->subject;
        const bool shows_values = with_values && has_values(change) && gc_has_short_values(change);
        const size_t size = strlen(name) + strlen(", ") +
                            (shows_values ? size_of(change->values[GC_OLD]) +
                                                size_of(change->values[GC_NEW]) + strlen(" ( -> )")
                                          : 0);
        const bool starts_line = at == batch || width + size > LIST_WIDTH;
        width = starts_line ? size : width + size;
        fputs(starts_line ? "\n    * " : ", ", out);
        gc_write_text(out, GC_FOR_TERMINAL, name);
        if (shows_values) {
            gc_shown_value shown[GC_SIDES];
            gc_show_values(change, 1, shown);
            fputs(" (", out);
            write_short_values(out, report, change, shown);
            fputc(')', out);
        }
    }
}

static void write_change(FILE *out, const gc_diff_report *report, const gc_listed_change *listed)
{
    static const char *const leads[GC_SIDES] = {"\n    - ", "\n    + "};
    const bool shares_values = gc_share_values(listed);
    gc_change change = *listed->change;
    gc_shown_value shown[GC_SIDES];

    if (!shares_values)
        change.values[GC_OLD] = change.values[GC_NEW] = NULL;
    if (listed->batching == GC_OVER_SUBJECTS)
        change.subject = NULL;
    const bool is_long = gc_show_values(&change, LINES_SHOWN, shown);

    /* A CI runner obeys a line that starts with "::", even after blanks, as a name could. */
    fputs(kind_marks[change.kind], out);
    write_holder(out, report, listed);
    gc_write_change(out, GC_FOR_TERMINAL, &change);
    if (!is_long && has_values(&change)) {
        fputs(": ", out);
        write_short_values(out, report, &change, shown);
    }
    if (change.is_loss) {
        paint(out, report, alarm_colour);
        fputs(" [loss]", out);
        paint(out, report, plain);
    }
    for (gc_side side = GC_OLD; is_long && side < GC_SIDES; side++)
        write_value(out, report, side, &shown[side], leads[side]);
    if (listed->next)
        write_list(out, report, listed, !shares_values);
    fputc('\n', out);
}

static bool write_changes(FILE *out, const gc_diff_report *report)
{
    gc_listed_change *const all = gc_list_changes(report->changes);

    if (!all)
        return false;
    for (uint32_t i = 0; i < report->changes->all.count && !ferror(out); i++)
        if (all[i].batching != GC_FOLLOWER)
            write_change(out, report, &all[i]);
    free(all);
    return true;
}

bool gc_write_diff_text(FILE *out, const gc_diff_report *report)
{
    static const char *const marks[GC_SIDES] = {"--- ", "+++ "};
    const gc_changes *const changes = report->changes;

    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        paint(out, report, bold);
        fputs(marks[side], out);
        gc_write_text(out, GC_FOR_TERMINAL, report->fonts[side].path);
        paint(out, report, plain);
        fputc('\n', out);
    }
    if (report->is_summary)
        gc_write_diff_tallies(out, changes, "");
    else if (!write_changes(out, report))
        return false;
    gc_write_diff_caveats(out, GC_FOR_TERMINAL, report, "note: ", "\n");
    gc_write_diff_totals(out, changes);
    fputc('\n', out);
    return true;
}
