/* For a pull request: one table, with the losses first, and short enough for a comment. */
#include <inttypes.h>

#include "output/diff_wording.h"

enum {
    ROWS_MAX = 100,
    LINES_SHOWN = 3
};

static void write_row(FILE *out, const gc_change_group *group, const gc_change *change)
{
    gc_shown_value shown[GC_SIDES];

    gc_show_values(change, LINES_SHOWN, shown);
    fputs("| ", out);
    gc_write_holder(out, GC_FOR_MARKDOWN, group);
    fputs(change->is_loss ? " | **Loss:** " : " | ", out);
    gc_write_change(out, GC_FOR_MARKDOWN, change);
    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        fputs(" | ", out);
        gc_write_shown_value(out, GC_FOR_MARKDOWN, &shown[side], "<br>");
    }
    fputs(" |\n", out);
}

/* Writes the losses, or the other changes, until the table is full. Gives its new length. */
static uint32_t write_rows(FILE *out, const gc_changes *changes, bool losses, uint32_t rows)
{
    for (uint32_t i = 0; i < changes->groups.count; i++) {
        const gc_change_group *const group = &changes->groups.items[i];
        for (uint32_t j = 0; j < group->changes.count && rows < ROWS_MAX; j++) {
            const gc_change *const change = &changes->all.items[group->changes.first + j];
            if (change->is_loss == losses) {
                write_row(out, group, change);
                rows++;
            }
        }
    }
    return rows;
}

bool gc_write_diff_markdown(FILE *out, const gc_diff_report *report)
{
    const gc_changes *const changes = report->changes;
    const bool is_gone = report->fonts[GC_NEW].format == GTFCHECK_FORMAT_UNKNOWN;

    fputs("### ", out);
    gc_write_text(out, GC_FOR_MARKDOWN, report->fonts[is_gone ? GC_OLD : GC_NEW].path);
    fputs(": ", out);
    gc_write_diff_totals(out, changes);
    fputc('\n', out);
    gc_write_diff_caveats(out, GC_FOR_MARKDOWN, report, "\n> Note: ", ".\n");
    if (changes->all.count == 0)
        return true;
    if (report->is_summary) {
        fputc('\n', out);
        gc_write_diff_tallies(out, changes, "- ");
        return true;
    }

    fputs("\n| Glyph | Change | Before | After |\n|---|---|---|---|\n", out);
    const uint32_t rows = write_rows(out, changes, false, write_rows(out, changes, true, 0));
    if (rows < changes->all.count)
        fprintf(out, "\n%" PRIu32 " more not shown. JSON and HTML list them all.\n",
                changes->all.count - rows);
    return true;
}
