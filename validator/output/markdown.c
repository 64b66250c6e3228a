/* GitHub-flavoured Markdown, for a job's summary or a comment. The worst comes first. */
#include <inttypes.h>

#include "output/draft.h"
#include "output/report.h"
#include "output/statistics.h"
#include "output/wording.h"

enum {
    /* GitHub throws away the whole of a step's summary if it is over 1 MiB. */
    REPORT_SIZE_MAX = 1000 * 1024
};

typedef enum standing {
    NOT_CHECKED,
    INVALID,
    REMARKED_ON,
    FAULTLESS
} standing;

static standing standing_of(const gc_result *result)
{
    if (gc_result_status(result) != GC_EXIT_OK)
        return result->failed ? NOT_CHECKED : INVALID;
    return result->diagnostics.count > 0 ? REMARKED_ON : FAULTLESS;
}

static void write_rules(FILE *out, const gc_result *results, size_t count)
{
    gc_statistics statistics;

    gc_count_by_rule(&statistics, results, count);
    if (statistics.count > 0)
        fputs("\n| Severity | Rule | Faults | Fonts | Meaning | Remedy |\n"
              "|---|---|--:|--:|---|---|\n",
              out);
    for (size_t i = 0; i < statistics.count; i++) {
        const gc_rule_count *const row = &statistics.rows[i];
        const gc_rule *const rule = &gc_rules[row->rule];
        fprintf(out, "| %s | `%s` | %" PRIu64 " | %zu | ", gc_severity_name(row->severity),
                rule->id, row->faults, row->fonts);
        gc_write_text(out, GC_FOR_MARKDOWN, rule->summary);
        fputs(" | ", out);
        gc_write_text(out, GC_FOR_MARKDOWN, rule->remedy);
        fputs(" |\n", out);
    }
}

static void write_fault(FILE *out, const char *font, const gc_diagnostic *fault)
{
    fprintf(out, "| %s | `%s` | ", gc_severity_name(fault->severity), gc_rules[fault->rule].id);
    gc_write_place(out, GC_FOR_MARKDOWN, font, &fault->location);
    fputs(" | ", out);
    gc_write_message(out, GC_FOR_MARKDOWN, fault);
    gc_write_related(out, GC_FOR_MARKDOWN, font, fault, "<br>");
    if (fault->remedy) {
        fputs("<br>", out);
        gc_write_text(out, GC_FOR_MARKDOWN, fault->remedy);
    }
    fputs(" |\n", out);
}

static void write_faults(FILE *out, const gc_result *result, gtfcheck_severity severity)
{
    for (uint32_t i = 0; i < result->diagnostics.count; i++)
        if (result->diagnostics.items[i].severity == severity)
            write_fault(out, gc_plain_path(result->path), &result->diagnostics.items[i]);
    for (uint32_t i = 0; i < result->folds.count; i++) {
        const gc_fold *const fold = &result->folds.items[i];
        if (fold->severity != severity)
            continue;
        fprintf(out, "| %s | `%s` | | ", gc_severity_name(severity), gc_rules[fold->rule].id);
        gc_write_fold(out, fold);
        fputs(" |\n", out);
    }
}

static void write_font(FILE *out, const gc_result *result)
{
    fputs("\n### ", out);
    gc_write_path(out, GC_FOR_MARKDOWN, gc_plain_path(result->path), NULL);
    if (result->failed) {
        fputs(": not checked\n\nReason: ", out);
        gc_write_text(out, GC_FOR_MARKDOWN, gc_result_failure(result));
        fputc('\n', out);
        return;
    }
    fputs(": ", out);
    gc_write_verdict(out, result);
    fputs("\n\n| Severity | Rule | Place | Fault |\n|---|---|---|---|\n", out);
    for (int severity = GTFCHECK_SEVERITY_ERROR; severity > GTFCHECK_SEVERITY_OFF; severity--)
        write_faults(out, result, (gtfcheck_severity)severity);
}

static void write_faultless(FILE *out, const gc_result *results, size_t count)
{
    const char *head = "\n### Nothing to report\n\n| Font | Verdict |\n|---|---|\n";

    for (const gc_result *result = results; result < results + count; result++) {
        if (standing_of(result) != FAULTLESS)
            continue;
        fprintf(out, "%s| ", head);
        gc_write_path(out, GC_FOR_MARKDOWN, gc_plain_path(result->path), NULL);
        fputs(" | ", out);
        gc_write_verdict(out, result);
        fputs(" |\n", out);
        head = "";
    }
}

static void write_left_out(FILE *out, const gc_result *result)
{
    for (uint32_t i = 0; i < result->left_out.count; i++) {
        fputs("\nIn ", out);
        gc_write_path(out, GC_FOR_MARKDOWN, gc_plain_path(result->path), NULL);
        fputs(", ", out);
        gc_write_left_out(out, &result->left_out.items[i]);
        fputs(".\n", out);
    }
}

static void write_whole(FILE *out, const gc_result *results, size_t count)
{
    fprintf(out, "## gtfcheck: %s\n\n",
            gc_add_up(results, count).valid == count ? "passed" : "failed");
    gc_write_totals(out, results, count);
    fputc('\n', out);
    for (size_t i = 0; i < count; i++)
        write_left_out(out, &results[i]);
    write_rules(out, results, count);
    for (standing wanted = NOT_CHECKED; wanted < FAULTLESS; wanted++)
        for (size_t i = 0; i < count; i++)
            if (standing_of(&results[i]) == wanted)
                write_font(out, &results[i]);
    write_faultless(out, results, count);
}

static void write_what_fits(FILE *out, const char *text, size_t size)
{
    size_t kept = size < REPORT_SIZE_MAX ? size : REPORT_SIZE_MAX;
    while (kept > 0 && text[kept - 1] != '\n')
        kept--;
    fwrite(text, 1, kept, out);
    if (kept < size)
        fputs("\n**The report is cut short here, to fit GitHub's 1 MiB.** The counts at its top "
              "are whole, and so is a report in any other format.\n",
              out);
}

bool gc_write_markdown_report(FILE *out, const gc_result *results, size_t count)
{
    gc_draft draft;

    if (!gc_start_draft(&draft))
        return false;
    write_whole(draft.out, results, count);
    json_t *const whole = gc_finish_draft(&draft);
    if (!whole)
        return false;
    write_what_fits(out, json_string_value(whole), json_string_length(whole));
    json_decref(whole);
    return true;
}
