#include <criterion/criterion.h>
#include <stdlib.h>

#include "output/baseline.h"
#include "policy/match.h"

static const char font[] = "caf\351.sfd";

/* A subject that starts with a digit is a number. A list of these ends with {0}. */
typedef struct fault {
    const char *message, *glyph;
    const char *subjects[4];
    uint32_t uses;
    gc_rule_id rule;
} fault;

#define FAULTS(...) ((const fault[]){__VA_ARGS__, {0}})
#define IN(name, ...)                                                                              \
    {                                                                                              \
        .message = "m", .glyph = (name), .subjects = { __VA_ARGS__ }                               \
    }
#define USED(count, name, ...)                                                                     \
    {                                                                                              \
        .message = "m", .glyph = (name), .subjects = {__VA_ARGS__}, .uses = (count)                \
    }

typedef struct making {
    gc_diagnostics list;
    gc_arena arena;
    const fault *faults;
    gc_known_faults known;
} making;

static void report_all(void *context)
{
    making *const m = context;

    for (const fault *f = m->faults; f->message; f++) {
        gc_diagnostic *const made = gc_report(&m->list, f->rule, (gc_span){0}, "%s", f->message);
        gc_set_glyph_name(&m->list, made, gc_bytes_of(f->glyph ? f->glyph : ""));
        for (const char *const *subject = f->subjects; *subject; subject++)
            if (**subject >= '0' && **subject <= '9')
                gc_add_subject_number(&m->list, made, strtol(*subject, NULL, 10));
            else
                gc_add_subject_name(&m->list, made, gc_bytes_of(*subject));
        gc_set_uses(&m->list, made, f->uses);
        const gc_known_fault known = gc_know_fault(&m->arena, font, made);
        *GC_APPEND(&m->arena, m->known) = known;
    }
}

static void make(making *m, const fault *faults)
{
    *m = (making){.list.arena = &m->arena, .faults = faults};
    memcpy(m->list.severity, gc_standard_options().severity, GC_RULE_COUNT);
    gc_arena_init(&m->arena, NULL, NULL);
    cr_assert_eq(gc_arena_run(&m->arena, report_all, m), GTFCHECK_OK);
}

/* Expected has a letter for each fault of now, k if it is known and n if it is new, and then an s
 * for each stale entry. */
static void expect_of_text(const char *text, const fault *now, const char *expected)
{
    char found[16] = "";
    gc_baseline baseline;
    gc_excuses excuses;
    gc_problem problem;
    making m;

    cr_assert(gc_parse_baseline(&baseline, "b", gc_bytes_of(text), &problem), "%s", problem.text);
    cr_expect_eq(gc_baseline_font(&baseline, "other.sfd").count, 0);
    make(&m, now);
    cr_assert(gc_match_baseline(&excuses, &baseline, font, &m.list));
    for (uint32_t i = 0; i < m.list.kept.count; i++)
        found[i] = excuses.known[i] ? 'k' : 'n';
    memset(found + m.list.kept.count, 's', excuses.stale.count);
    cr_expect_str_eq(found, expected, "%s, not %s, with %s", found, expected, text);
    gc_arena_free(&m.arena);
    gc_baseline_free(&baseline);
}

static void expect_matched(const fault *then, const fault *now, const char *expected)
{
    char *text = NULL;
    size_t size = 0;
    FILE *const out = open_memstream(&text, &size);
    making m;

    make(&m, then);
    cr_assert(gc_write_baseline(out, m.known.items, m.known.count));
    cr_assert_eq(fclose(out), 0);
    expect_of_text(text, now, expected);
    free(text);
    gc_arena_free(&m.arena);
}

/* The entries are those of version 1, with ' for a quote inside a message. */
static void expect_of_old(const fault *then, const fault *now, const char *expected)
{
    json_t *const entries = json_array();

    for (const fault *f = then; f->message; f++) {
        char *const message = strdup(f->message);
        for (char *quote = message; (quote = strchr(quote, '\''));)
            *quote = '"';
        json_array_append_new(entries, json_pack("{ss ss* ss}", "rule", gc_rules[f->rule].id,
                                                 "glyph", f->glyph, "message", message));
        free(message);
    }
    json_t *const file = json_pack("{si s[{ss so}]}", "version", 1, "files", "path", "caf\\xE9.sfd",
                                   "diagnostics", entries);
    char *const text = json_dumps(file, 0);
    expect_of_text(text, now, expected);
    free(text);
    json_decref(file);
}

Test(baseline, the_wording_plays_no_part)
{
    expect_matched(FAULTS({.message = "\"x\" on line 7", .subjects = {"x"}}),
                   FAULTS({.message = "line 19 has \"y\"", .subjects = {"x"}}), "k");
}

Test(baseline, another_glyph_subject_or_rule_is_new)
{
    expect_matched(
        FAULTS(IN("A", "x")),
        FAULTS(IN("B", "x"), IN(NULL, "x"), IN("A", "y"),
               {.message = "m", .glyph = "A", .subjects = {"x"}, .rule = RULE_FILE_FOREIGN + 1}),
        "nnnns");
    expect_matched(FAULTS(IN("A", "A", "9")), FAULTS(IN("A", "A", "8")), "ns");
    expect_matched(FAULTS(IN("A", "A", "9")), FAULTS(IN("B", "B", "9")), "ns");
}

Test(baseline, a_further_repeat_is_new)
{
    expect_matched(FAULTS(IN("A", NULL), IN("A", NULL)),
                   FAULTS(IN("A", NULL), IN("A", NULL), IN("A", NULL)), "kkn");
}

Test(baseline, the_uses_of_one_missing_thing_are_counted)
{
    const fault *const then = FAULTS(USED(2, "A", "A", "9"));
    expect_matched(then, FAULTS(USED(3, "A", "A", "9")), "n");
    expect_matched(then, FAULTS(IN("B", "B", "9")), "ks");
    expect_matched(then, FAULTS(IN("B", "B", "8")), "ns");
    expect_matched(then, FAULTS(then[0], IN("B", "B", "9")), "kn");
}

Test(baseline, a_list_of_subjects_may_shrink_but_not_change)
{
    const fault *const then = FAULTS(IN("A", "A", "B", "C"));
    expect_matched(then, FAULTS(IN("B", "B", "C")), "ks");
    expect_matched(then, FAULTS(IN("Z", "Z", "B", "C")), "ns");
    expect_matched(then, FAULTS(IN("A", "A", "B"), IN("C", "C")), "kk");
}

Test(baseline, any_bytes_survive_the_file)
{
    const fault *const faults = FAULTS(IN("\377\n\"é", "\"\300\033\\\" \""));
    expect_matched(faults, faults, "k");
}

Test(baseline, version_1_goes_by_the_names_that_its_message_quoted)
{
    const fault *const then =
        FAULTS({.message = "expected 'k', found 'x' at 7; did you mean 'y'?", .glyph = "A"});
    expect_of_old(then, FAULTS(IN("A", "x")), "k");
    expect_of_old(then, FAULTS(IN("A", "y")), "ns");
    expect_of_old(then, FAULTS(IN("B", "x")), "ns");
    expect_of_old(then, FAULTS(IN("A", "x"), IN("A", "k")), "kn");
    expect_of_old(FAULTS({.message = "found 'a'b'"}), FAULTS(IN(NULL, "a\"b")), "k");
    expect_of_old(FAULTS({.message = "a bad line"}), FAULTS(IN(NULL, "Width")), "k");
}

Test(baseline, version_1_prefers_its_numbers_but_does_not_need_them)
{
    const fault *const then = FAULTS({.message = "'A' needs 7", .glyph = "A"});
    expect_of_old(then, FAULTS(IN("A", "A", "9"), IN("A", "A", "7")), "nk");
    expect_of_old(then, FAULTS(IN("A", "A", "9")), "k");
}

Test(baseline, version_1_counts_uses)
{
    const fault *const then = FAULTS({.message = "'A' needs 9 (used 2 times)", .glyph = "A"});
    expect_of_old(then, FAULTS(USED(2, "A", "A", "9")), "k");
    expect_of_old(then, FAULTS(USED(3, "A", "A", "9")), "n");
    expect_of_old(then, FAULTS(IN("B", "B", "9")), "k");
    expect_of_old(then, FAULTS(IN("B", "B", "8")), "ns");
}

Test(baseline, version_1_needs_an_entry_for_each_unknown_name)
{
    const gc_rule_id rule = RULE_SFD_GLYPH_UNKNOWN;
    const fault *const then =
        FAULTS({.message = "glyph 'a'", .rule = rule}, {.message = "glyph 'b'", .rule = rule});
    expect_of_old(then, FAULTS({.message = "m", .subjects = {"b", "a"}, .rule = rule}), "k");
    expect_of_old(then, FAULTS({.message = "m", .subjects = {"a", "c"}, .rule = rule}), "ns");
}

Test(baseline, an_old_id_or_a_group_covers_a_rule)
{
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++) {
        const char *const old = gc_rules[rule].split_from;
        char text[256];
        if (gc_rules[rule].severity == GTFCHECK_SEVERITY_OFF)
            continue;
        (void)snprintf(text, sizeof text,
                       "{\"files\": [{\"path\": \"caf\\\\xE9.sfd\", \"diagnostics\": "
                       "[{\"rule\": \"%s\", \"message\": \"m\"}]}]}",
                       old ? old : gc_group_name(gc_rules[rule].group));
        expect_of_text(text, FAULTS({.message = "m", .rule = (gc_rule_id)rule}), "k");
    }
}

Test(baseline, a_mistake_has_a_place_and_a_suggestion)
{
#define ENTRY(text) "{\"files\": [{\"path\": \"a\", \"diagnostics\": [\n{" text "}]}]}"
    static const char *const cases[][2] = {
        {"{\"version\": 1}", "b:1:1: this object needs the key \"files\""},
        {"{\"version\": 4}",
         "b:1:13: the file is of format version 4, and gtfcheck " GTFCHECK_VERSION
         " reads versions 1 to 3"},
        {"{\"files\": [{\"pth\": \"a\"}]}", "b:1:13: unknown key \"pth\"; did you mean \"path\"?"},
        {ENTRY("\"rule\": \"file-emty\""),
         "b:2:10: unknown rule \"file-emty\"; did you mean \"file-empty\"?"},
        {ENTRY("\"rule\": \"file-empty\""),
         "b:2:1: this object needs the key \"subjects\" or \"message\""},
        {ENTRY("\"subjects\": [true]"),
         "b:2:15: expected a string or a whole number in \"subjects\", found true"},
        {ENTRY("\"uses\": 0"),
         "b:2:10: expected a whole number from 1 up in \"uses\", found a number"},
    };
    for (size_t i = 0; i < GC_COUNT(cases); i++) {
        gc_baseline baseline;
        gc_problem problem;
        cr_assert_not(gc_parse_baseline(&baseline, "b", gc_bytes_of(cases[i][0]), &problem));
        cr_expect_str_eq(problem.text, cases[i][1]);
        gc_baseline_free(&baseline);
    }
}
