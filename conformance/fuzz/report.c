#include "conformance/fuzz/report.h"

#include <inttypes.h>

#include "conformance/judge/last_words.h"
#include "conformance/suite/strings.h"
#include "host/escape.h"
#include "output/json_stream.h"
#include "output/json_text.h"

static bool counts(const cf_campaign *campaign, const cf_finding *finding, cf_standing standing)
{
    return finding->standing == standing && cf_is_fuzzed(&campaign->plan, finding->symptom.level);
}

uint32_t cf_count_findings(const cf_campaign *campaign, cf_standing standing)
{
    uint32_t count = 0;

    for (uint32_t i = 0; i < campaign->findings.count; i++)
        count += counts(campaign, &campaign->findings.items[i], standing);
    return count;
}

static bool is_newly_fixed(const cf_campaign *campaign, const cf_finding *finding)
{
    for (uint32_t i = 0; finding->standing == CF_FIXED && i < campaign->fixed.count; i++)
        if (strcmp(campaign->fixed.items[i], finding->name) == 0)
            return true;
    return false;
}

static void write_line(FILE *out, gc_medium medium, const char *lead, const char *text)
{
    (void)fputs(lead, out);
    gc_write_text(out, medium, text);
    (void)fputc('\n', out);
}

static void write_details(FILE *out, gc_medium medium, const cf_campaign *campaign,
                          const cf_finding *finding)
{
    gc_arena *const arena = campaign->arena;
    const uint32_t size = finding->lines > 0 ? finding->lines : finding->size;

    write_line(out, medium, "  ", finding->symptom.message);
    if (*finding->symptom.signature.place)
        write_line(out, medium, "  at:     ", finding->symptom.signature.place);
    else if (finding->symptom.errors && *finding->symptom.signature.words)
        write_line(out, medium, "  said:   ",
                   gc_copy_text(arena, cf_last_line(gc_bytes_of(finding->symptom.errors))));
    for (uint32_t i = 0; i < finding->aliases.count; i++)
        write_line(out, medium, "  also:   ", finding->aliases.items[i].cause);
    write_line(out, medium, "  font:   ",
               cf_format(arena, "%s (%" PRIu32 " %s%s%s)",
                         cf_finding_font(arena, &campaign->plan, finding, "shrunk"), size,
                         finding->lines > 0 ? "line" : "byte", cf_plural(size),
                         finding->is_shrunk ? "" : "; the next run will shrink it further"));
    write_line(out, medium, "  repeat: ", cf_repeat_command(arena, &campaign->plan, finding));
}

bool cf_write_campaign_text(FILE *out, const void *context)
{
    const cf_campaign *const campaign = context;
    const uint32_t open = cf_count_findings(campaign, CF_OPEN), fonts = campaign->plan.board->fonts;

    for (uint32_t i = 0; i < campaign->findings.count; i++) {
        const cf_finding *const finding = &campaign->findings.items[i];
        if (counts(campaign, finding, CF_OPEN)) {
            write_line(out, GC_FOR_TERMINAL, "", finding->symptom.signature.cause);
            write_details(out, GC_FOR_TERMINAL, campaign, finding);
            (void)fputc('\n', out);
        } else if (is_newly_fixed(campaign, finding)) {
            write_line(out, GC_FOR_TERMINAL, "now fixed: ",
                       cf_format(campaign->arena, "%s (%s)", finding->symptom.signature.cause,
                                 finding->name));
        }
    }
    for (uint32_t i = 0; i < campaign->notices.count; i++)
        write_line(out, GC_FOR_TERMINAL, "note: ", campaign->notices.items[i]);
    (void)fprintf(out,
                  "%" PRIu32 " finding%s, after %" PRIu32 " font%s in %" PRId64
                  " s with seed %" PRIu32 "%s\n",
                  open, cf_plural(open), fonts, cf_plural(fonts),
                  (campaign->milliseconds + 500) / 1000, campaign->plan.seed,
                  campaign->was_interrupted ? "; interrupted, and the same command resumes" : "");
    return true;
}

static json_t *findings_json(const cf_campaign *campaign, cf_standing standing)
{
    json_t *list = json_array();

    for (uint32_t i = 0; i < campaign->findings.count; i++) {
        const cf_finding *const finding = &campaign->findings.items[i];
        if (!counts(campaign, finding, standing))
            continue;
        json_t *item = cf_finding_json(campaign->arena, &campaign->plan, finding);
        if (standing == CF_FIXED)
            item = gc_json_with(item, "is_newly_fixed",
                                json_boolean(is_newly_fixed(campaign, finding)));
        list = gc_json_plus(list, item);
    }
    return list;
}

bool cf_write_campaign_json(FILE *out, const void *context)
{
    const cf_campaign *const campaign = context;
    const cf_plan *const plan = &campaign->plan;
    json_t *levels = json_array(), *notices = json_array();

    for (uint32_t level = 0; level < CF_LEVEL_COUNT; level++)
        if (cf_is_fuzzed(plan, level))
            levels = gc_json_plus(levels, json_string(cf_levels[level].name));
    for (uint32_t i = 0; i < campaign->notices.count; i++)
        notices = gc_json_plus(notices, gc_json_text(campaign->notices.items[i]));
    json_t *const report = json_pack(
        "{si s{ss ss} so so sI sI sI sI sf sb so so so}", "schema", 1, "tool", "name", "gtfconform",
        "version", GTFCHECK_VERSION, "implementation", gc_json_text(plan->implementation), "levels",
        levels, "seed", (json_int_t)plan->seed, "first_font", (json_int_t)campaign->first_font,
        "fonts", (json_int_t)plan->board->fonts, "calls", (json_int_t)plan->board->calls, "seconds",
        (double)campaign->milliseconds / 1000, "interrupted", campaign->was_interrupted, "findings",
        findings_json(campaign, CF_OPEN), "fixed", findings_json(campaign, CF_FIXED), "notices",
        notices);
    const bool is_written =
        report && json_dumpf(report, out, JSON_INDENT(2) | JSON_REAL_PRECISION(9)) == 0;

    json_decref(report);
    (void)fputc('\n', out);
    return is_written || ferror(out);
}

static void write_case(FILE *out, const cf_campaign *campaign, const cf_finding *finding)
{
    (void)fprintf(out, "    <testcase classname=\"%s\" name=\"",
                  cf_levels[finding->symptom.level].name);
    gc_write_text(out, GC_FOR_XML, finding->name);
    if (finding->standing == CF_FIXED) {
        (void)fputs("\"/>\n", out);
        return;
    }
    (void)fprintf(out, "\"><failure type=\"%s\" message=\"",
                  cf_outcome_name(finding->symptom.outcome));
    gc_write_text(out, GC_FOR_XML, finding->symptom.signature.cause);
    (void)fputs("\">\n", out);
    write_details(out, GC_FOR_XML, campaign, finding);
    (void)fputs("</failure></testcase>\n", out);
}

/* A finding that is fixed is a test that passes. So is the search, as some readers want one test.
 */
bool cf_write_campaign_junit(FILE *out, const void *context)
{
    const cf_campaign *const campaign = context;
    const uint32_t open = cf_count_findings(campaign, CF_OPEN);
    const char *const totals =
        cf_format(campaign->arena,
                  "tests=\"%" PRIu32 "\" failures=\"%" PRIu32 "\" errors=\"0\" skipped=\"0\"",
                  1 + open + cf_count_findings(campaign, CF_FIXED), open);

    (void)fprintf(
        out,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"gtfconform fuzz\" %s>\n"
        "  <testsuite name=\"fuzz\" %s>\n"
        "    <testcase classname=\"fuzz\" name=\"seed %" PRIu32 "\"/>\n",
        totals, totals, campaign->plan.seed);
    for (uint32_t i = 0; i < campaign->findings.count; i++) {
        const cf_finding *const finding = &campaign->findings.items[i];
        if (counts(campaign, finding, CF_OPEN) || counts(campaign, finding, CF_FIXED))
            write_case(out, campaign, finding);
    }
    (void)fputs("  </testsuite>\n</testsuites>\n", out);
    return true;
}
