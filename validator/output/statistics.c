#include "output/statistics.h"

#include <inttypes.h>
#include <stdlib.h>

static void add_faults(gc_statistics *statistics, bool *is_seen, gc_fold faults)
{
    gc_rule_count *const row =
        &statistics->rows[(size_t)(faults.severity - 1) * GC_RULE_COUNT + faults.rule];

    *row = (gc_rule_count){faults.rule, faults.severity, row->faults + faults.found - faults.shown,
                           row->fonts + !is_seen[faults.rule]};
    is_seen[faults.rule] = true;
}

static void add_font(gc_statistics *statistics, const gc_result *result)
{
    bool is_seen[GC_RULE_COUNT] = {0};

    for (uint32_t i = 0; i < result->diagnostics.count; i++) {
        const gc_diagnostic *const fault = &result->diagnostics.items[i];
        add_faults(statistics, is_seen, (gc_fold){fault->rule, fault->severity, .found = 1});
    }
    for (uint32_t i = 0; i < result->folds.count; i++)
        add_faults(statistics, is_seen, result->folds.items[i]);
}

static int compare_rows(const void *left, const void *right)
{
    const gc_rule_count *const a = left;
    const gc_rule_count *const b = right;

    if (a->severity != b->severity)
        return a->severity > b->severity ? -1 : 1;
    if (a->faults != b->faults)
        return a->faults > b->faults ? -1 : 1;
    return strcmp(gc_rules[a->rule].id, gc_rules[b->rule].id);
}

void gc_count_by_rule(gc_statistics *statistics, const gc_result *results, size_t count)
{
    *statistics = (gc_statistics){0};
    for (size_t i = 0; i < count; i++)
        add_font(statistics, &results[i]);
    for (size_t i = 0; i < GC_COUNT(statistics->rows); i++)
        if (statistics->rows[i].faults > 0)
            statistics->rows[statistics->count++] = statistics->rows[i];
    qsort(statistics->rows, statistics->count, sizeof *statistics->rows, compare_rows);
}

void gc_write_statistics(FILE *out, const gc_result *results, size_t count)
{
    gc_statistics statistics;
    int width = 0;

    gc_count_by_rule(&statistics, results, count);
    for (size_t i = 0; i < statistics.count; i++) {
        const int size = (int)strlen(gc_rules[statistics.rows[i].rule].id);
        width = size > width ? size : width;
    }
    if (statistics.count > 0)
        fprintf(out, " Faults  Fonts  Severity  Rule\n");
    for (size_t i = 0; i < statistics.count; i++) {
        const gc_rule_count *const row = &statistics.rows[i];
        const gc_rule *const rule = &gc_rules[row->rule];
        fprintf(out, "%7" PRIu64 " %6zu  %-8s  %-*s  %s\n", row->faults, row->fonts,
                gc_severity_name(row->severity), width, rule->id, rule->summary);
    }
}
