/* One page that needs no other file, and runs no script. */
#include <inttypes.h>

#include "conformance/report/pictures.h"
#include "conformance/report/report.h"
#include "conformance/report/wording.h"
#include "conformance/suite/strings.h"

static const char head[] =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
    "<meta http-equiv=\"Content-Security-Policy\" "
    "content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n"
    "<title>Font conformance report</title>\n<style>\n"
    "body{font:15px/1.5 system-ui,sans-serif;color:#1c2128;background:#fff;max-width:62rem;"
    "margin:2rem auto;padding:0 1rem;overflow-wrap:anywhere}\n"
    "h1{font-size:1.6rem}h2{font-size:1.2rem;margin:2rem 0 .5rem}h3{font-size:1rem;margin:0}\n"
    "code,pre,h3{font-family:ui-monospace,monospace;font-size:.88rem}\n"
    "pre{white-space:pre-wrap;margin:.5rem 0 0;color:#424a53}\n"
    ".conclusion{font-size:1.15rem;font-weight:600;padding:.8rem 1rem;border-radius:6px}\n"
    ".certified{background:#d7f5df;color:#0f5223}.failed{background:#ffe3e0;color:#8a1510}\n"
    ".partial,.unproven{background:#fff3c4;color:#614200}\n"
    ".not-run,.not-supported{background:#eef0f2;color:#4a525b}\n"
    "dl{display:grid;grid-template-columns:max-content 1fr;gap:.2rem 1.5rem}dd{margin:0}\n"
    "dt,figcaption,.help{color:#59626c}\n"
    "table{border-collapse:collapse;width:100%}\n"
    "th,td{text-align:left;padding:.4rem .7rem;border-bottom:1px solid #d5dae0;"
    "overflow-wrap:normal}\n"
    "details{margin-left:1rem}summary{cursor:pointer;margin:.4rem 0}\n"
    "article{border:1px solid #d5dae0;border-radius:6px;padding:.7rem 1rem;margin:.6rem 0;"
    "break-inside:avoid}\n"
    "article p{margin:.3rem 0}\n"
    ".pictures{display:flex;flex-wrap:wrap;gap:1rem;margin-top:.5rem}figure{margin:0}\n"
    "img{image-rendering:pixelated;border:1px solid #d5dae0;display:block;max-width:100%}\n"
    "</style>\n</head>\n<body>\n<h1>Font conformance report</h1>\n";

static const char help[] =
    "<p class=\"help\">The counts are of tests passed. Advisory tests rest on a ruling over an "
    "unclear spec, and never change a verdict. In a difference image, red is too much ink and "
    "blue too little; the pale shades are within the tolerance.</p>\n";

typedef enum section {
    FAILURES,
    EXPECTED_FAILURES,
    ADVISORY_FAILURES,
    UNPROVEN_REJECTIONS,
    SECTION_COUNT
} section;

static const char *const section_titles[SECTION_COUNT] = {
    "Failures", "Expected failures", "Advisory failures", "Unproven rejections"};

static section section_of(const cf_run *run, const cf_cause *cause)
{
    if (run->results[cause->tests[0]].outcome == CF_UNPROVEN)
        return UNPROVEN_REJECTIONS;
    if (run->suite->tests.items[cause->tests[0]].advisory)
        return ADVISORY_FAILURES;
    return run->results[cause->tests[0]].is_expected ? EXPECTED_FAILURES : FAILURES;
}

static void write_facts(FILE *out, const cf_run *run)
{
    fprintf(out, "<p class=\"conclusion %s\">", cf_verdict_name(run->verdict));
    cf_write_conclusion(out, run);
    fputs("</p>\n<dl>\n<dt>Implementation</dt><dd>", out);
    gc_write_text(out, GC_FOR_XML, run->implementation);
    fprintf(out,
            "</dd>\n<dt>Suite</dt><dd>gtfconform %s, %" PRIu32 " tests</dd>\n"
            "<dt>Digest</dt><dd><code>%s</code></dd>\n<dt>Tolerance</dt><dd>%s</dd>\n",
            run->suite->version, run->suite->tests.count, run->suite->digest,
            cf_tolerance_name(run->tolerance));
    cf_write_method(out, run, &(cf_fact_layout){"<dt>", "</dt><dd>", "</dd>\n", "<br/>"});
    for (uint32_t i = 0; i < run->notices.count; i++) {
        fputs("<dt>Note</dt><dd>", out);
        gc_write_text(out, GC_FOR_XML, run->notices.items[i]);
        fputs("</dd>\n", out);
    }
    fputs("</dl>\n", out);
}

static void write_levels(FILE *out, const cf_run *run)
{
    fputs("<table>\n<tr><th>Level</th><th>Required</th><th>Advisory</th><th>Verdict</th></tr>\n",
          out);
    for (uint32_t i = 0; i < CF_LEVEL_COUNT; i++) {
        if (!cf_is_level_shown(run, i))
            continue;
        fprintf(out, "<tr><td>%s</td><td>", cf_levels[i].name);
        cf_write_tally(out, run->levels[i].required);
        fputs("</td><td>", out);
        cf_write_tally(out, run->levels[i].advisory);
        fprintf(out, "</td><td class=\"%s\">", cf_verdict_name(run->levels[i].verdict));
        cf_write_level_verdict(out, run, i);
        fputs("</td></tr>\n", out);
    }
    fputs("</table>\n", out);
}

static bool write_test(FILE *out, const cf_run *run, uint32_t number)
{
    const cf_test *test = &run->suite->tests.items[number];
    const cf_result *result = &run->results[number];

    fprintf(out, "<article>\n<h3>%s%s</h3>\n<p>", test->name, test->advisory ? " (advisory)" : "");
    gc_write_text(out, GC_FOR_XML, cf_has_failed(result) ? result->message : test->about);
    if (!cf_has_failed(result))
        fprintf(out, " Tolerance met: %s.", cf_tolerance_name(result->met));
    fputs("</p>\n", out);
    if (result->has_image &&
        !cf_write_pictures(out, &test->reference, &result->image, run->tolerance))
        return false;
    if (cf_has_failed(result)) {
        fputs("<pre>", out);
        cf_write_details(out, GC_FOR_XML, run, number);
        fputs("</pre>\n", out);
    }
    fputs("</article>\n", out);
    return true;
}

/* One test in full, and the rest folded away. */
static bool write_cause(FILE *out, const cf_run *run, const cf_cause *cause)
{
    const uint32_t others = cause->count - 1;
    bool is_written = write_test(out, run, cause->tests[0]);

    if (others == 0)
        return is_written;
    fprintf(out, "<details><summary>%" PRIu32 " more test%s failed in the same way</summary>\n",
            others, cf_plural(others));
    for (uint32_t i = 1; is_written && i <= others; i++)
        is_written = write_test(out, run, cause->tests[i]);
    fputs("</details>\n", out);
    return is_written;
}

static bool write_section(FILE *out, const cf_run *run, section wanted)
{
    uint32_t causes = 0, tests = 0;

    for (uint32_t i = 0; i < run->causes.count; i++)
        if (section_of(run, &run->causes.items[i]) == wanted) {
            causes++;
            tests += run->causes.items[i].count;
        }
    if (causes > 0)
        fprintf(out, "<h2>%s: %" PRIu32 " cause%s, in %" PRIu32 " test%s</h2>\n",
                section_titles[wanted], causes, cf_plural(causes), tests, cf_plural(tests));
    for (uint32_t i = 0; i < run->causes.count; i++)
        if (section_of(run, &run->causes.items[i]) == wanted &&
            !write_cause(out, run, &run->causes.items[i]))
            return false;
    return true;
}

static bool write_passed_images(FILE *out, const cf_run *run, uint32_t level)
{
    const uint32_t count = run->levels[level].required.passed + run->levels[level].advisory.passed;

    if (cf_skill_of(level) != CF_RENDER || count == 0)
        return true;
    fprintf(out, "<h2>%s</h2>\n<details><summary>Images that passed (%" PRIu32 ")</summary>\n",
            cf_levels[level].name, count);
    for (uint32_t i = 0; i < run->suite->tests.count; i++)
        if (run->suite->tests.items[i].level == level && run->results[i].outcome == CF_PASS &&
            !write_test(out, run, i))
            return false;
    fputs("</details>\n", out);
    return true;
}

bool cf_write_html(FILE *out, const void *context)
{
    const cf_run *run = context;

    fputs(head, out);
    write_facts(out, run);
    write_levels(out, run);
    fputs(help, out);
    for (section each = FAILURES; each < SECTION_COUNT; each++)
        if (!write_section(out, run, each))
            return false;
    for (uint32_t level = 0; level < CF_LEVEL_COUNT; level++)
        if (!write_passed_images(out, run, level))
            return false;
    fputs("</body>\n</html>\n", out);
    return true;
}
