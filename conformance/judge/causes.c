#include "conformance/judge/causes.h"

#include <stdlib.h>

#include "conformance/judge/last_words.h"
#include "conformance/suite/strings.h"
#include "core/sort.h"

typedef struct failure {
    const char *key; /* the same for failures of one cause */
    uint32_t number;
    bool counts;
} failure;

/* Sizes, indexes and addresses differ from font to font, so each becomes a 0. */
static const char *without_numbers(char *text)
{
    char *end = text;

    for (const char *at = text; *at;) {
        const bool is_number = gc_is_digit(at[*at == '-']);
        *end++ = (char)(is_number ? '0' : *at);
        at += is_number ? 1 + strspn(at + 1, "0123456789abcdefxABCDEF") : 1;
    }
    *end = '\0';
    return text;
}

/* A check that is missing or too strict shows in one rule's cases, unless a whole level fails. */
static const char *suspect_of(const cf_run *run, const cf_test *test)
{
    const cf_tally tally = run->levels[test->level].required;

    return test->rule && (tally.passed > 0 || tally.run < tally.total)
               ? test->rule
               : cf_levels[test->level].name;
}

static const char *key_of(gc_arena *arena, const cf_run *run, const cf_test *test,
                          const cf_result *result)
{
    const char *level = cf_levels[test->level].name, *message = result->message;
    const gc_bytes said = cf_last_line(gc_bytes_of(result->errors ? result->errors : ""));

    switch (result->outcome) {
    case CF_ACCEPTED:
        return cf_format(arena, "accepted %s", suspect_of(run, test));
    case CF_WRONG_IMAGE:
        return cf_format(arena, "image %s", level);
    case CF_WRONG_MODEL:
        return cf_format(arena, "model %s %s", level, result->field);
    case CF_UNPROVEN:
        return cf_format(arena, "unproven %s", level);
    case CF_REJECTED: /* without a reason, only the case hints at what was refused */
        if (!result->reason && said.size == 0)
            return cf_format(arena, "rejected %s", suspect_of(run, test));
        break;
    default:
        break;
    }
    if (result->reason)
        return without_numbers(
            cf_format(arena, "%s %s", cf_outcome_name(result->outcome), result->reason));
    if (result->outcome == CF_BAD_OUTPUT)
        return without_numbers(cf_format(arena, "%s", message));
    return cf_format(arena, "%s %s", message, without_numbers(gc_copy_text(arena, said)));
}

/* Within a cause, those that count come first. */
static int compare_failures(const void *left, const void *right)
{
    const failure *a = left, *b = right;
    const int order = strcmp(a->key, b->key);

    if (order != 0)
        return order;
    if (a->counts != b->counts)
        return a->counts ? -1 : 1;
    return GC_ORDER(a->number, b->number);
}

static int compare_causes(const void *left, const void *right)
{
    const uint32_t a = ((const cf_cause *)left)->tests[0], b = ((const cf_cause *)right)->tests[0];

    return GC_ORDER(a, b);
}

/* A level of which nothing is supported is reported once, not test by test. */
static bool is_listed(const cf_run *run, uint32_t number)
{
    const cf_result *result = &run->results[number];
    const cf_level *level = &run->levels[run->suite->tests.items[number].level];

    return cf_has_failed(result) &&
           !(result->outcome == CF_UNSUPPORTED && level->verdict == CF_VERDICT_UNSUPPORTED);
}

static uint32_t list_failures(gc_arena *arena, const cf_run *run, failure *failures)
{
    uint32_t count = 0;

    for (uint32_t i = 0; i < run->suite->tests.count; i++) {
        const cf_test *test = &run->suite->tests.items[i];
        const cf_result *result = &run->results[i];
        /* An expected failure is kept apart from any that is news. */
        if (is_listed(run, i))
            failures[count++] = (failure){
                cf_format(arena, "%d %s", result->is_expected, key_of(arena, run, test, result)), i,
                cf_fails_run(test, result)};
    }
    return count;
}

void cf_find_causes(gc_arena *arena, cf_run *run)
{
    failure *failures = gc_allocate(arena, run->suite->tests.count, sizeof *failures);
    uint32_t *numbers = gc_allocate(arena, run->suite->tests.count, sizeof *numbers);
    const uint32_t count = list_failures(arena, run, failures);

    if (count == 0)
        return;
    qsort(failures, count, sizeof *failures, compare_failures);
    for (uint32_t i = 0; i < count; i++) {
        if (i == 0 || strcmp(failures[i - 1].key, failures[i].key) != 0)
            *GC_APPEND(arena, run->causes) = (cf_cause){&numbers[i], 0};
        numbers[i] = failures[i].number;
        run->causes.items[run->causes.count - 1].count++;
    }
    qsort(run->causes.items, run->causes.count, sizeof(cf_cause), compare_causes);
    for (uint32_t i = 0; i < run->causes.count; i++)
        for (uint32_t j = 0; j < run->causes.items[i].count; j++)
            run->results[run->causes.items[i].tests[j]].cause = i + 1;
}
