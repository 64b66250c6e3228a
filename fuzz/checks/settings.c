#include <stdlib.h>

#include "app/render_find.h"
#include "app/settings.h"
#include "core/text.h"
#include "fuzz/checks/baselines.h"
#include "fuzz/checks/parsers.h"
#include "fuzz/checks/subject.h"
#include "host/arguments.h"
#include "host/names.h"
#include "policy/config.h"
#include "policy/match.h"
#include "policy/pattern.h"

/* One glyph with a fault, so that a baseline has something to excuse and a user something to name.
 */
static const char small_font[] = "SplineFontDB: 3.2\nAscent: 8\nDescent: 2\nBeginChars: 1 1\n"
                                 "StartChar: A\nEncoding: 0 65 0\nWidth: x\nEndChar\n"
                                 "EndChars\nEndSplineFont\n";

static bool succeeds(bool succeeded, gc_problem *problem)
{
    FUZZ_REQUIRE(succeeded || problem->text[0] != '\0', "a parser fails without saying why",
                 "no text");
    problem->text[0] = '\0';
    return succeeded;
}

void fuzz_parse_config(gc_arena *arena, gc_bytes text)
{
    static const char *const paths[] = {"a.sfd", "fonts/Old/b.GTF"};
    gc_options options = gc_standard_options();
    gc_problem problem = {0};
    gc_config config;

    (void)arena;
    gc_config_init(&config);
    if (succeeds(gc_parse_config(&config, "config", text, &problem), &problem))
        for (size_t i = 0; i < GC_COUNT(paths); i++)
            if (!gc_config_excludes(&config, paths[i]))
                gc_apply_config(&config, paths[i], 0, &options);
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        FUZZ_REQUIRE(options.severity[rule] <= GTFCHECK_SEVERITY_ERROR,
                     "a configuration sets no known severity", "%s", gc_rules[rule].id);
    gc_config_free(&config);
}

void fuzz_parse_baseline(gc_arena *arena, gc_bytes text)
{
    gc_problem problem = {0};
    gc_baseline baseline;

    (void)arena;
    if (succeeds(gc_parse_baseline(&baseline, "baseline", text, &problem), &problem)) {
        gc_excuses excuses;
        gc_baseline stored;
        gc_job job;
        fuzz_store_baseline(&stored, baseline.faults);
        gc_baseline_free(&stored);
        /* What --update-baseline would keep. */
        if (fuzz_load_font(&job, gc_bytes_of(small_font)) &&
            gc_match_baseline(&excuses, &baseline, "a.sfd", &job.diagnostics)) {
            fuzz_store_baseline(&stored, excuses.standing);
            gc_baseline_free(&stored);
        }
        gc_job_free(&job);
    }
    gc_baseline_free(&baseline);
}

/* A pattern, then a path on each line. */
void fuzz_parse_path_pattern(gc_arena *arena, gc_bytes text)
{
    gc_bytes line;
    if (!gc_next_line(&text, &line))
        return;
    const char *const pattern = gc_copy_text(arena, line);
    while (gc_next_line(&text, &line))
        (void)gc_path_matches(pattern, gc_copy_text(arena, line));
}

static void parse_value(gc_arena *arena, const gc_font *font, const char *value)
{
    int32_t *const glyphs = gc_allocate(arena, strlen(value), sizeof *glyphs);
    gc_problem problem = {0};
    gtfcheck_format format;
    uint64_t count;
    uint32_t glyph;
    size_t length;

    if (succeeds(gc_parse_count(value, "--size", 1, 4096, &count, &problem), &problem))
        FUZZ_REQUIRE(count >= 1 && count <= 4096, "a count is out of its range", "%s", value);
    succeeds(gc_parse_rule_name(gc_bytes_of(value), &problem) != NULL, &problem);
    succeeds(gc_parse_font_format(value, &format, &problem), &problem);
    succeeds(app_find_text(font, value, glyphs, &length, &problem), &problem);
    if (succeeds(app_find_glyph(font, value, &glyph, &problem), &problem))
        FUZZ_REQUIRE(glyph < font->glyphs.count, "a name finds no real glyph", "%s", value);
}

/* A command line, a word on each line. */
void fuzz_parse_arguments(gc_arena *arena, gc_bytes text)
{
    static const gc_option options[] = {
        {"value", 'v', "VALUE", ""}, {"strict", 's', NULL, ""}, APP_OPTIONS_OF_POLICY, {0}};
    GC_LIST(char *) words = {0};
    gc_limits limits = gc_standard_limits();
    gc_problem problem = {0};
    gc_arguments arguments;
    app_settings settings;
    gc_job job;

    for (gc_bytes line; gc_next_line(&text, &line);) {
        char *const word = gc_copy_text(arena, line);
        *GC_APPEND(arena, words) = word;
    }
    *GC_APPEND(arena, words) = NULL;
    if (succeeds(gc_parse_arguments(&arguments, options, words.items, &problem), &problem)) {
        const char *const value = gc_argument(&arguments, "value");
        succeeds(gc_limit_arguments(&arguments, &limits, &problem), &problem);
        succeeds(app_read_policy_settings(&settings, &arguments, &problem), &problem);
        if (value) {
            if (fuzz_load_font(&job, gc_bytes_of(small_font)))
                parse_value(arena, job.font, value);
            gc_job_free(&job);
        }
    }
    gc_arguments_free(&arguments);
}
