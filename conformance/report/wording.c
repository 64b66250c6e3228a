#include "conformance/report/wording.h"

#include <inttypes.h>

#include "conformance/suite/scan.h"
#include "conformance/suite/strings.h"

const char *cf_failure_label(const cf_test *test, const cf_result *result)
{
    if (test->advisory)
        return test->is_withdrawn ? "WITHDRAWN" : "ADVISORY";
    if (result->outcome == CF_UNPROVEN)
        return "UNPROVEN";
    return result->is_expected ? "EXPECTED" : "FAIL";
}

static void write_rejections(FILE *out, const cf_run *run, const cf_fact_layout *layout)
{
    bool is_relevant = run->states_rejections;

    for (uint32_t i = 0; i < run->suite->tests.count; i++)
        is_relevant |= run->results[i].is_unstated ||
                       (run->results[i].outcome != CF_NOT_RUN &&
                        cf_skill_of(run->suite->tests.items[i].level) == CF_REJECT);
    if (is_relevant)
        fprintf(out, "%sRejections%s%s%s", layout->before, layout->between,
                run->states_rejections ? "stated on standard output; any other exit 1 is a crash"
                                       : "by exit 1 alone, unless a known runtime reported a crash",
                layout->after);
}

cf_omissions cf_find_omissions(const cf_run *run)
{
    cf_omissions found = {0};

    for (uint32_t i = 0; i < CF_LEVEL_COUNT; i++)
        if (!run->levels[i].is_claimed && cf_claims_format(run, cf_format_of(i)))
            found.items[found.count++] = (cf_omission){cf_levels[i].subject, cf_levels[i].name};
    for (gtfcheck_format format = GTFCHECK_FORMAT_GTF; format <= GTFCHECK_FORMAT_SFD; format++)
        if (cf_claims_format(run, format))
            found.items[found.count++] = (cf_omission){cf_never_compared(format), NULL};
    return found;
}

void cf_write_omissions(FILE *out, const cf_run *run, const char *between)
{
    const cf_omissions found = cf_find_omissions(run);

    for (uint32_t i = 0; i < found.count; i++) {
        fprintf(out, "%s%s", i > 0 ? between : "", found.items[i].subject);
        if (found.items[i].level)
            fprintf(out, " (%s)", found.items[i].level);
    }
}

void cf_write_features(FILE *out, cf_features features)
{
    for (uint32_t i = 0; i < CF_FEATURE_COUNT; i++)
        if (features >> i & 1)
            fprintf(out, "%s%s", cf_feature_names[i], features >> i > 1 ? ", " : "");
}

void cf_write_method(FILE *out, const cf_run *run, const cf_fact_layout *layout)
{
    uint32_t known[CF_ORIGIN_COUNT] = {0}, tried[CF_ORIGIN_COUNT] = {0};

    for (uint32_t i = 0; i < run->suite->tests.count; i++) {
        known[run->suite->tests.items[i].origin]++;
        tried[run->suite->tests.items[i].origin] += run->results[i].outcome != CF_NOT_RUN;
    }
    if (run->suite->generated.count > 0)
        fprintf(out,
                "%sGenerated%s%" PRIu32 " test%s, from --generated %" PRIu32 " --seed %" PRIu32
                "%s",
                layout->before, layout->between, tried[CF_FROM_GENERATOR],
                cf_plural(tried[CF_FROM_GENERATOR]), run->suite->generated.count,
                run->suite->generated.seed, layout->after);
    if (known[CF_FROM_VENDOR] > 0)
        fprintf(out, "%sOwn fonts%s%" PRIu32 " of their %" PRIu32 " test%s%s", layout->before,
                layout->between, tried[CF_FROM_VENDOR], known[CF_FROM_VENDOR],
                cf_plural(known[CF_FROM_VENDOR]), layout->after);
    write_rejections(out, run, layout);
    if (run->suite->without) {
        fprintf(out, "%sWithout%s", layout->before, layout->between);
        cf_write_features(out, run->suite->without);
        fputs(layout->after, out);
    }
    fprintf(out, "%sNot compared%s", layout->before, layout->between);
    cf_write_omissions(out, run, layout->between_items);
    fputs(layout->after, out);
}

static void write_field(FILE *out, gc_medium medium, const char *label, const char *text)
{
    for (gc_bytes rest = gc_bytes_of(text); rest.size > 0; label = "") {
        fprintf(out, "  %-8s", label);
        gc_write_bytes(out, medium, cf_take_line(&rest));
        fputc('\n', out);
    }
}

/* Line feeds and tabs stay as they are, so that a command with a script in it can be pasted. */
static void write_command(FILE *out, gc_medium medium, const char *text)
{
    while (*text) {
        const size_t length = strcspn(text, "\n\t");
        gc_write_bytes(out, medium, (gc_bytes){(const uint8_t *)text, length});
        text += length;
        if (*text)
            fputc(*text++, out);
    }
}

void cf_write_details(FILE *out, gc_medium medium, const cf_run *run, uint32_t number)
{
    const cf_test *test = &run->suite->tests.items[number];
    const cf_result *result = &run->results[number];

    write_field(out, medium, "case:", test->about);
    if (test->rule) {
        fputs("  rule:   ", out);
        gc_write_text(out, medium, test->rule);
        fputs(" (", out);
        gc_write_text(out, medium, test->spec);
        fputs(")\n", out);
    } else if (cf_skill_of(test->level) == CF_RENDER) {
        write_field(out, medium, "rule:", "the definition of drawing (docs/rendering.md)");
    }
    if (result->errors)
        write_field(out, medium, "stderr:", result->errors);
    fputs("  repeat: ", out);
    gc_write_text(out, medium, run->repeat_before);
    fprintf(out, "%s%s", cf_repeat_options(run, result), test->name);
    write_command(out, medium, run->repeat_after);
    fputc('\n', out);
}

void cf_write_level_verdict(FILE *out, const cf_run *run, uint32_t level)
{
    static const char *const words[] = {
        [CF_VERDICT_NOT_RUN] = "not run",
        [CF_VERDICT_CERTIFIED] = "certified",
        [CF_VERDICT_PARTIAL] = "partial run",
        [CF_VERDICT_FAILED] = "failed",
        [CF_VERDICT_UNSUPPORTED] = "not supported",
        [CF_VERDICT_UNPROVEN] = "unproven until the read level passes",
    };
    const cf_level *summary = &run->levels[level];

    fputs(words[summary->verdict], out);
    if (summary->met != CF_TOLERANCE_NONE && summary->met >= run->tolerance)
        fprintf(out, ", %s", cf_tolerance_name(summary->met));
    if (summary->unproven > 0)
        fprintf(out, ", %" PRIu32 " rejected with %s", summary->unproven,
                summary->unproven == 1 ? "its twin" : "their twins");
    if (summary->expected > 0)
        fprintf(out, ", %" PRIu32 " expected failure%s", summary->expected,
                cf_plural(summary->expected));
}

int cf_write_tally(FILE *out, cf_tally tally)
{
    if (tally.run == 0)
        return fprintf(out, "-");
    const int length = fprintf(out, "%" PRIu32 "/%" PRIu32, tally.passed, tally.run);
    return tally.run == tally.total ? length : length + fprintf(out, " of %" PRIu32, tally.total);
}

static void write_claims(FILE *out, const cf_run *run)
{
    uint32_t claims = 0, basic = 0;

    for (uint32_t i = 0; i < CF_LEVEL_COUNT; i++) {
        claims += run->levels[i].is_claimed;
        basic += run->levels[i].is_claimed && cf_is_basic_level(i);
    }
    if (claims == CF_LEVEL_COUNT || (basic == CF_BASIC_LEVEL_COUNT && claims == basic)) {
        fputs(claims == basic ? "all levels of read, reject and render" : "all levels", out);
        return;
    }
    for (uint32_t i = 0; i < CF_LEVEL_COUNT; i++)
        if (run->levels[i].is_claimed)
            fprintf(out, "%s%s", cf_levels[i].name, --claims > 0 ? ", " : " only");
}

static bool has_one_bit_level(const cf_run *run)
{
    for (uint32_t i = 0; i < CF_LEVEL_COUNT; i++)
        if (run->levels[i].met == CF_TOLERANCE_MONOCHROME)
            return true;
    return false;
}

void cf_write_conclusion(FILE *out, const cf_run *run)
{
    const bool is_certified = run->verdict == CF_VERDICT_CERTIFIED;

    fputs(is_certified ? "CERTIFIED for " : "NOT CERTIFIED", out);
    if (is_certified)
        write_claims(out, run);
    if (is_certified && run->suite->without) {
        fputs(", without ", out);
        cf_write_features(out, run->suite->without);
    }
    if (is_certified && has_one_bit_level(run))
        fputs(", with one bit a pixel", out);
    fprintf(out, ": %" PRIu32 " of %" PRIu32 " required test%s passed", run->required.passed,
            run->required.run, cf_plural(run->required.run));
    if (run->partial_because)
        fprintf(out, ", in a partial run (%s)", run->partial_because);
    fputc('.', out);
}
