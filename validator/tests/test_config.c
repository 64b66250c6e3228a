#include <criterion/criterion.h>
#include <stdio.h>

#include "policy/config.h"
#include "policy/pattern.h"

static void expect_refused(const char *text, const char *start)
{
    gc_config config;
    gc_problem problem;

    cr_assert_not(gc_parse_config(&config, "c", gc_bytes_of(text), &problem), "%s", text);
    cr_expect(gc_starts_with(gc_bytes_of(problem.text), start), "%s", problem.text);
    gc_config_free(&config);
}

Test(config, a_mistake_has_a_place_and_a_suggestion)
{
    static const char *const cases[][2] = {
        {"{\n  \"ignor\": []}", "c:2:3: unknown key \"ignor\"; did you mean \"ignore\"?"},
        {"{\"verison\": 1}", "c:1:2: unknown key \"verison\"; did you mean \"version\"?"},
        {"{\"ignore\": [\"file-empty\",\r\n \"file-emtpy\"]}",
         "c:2:2: unknown rule \"file-emtpy\"; did you mean \"file-empty\"?"},
        {"{\"severity\": {\"file-emty\": \"off\"}}", "c:1:15: unknown rule \"file-emty\"; did"},
        {"{\"severity\": {\"file-empty\": \"warnin\"}}",
         "c:1:29: unknown severity \"warnin\"; did you mean \"warning\"?"},
        {"{\"limits\": {\"glyph\": 1}}",
         "c:1:13: unknown limit \"glyph\"; did you mean \"glyphs\""},
        {"{\"limits\": {\"glyphs\": -1}}", "c:1:23: expected a whole number"},
        {"{\"limits\": {\"glyphs\": \"1X\"}}", "c:1:23: the limit glyphs takes"},
        {"{\"exclude\": [\"é[\\\\\"]}", "c:1:14: this pattern has a backslash"},
        {"{\"exclude\": [\"é\\\"],\", \"!a\"]}", "c:1:23: this pattern starts with \"!\""},
        {"{\"strict\": true, \"exclude\": [true]}", "c:1:30: expected a string in \"exclude\""},
        {"{\"overrides\": [{\"paths\": []}, {}]}", "c:1:31: this object needs the key \"paths\""},
        {"{\"overrides\": [{\"version\": 1}]}", "c:1:17: unknown key \"version\"; use paths,"},
        {"{\"strict\": \"yes\"}", "c:1:12: expected true or false in \"strict\", found a string"},
        {"{\"new\": 1, \"version\": 2}", "c:1:23: the file is of format version 2"},
        {"{\"strict\": true,\n\"strict\": false}", "c:2:8: not valid JSON: duplicate"},
        {"\n[]", "c:2:1: expected an object, found a list"},
        {"\"\351\"",
         "c:1:1: not valid JSON: unable to decode byte 0xe9 near '\"'; save the file as"},
        {"", "c:1:1: not valid JSON"},
    };
    for (size_t i = 0; i < GC_COUNT(cases); i++)
        expect_refused(cases[i][0], cases[i][1]);
}

static gc_options options_for(gc_bytes text, const char *path)
{
    gc_options options = gc_standard_options();
    gc_config config;
    gc_problem problem;

    cr_assert(gc_parse_config(&config, "c", text, &problem), "%s", problem.text);
    gc_apply_config(&config, path, 0, &options);
    gc_config_free(&config);
    return options;
}

Test(config, later_overrides_win_and_ignoring_beats_a_severity)
{
    const gc_bytes text = gc_bytes_of(
        "{\"overrides\": [{\"paths\": [\"a\"], \"severity\": {\"file-empty\": \"note\"}},"
        " {\"paths\": [\"x\", \"a/b\"], \"severity\": {\"file-empty\": \"warning\"}}],"
        " \"ignore\": [\"file-empty\"], \"severity\": {\"file-empty\": \"error\"}}");
    cr_expect_eq(options_for(text, "f").severity[RULE_FILE_EMPTY], GTFCHECK_SEVERITY_OFF);
    cr_expect_eq(options_for(text, "a/f").severity[RULE_FILE_EMPTY], GTFCHECK_SEVERITY_NOTE);
    cr_expect_eq(options_for(text, "a/b/f").severity[RULE_FILE_EMPTY], GTFCHECK_SEVERITY_WARNING);
}

Test(config, a_group_covers_its_rules_and_a_closer_name_wins)
{
    const gc_options options =
        options_for(gc_bytes_of("{\"severity\": {\"file-empty\": \"note\", \"build\": \"error\"},"
                                " \"ignore\": [\"format\", \"portability\"]}"),
                    "f");
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        cr_expect_eq(options.severity[rule], rule == RULE_FILE_EMPTY ? GTFCHECK_SEVERITY_NOTE
                                             : gc_rules[rule].group == GC_GROUP_BUILD
                                                 ? GTFCHECK_SEVERITY_ERROR
                                                 : GTFCHECK_SEVERITY_OFF);
}

Test(config, an_old_id_covers_the_rules_that_were_split_from_it)
{
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++) {
        const char *const old = gc_rules[rule].split_from;
        char text[128];
        (void)snprintf(text, sizeof text, "{\"ignore\": [\"%s\"]}", old ? old : gc_rules[rule].id);
        cr_expect_eq(options_for(gc_bytes_of(text), "f").severity[rule], GTFCHECK_SEVERITY_OFF);
    }
}

Test(config, reads_the_same_however_it_was_saved)
{
    static const char text[] = "\357\273\277{\"limits\":\r\n{\"points\": \"2k\"}}\r\n";
    uint8_t wide[2 * sizeof text] = {0xFF, 0xFE};
    size_t size = 2;

    for (size_t i = 3; text[i]; i++, size += 2)
        wide[size] = (uint8_t)text[i];
    cr_expect_eq(options_for(gc_bytes_of(text), "f").limits.value[GTFCHECK_LIMIT_POINTS], 2048);
    cr_expect_eq(options_for((gc_bytes){wide, size}, "f").limits.value[GTFCHECK_LIMIT_POINTS],
                 2048);
}

Test(config, patterns)
{
    static const struct {
        const char *pattern, *path;
        bool matches;
    } cases[] = {
        {"old", "old/a.sfd", true},
        {"old/", "x/old/a.sfd", true},
        {"old", "older/a.sfd", false},
        {"/old", "x/old/a.sfd", false},
        {"./old", "x/old/a.sfd", false},
        {"./old", "old/a.sfd", true},
        {"*.fon", "x/y/A.FON", true},
        {"x/*.fon", "x/y/a.fon", false},
        {"x/**/a.fon", "x/a.fon", true},
        {"x/**/a.fon", "x/y/z/a.fon", true},
        {"**/y/z", "y/y/z/a", true},
        {"x/**", "x/y/a", true},
        {"x/**", "y/x/a", false},
        {"a/b/c", "a/b", false},
        {"S[wght].sfd", "S[wght].sfd", true},
        {"[a-c]?.sfd", "b1.sfd", true},
        {"../f/*", "../f/a.sfd", true},
        {"**/**/**/**/b", "a/a/a/a/a/a/a/a/a", false},
    };
    for (size_t i = 0; i < GC_COUNT(cases); i++)
        cr_expect_eq(gc_path_matches(cases[i].pattern, cases[i].path), cases[i].matches, "%s on %s",
                     cases[i].pattern, cases[i].path);
}
