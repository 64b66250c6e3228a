/*
 * Workflow commands, which GitHub Actions turns into annotations. It keeps only a step's first ten
 * of each level, so the worst go first, and those ten show as many fonts and rules as they can.
 */
#include <inttypes.h>

#include "output/excerpt.h"
#include "output/report.h"
#include "output/wording.h"

static const char line_break[] = "%0A";

/* Among a font's diagnostics of one severity. */
typedef enum novelty {
    FIRST_OF_FONT,
    FIRST_OF_RULE,
    REPEATED,
    NOVELTY_COUNT
} novelty;

/* "::LEVEL file=...,title=...::" */
static void write_command(FILE *out, gtfcheck_severity severity, const char *font,
                          const gc_location *location, const char *title)
{
    fprintf(out, "::%s file=",
            severity == GTFCHECK_SEVERITY_NOTE ? "notice" : gc_severity_name(severity));
    gc_write_path(out, GC_FOR_GITHUB_PROPERTY, gc_plain_path(font), location);
    if (location && location->line > 0)
        fprintf(out, ",line=%" PRIu32 ",col=%" PRIu32 ",endColumn=%" PRIu32, location->line,
                location->column, gc_end_column(location));
    fprintf(out, ",title=%s::", title);
}

/* The log shows only the message of a command, so that has the place as well. */
static void write_diagnostic(FILE *out, const char *font, const gc_diagnostic *diagnostic)
{
    const gc_rule *const rule = &gc_rules[diagnostic->rule];

    write_command(out, diagnostic->severity, font, &diagnostic->location, rule->id);
    gc_write_place(out, GC_FOR_GITHUB_MESSAGE, font, &diagnostic->location);
    fputs(": ", out);
    gc_write_message(out, GC_FOR_GITHUB_MESSAGE, diagnostic);
    fprintf(out, " [%s]", rule->id);
    gc_write_related(out, GC_FOR_GITHUB_MESSAGE, font, diagnostic, line_break);
    fputs(line_break, out);
    gc_write_text(out, GC_FOR_GITHUB_MESSAGE, gc_remedy_of(diagnostic));
    fputc('\n', out);
}

static void write_failure(FILE *out, const gc_result *result)
{
    write_command(out, GTFCHECK_SEVERITY_ERROR, result->path, NULL, "not checked");
    gc_write_text(out, GC_FOR_GITHUB_MESSAGE, gc_result_failure(result));
    fputc('\n', out);
}

static void write_diagnostics(FILE *out, const gc_result *result, gtfcheck_severity severity,
                              novelty wanted)
{
    bool is_seen[GC_RULE_COUNT] = {0};
    novelty of_new_rule = FIRST_OF_FONT;

    for (uint32_t i = 0; i < result->diagnostics.count; i++) {
        const gc_diagnostic *const diagnostic = &result->diagnostics.items[i];
        if (diagnostic->severity != severity)
            continue;
        if ((is_seen[diagnostic->rule] ? REPEATED : of_new_rule) == wanted)
            write_diagnostic(out, result->path, diagnostic);
        is_seen[diagnostic->rule] = true;
        of_new_rule = FIRST_OF_RULE;
    }
}

static void write_folds(FILE *out, const gc_result *result, gtfcheck_severity severity)
{
    for (uint32_t i = 0; i < result->folds.count; i++) {
        const gc_fold *const fold = &result->folds.items[i];
        if (fold->severity != severity)
            continue;
        write_command(out, severity, result->path, NULL, gc_rules[fold->rule].id);
        gc_write_fold(out, fold);
        fprintf(out, " [%s]\n", gc_rules[fold->rule].id);
    }
}

static void write_stale(FILE *out, const gc_result *result)
{
    write_command(out, GTFCHECK_SEVERITY_NOTE, result->path, NULL, "stale baseline");
    gc_write_path(out, GC_FOR_GITHUB_MESSAGE, result->path, NULL);
    fputs(": ", out);
    gc_write_verdict(out, result);
    fprintf(out, "%s--update-baseline drops the entries of faults that are gone.\n", line_break);
}

static void write_left_out(FILE *out, const gc_result *result)
{
    for (uint32_t i = 0; i < result->left_out.count; i++) {
        write_command(out, GTFCHECK_SEVERITY_NOTE, result->path, NULL, "errors left out");
        gc_write_left_out(out, &result->left_out.items[i]);
        fputc('\n', out);
    }
}

static void write_level(FILE *out, const gc_result *results, size_t count,
                        gtfcheck_severity severity)
{
    for (novelty wanted = FIRST_OF_FONT; wanted < NOVELTY_COUNT; wanted++)
        for (size_t i = 0; i < count; i++)
            write_diagnostics(out, &results[i], severity, wanted);
    for (size_t i = 0; i < count; i++)
        write_folds(out, &results[i], severity);
}

bool gc_write_github_report(FILE *out, const gc_result *results, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (results[i].failed)
            write_failure(out, &results[i]);
    for (int severity = GTFCHECK_SEVERITY_ERROR; severity > GTFCHECK_SEVERITY_OFF; severity--)
        write_level(out, results, count, (gtfcheck_severity)severity);
    for (size_t i = 0; i < count; i++)
        if (results[i].stale.count > 0)
            write_stale(out, &results[i]);
    for (size_t i = 0; i < count; i++)
        write_left_out(out, &results[i]);
    gc_write_totals(out, results, count);
    fputc('\n', out);
    return true;
}
