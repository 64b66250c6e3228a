/* The applier, the patch, and the fixes of the corpus's cases. */
#include <criterion/criterion.h>
#include <stdlib.h>

#include "core/apply.h"
#include "lib/mend.h"
#include "output/patch.h"
#include "tests/corpus.h"

#define EDIT(at, size, with)                                                                       \
    {                                                                                              \
        .span = {0, at, size}, .text = {(const uint8_t *)(with), sizeof(with) - 1 }                \
    }
#define FIX(...)                                                                                   \
    {                                                                                              \
        .edits = (gc_edit[]){__VA_ARGS__}, .edit_count = GC_COUNT(((gc_edit[]){__VA_ARGS__}))      \
    }

typedef struct trial {
    gc_arena arena;
    gtfcheck_file file;
    const gc_diagnostic *fixes;
    bool wanted[2];
    gc_patch patch;
    FILE *out;
} trial;

static void apply(void *context)
{
    trial *const t = context;
    gc_apply_fixes(&t->arena, &t->file, 1, t->fixes, t->wanted, GC_COUNT(t->wanted));
}

static void expect_applied(const gc_diagnostic fixes[2], const char *expected, bool second_is_taken)
{
    trial t = {.file = {NULL, "abcdef", 6}, .fixes = fixes, .wanted = {true, true}};

    gc_arena_init(&t.arena, NULL, NULL);
    cr_assert_eq(gc_arena_run(&t.arena, apply, &t), GTFCHECK_OK);
    cr_expect(gc_is(gc_file_bytes(&t.file), expected), "%.*s", GC_QUOTE(gc_file_bytes(&t.file)));
    cr_expect_eq(t.wanted[1], second_is_taken, "%s", expected);
    gc_arena_free(&t.arena);
}

Test(fix, edits_count_from_the_file_as_it_was)
{
    expect_applied((gc_diagnostic[]){FIX(EDIT(4, 2, "")), FIX(EDIT(0, 0, "<"), EDIT(0, 1, "AA"))},
                   "<AAbcd", true);
}

Test(fix, a_fix_that_touches_another_waits_whole)
{
    expect_applied((gc_diagnostic[]){FIX(EDIT(3, 1, "D")), FIX(EDIT(0, 1, "A"), EDIT(4, 0, "+"))},
                   "abcDef", false);
}

Test(fix, a_fix_outside_the_file_or_over_itself_is_left_out)
{
    expect_applied((gc_diagnostic[]){FIX(EDIT(6, 0, "g")), FIX(EDIT(0, 1, "A"), EDIT(9, 1, ""))},
                   "abcdefg", false);
    expect_applied((gc_diagnostic[]){FIX(EDIT(6, 0, "g")), FIX(EDIT(0, 2, ""), EDIT(1, 2, ""))},
                   "abcdefg", false);
}

static void write_patch(void *context)
{
    trial *const t = context;
    gc_write_patch(t->out, &t->arena, &t->patch);
}

static void expect_patch(gc_patch patch, const char *expected)
{
    char *text = NULL;
    size_t size = 0;
    trial t = {.patch = patch, .out = open_memstream(&text, &size)};

    gc_arena_init(&t.arena, NULL, NULL);
    cr_assert_eq(gc_arena_run(&t.arena, write_patch, &t), GTFCHECK_OK);
    cr_assert_eq(fclose(t.out), 0);
    cr_expect_str_eq(text, expected, "%s", text);
    free(text);
    gc_arena_free(&t.arena);
}

Test(fix, a_patch_has_only_the_lines_that_changed)
{
    expect_patch((gc_patch){"f", gc_bytes_of("1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n11\n12"),
                            gc_bytes_of("0\n1\n3\n4\n5\n6\n7\n8\n9\n10\n11\n12\n"), false},
                 "--- a/f\n+++ b/f\n@@ -1,5 +1,5 @@\n+0\n 1\n-2\n 3\n 4\n 5\n"
                 "@@ -9,4 +9,4 @@\n 9\n 10\n 11\n-12\n\\ No newline at end of file\n+12\n");
    expect_patch((gc_patch){"f", gc_bytes_of("a\n"), gc_bytes_of("a\n"), false}, "");
}

Test(fix, a_patch_on_a_terminal_is_plain_text)
{
    expect_patch((gc_patch){"\033", gc_bytes_of(""), gc_bytes_of("\033[2J\r\n"), true},
                 "--- \"a/\\033\"\n+++ \"b/\\033\"\n@@ -0,0 +1,1 @@\n+\\x1B[2J\n");
}

/* Notes the kinds of fix that mend the case's own rule. */
static void mend_case(const gc_case *item, gc_fix_effort effort, gc_fix_kind *kinds)
{
    gc_options options = gc_standard_options();
    const gc_rule_id rule = gc_find_rule(gc_bytes_of(item->rule));
    const gtfcheck_file named = {item->extension, item->files->data, item->files->size};
    const gc_font_files font = {item->is_sfdir ? item->files : &named, item->file_count,
                                item->is_sfdir};
    gc_job job;

    options.fix_effort = effort;
    cr_assert_eq(gc_check_files(&job, &options, font), GTFCHECK_OK);
    for (uint32_t i = 0; i < job.diagnostics.kept.count; i++) {
        const gc_diagnostic *const found = &job.diagnostics.kept.items[i];
        gc_mending mending;
        if (found->rule != rule || found->fix == GC_FIX_NONE)
            continue;
        cr_assert_eq(gc_mend(&mending, &options, font, found->fix == GC_FIX_UNSAFE), GTFCHECK_OK);
        cr_expect(effort != GC_FIXES_PROVED || mending.fixed[rule] > 0,
                  "%s: a fix that is offered is not taken", item->name);
        if (mending.fixed[rule] > 0)
            kinds[rule] |= found->fix;
        gc_mending_free(&mending);
    }
    gc_job_free(&job);
}

static void expect_registered_fixes(const char *format)
{
    gc_fix_kind kinds[GC_RULE_COUNT] = {GC_FIX_NONE}, offered[GC_RULE_COUNT] = {GC_FIX_NONE};
    corpus loaded;

    load_corpus(&loaded, format);
    for (uint32_t i = 0; i < loaded.cases.count; i++) {
        if (loaded.cases.items[i].file_count == 0)
            continue;
        mend_case(&loaded.cases.items[i], GC_FIXES_PROPOSED, kinds);
        mend_case(&loaded.cases.items[i], GC_FIXES_PROVED, offered);
    }
    /* A slip can lie behind a fault of any rule, so the registry need not list its repair. */
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        kinds[rule] |= offered[rule] & gc_rules[rule].fix;
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        if (gc_starts_with(gc_bytes_of(gc_rules[rule].id), format))
            cr_expect(kinds[rule] == gc_rules[rule].fix ||
                          (kinds[rule] != GC_FIX_NONE && gc_rules[rule].fix == GC_FIX_EITHER),
                      "%s is registered as %s, but its cases show %s", gc_rules[rule].id,
                      gc_fix_kind_name(gc_rules[rule].fix), gc_fix_kind_name(kinds[rule]));
    unload_corpus(&loaded);
}

Test(fix, each_rule_has_the_fixes_that_the_registry_gives)
{
    expect_registered_fixes("gtf");
    expect_registered_fixes("fon");
    expect_registered_fixes("sfd");
}
