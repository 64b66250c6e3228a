/* For a terminal: a line a change, and under it the lines of a long value that differ. */
#include "output/diff_wording.h"

enum {
    LINES_SHOWN = 6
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

static void write_change(FILE *out, const gc_diff_report *report, const gc_change_group *group,
                         const gc_change *change)
{
    static const char *const leads[GC_SIDES] = {"\n    - ", "\n    + "};
    gc_shown_value shown[GC_SIDES];
    const bool is_long = gc_show_values(change, LINES_SHOWN, shown);

    /* A CI runner obeys a line that starts with "::", even after blanks, as a name could. */
    fputs(kind_marks[change->kind], out);
    paint(out, report, bold);
    gc_write_holder(out, GC_FOR_TERMINAL, group);
    paint(out, report, plain);
    fputs(": ", out);
    gc_write_change(out, GC_FOR_TERMINAL, change);
    if (!is_long && (change->values[GC_OLD] || change->values[GC_NEW])) {
        fputs(": ", out);
        write_value(out, report, GC_OLD, &shown[GC_OLD], "");
        if (change->kind == GC_CHANGED || change->kind == GC_RENAMED)
            fprintf(out, "%s ->%s", change->values[GC_OLD] ? "" : "nothing",
                    change->values[GC_NEW] ? " " : " nothing");
        write_value(out, report, GC_NEW, &shown[GC_NEW], "");
    }
    if (change->is_loss) {
        paint(out, report, alarm_colour);
        fputs(" [loss]", out);
        paint(out, report, plain);
    }
    for (gc_side side = GC_OLD; is_long && side < GC_SIDES; side++)
        write_value(out, report, side, &shown[side], leads[side]);
    fputc('\n', out);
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
    for (uint32_t i = 0; i < changes->groups.count && !ferror(out); i++) {
        const gc_change_group *const group = &changes->groups.items[i];
        for (uint32_t j = 0; j < group->changes.count; j++)
            write_change(out, report, group, &changes->all.items[group->changes.first + j]);
    }
    gc_write_diff_caveats(out, GC_FOR_TERMINAL, report, "note: ", "\n");
    gc_write_diff_totals(out, changes);
    fputc('\n', out);
    return true;
}
