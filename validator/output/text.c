#include "output/text.h"

#include "output/baseline.h"
#include "output/effects.h"
#include "output/excerpt.h"
#include "output/report.h"
#include "output/wording.h"

static const char bold[] = "\033[1m";
static const char green[] = "\033[1;32m";
static const char *const severity_colours[] = {
    [GTFCHECK_SEVERITY_NOTE] = "\033[1;36m",
    [GTFCHECK_SEVERITY_WARNING] = "\033[1;35m",
    [GTFCHECK_SEVERITY_ERROR] = "\033[1;31m",
};

static const char *const fix_marks[] = {
    [GC_FIX_NONE] = "",
    [GC_FIX_SAFE] = " (fixable)",
    [GC_FIX_UNSAFE] = " (fixable with --unsafe)",
};

typedef struct page {
    FILE *out;
    const gc_result *result;
    gc_text_style style;
} page;

static gc_paint paint(const page *p, const char *code)
{
    return p->style.colour ? (gc_paint){code, "\033[0m"} : (gc_paint){"", ""};
}

/* "PLACE: LABEL: ", where the place is the whole font if location is NULL. */
static void write_lead(const page *p, const gc_location *location, const char *label, gc_paint tint)
{
    const gc_paint strong = paint(p, bold);
    fputs(strong.on, p->out);
    if (location)
        gc_write_place(p->out, GC_FOR_TERMINAL, p->result->path, location);
    else
        gc_write_path(p->out, GC_FOR_TERMINAL, p->result->path, NULL);
    fprintf(p->out, ":%s %s%s:%s ", strong.off, tint.on, label, tint.off);
}

static void write_diagnostic(const page *p, const gc_diagnostic *diagnostic)
{
    const gc_paint tint = paint(p, severity_colours[diagnostic->severity]);

    write_lead(p, &diagnostic->location, gc_severity_name(diagnostic->severity), tint);
    gc_write_message(p->out, GC_FOR_TERMINAL, diagnostic);
    if (diagnostic->fix == GC_FIX_UNSAFE) {
        fputs(" (the fix ", p->out);
        gc_write_effects(p->out, GC_FOR_TERMINAL, diagnostic->effects, GC_PRESENT);
        fputc(')', p->out);
    }
    fprintf(p->out, "%s [%s]\n", fix_marks[diagnostic->fix], gc_rules[diagnostic->rule].id);
    if (p->style.concise)
        return;
    gc_write_excerpt(p->out, &diagnostic->location, p->result->format, tint);

    for (uint32_t i = 0; i < diagnostic->related_count; i++) {
        const gc_location *const related = &diagnostic->related[i];
        write_lead(p, related, "related", paint(p, bold));
        gc_write_text(p->out, GC_FOR_TERMINAL, related->label);
        fputc('\n', p->out);
        gc_write_excerpt(p->out, related, p->result->format, paint(p, bold));
    }
}

static void write_fold(const page *p, const gc_fold *fold)
{
    write_lead(p, NULL, gc_severity_name(fold->severity),
               paint(p, severity_colours[fold->severity]));
    gc_write_fold(p->out, fold);
    fprintf(p->out, " [%s]\n", gc_rules[fold->rule].id);
}

static void write_stale(const page *p)
{
    enum {
        SHOWN_MAX = 20
    };
    const gc_known_faults *const stale = &p->result->stale;

    for (uint32_t i = 0; i < stale->count && i < SHOWN_MAX; i++) {
        write_lead(p, NULL, "stale", paint(p, severity_colours[GTFCHECK_SEVERITY_NOTE]));
        fputs("the baseline lists a fault that is gone", p->out);
        gc_write_known_fault(p->out, &stale->items[i]);
        fprintf(p->out, " [%s]\n", stale->items[i].rule);
    }
}

static void write_left_out(const page *p)
{
    for (uint32_t i = 0; i < p->result->left_out.count; i++) {
        write_lead(p, NULL, "note", paint(p, severity_colours[GTFCHECK_SEVERITY_NOTE]));
        gc_write_left_out(p->out, &p->result->left_out.items[i]);
        fputc('\n', p->out);
    }
}

void gc_write_text_faults(FILE *out, const gc_result *result, gtfcheck_severity least,
                          gc_text_style style)
{
    const page p = {out, result, style};
    const gc_paint tint = paint(&p, green);
    const char *last_remedy[GC_RULE_COUNT] = {0};

    for (uint32_t i = 0; i < result->diagnostics.count; i++) {
        const gc_diagnostic *const diagnostic = &result->diagnostics.items[i];
        if (diagnostic->severity < least)
            continue;
        write_diagnostic(&p, diagnostic);
        const char *const remedy = gc_remedy_of(diagnostic);
        if (!style.concise && remedy != last_remedy[diagnostic->rule])
            fprintf(out, "  %sremedy:%s %s\n", tint.on, tint.off, remedy);
        last_remedy[diagnostic->rule] = remedy;
    }
    for (uint32_t i = 0; i < result->folds.count; i++)
        if (result->folds.items[i].severity >= least)
            write_fold(&p, &result->folds.items[i]);
}

void gc_write_text_result(FILE *out, const gc_result *result, gc_text_style style)
{
    if (result->failed)
        return;
    const bool passes = gc_result_status(result) == GC_EXIT_OK;
    const gc_paint tint = paint(&(page){out, result, style},
                                passes ? green : severity_colours[GTFCHECK_SEVERITY_ERROR]);

    if (style.quiet) {
        gc_write_text_faults(out, result,
                             result->strict ? GTFCHECK_SEVERITY_WARNING : GTFCHECK_SEVERITY_ERROR,
                             style);
        return;
    }
    gc_write_text_faults(out, result, GTFCHECK_SEVERITY_NOTE, style);
    write_stale(&(page){out, result, style});
    write_left_out(&(page){out, result, style});
    gc_write_path(out, GC_FOR_TERMINAL, result->path, NULL);
    fprintf(out, ": %s", tint.on);
    gc_write_verdict(out, result);
    fprintf(out, "%s\n", tint.off);
}

void gc_write_text_totals(FILE *out, const gc_result *results, size_t count)
{
    if (count == 1)
        return;
    gc_write_totals(out, results, count);
    fputc('\n', out);
}

static void write_report(FILE *out, const gc_result *results, size_t count, gc_text_style style)
{
    for (size_t i = 0; i < count; i++) {
        if (results[i].failed) {
            fputs("not checked: ", out);
            gc_write_text(out, GC_FOR_TERMINAL, gc_result_failure(&results[i]));
            fputc('\n', out);
        }
        gc_write_text_result(out, &results[i], style);
    }
    gc_write_text_totals(out, results, count);
}

bool gc_write_text_report(FILE *out, const gc_result *results, size_t count)
{
    write_report(out, results, count, (gc_text_style){0});
    return true;
}

bool gc_write_concise_report(FILE *out, const gc_result *results, size_t count)
{
    write_report(out, results, count, (gc_text_style){.concise = true});
    return true;
}
