/* Chooses tests by --level, --only, --skip and --shard. */
#include "conformance/cli/invocation.h"
#include "conformance/judge/patterns.h"
#include "conformance/judge/scan.h"
#include "conformance/suite/strings.h"

static bool matches_option(const cf_invocation *invocation, const char *option, const char *name)
{
    size_t cursor = 0;

    for (const char *pattern; (pattern = gc_next_argument(invocation->arguments, option, &cursor));)
        if (cf_name_matches(pattern, name))
            return true;
    return false;
}

static bool claim(cf_invocation *invocation, const char *pattern)
{
    bool is_known = false;

    for (uint32_t i = 0; i < CF_LEVEL_COUNT; i++) {
        if (!cf_name_matches(pattern, cf_level_names[i]))
            continue;
        is_known = invocation->run.levels[i].is_claimed = true;
        /* Rejecting fonts means something only in a program that reads others. */
        if (cf_skill_of(i) == CF_REJECT)
            invocation->run.levels[i - CF_REJECT + CF_READ].is_claimed = true;
    }
    return is_known || gc_fail(&invocation->problem,
                               "unknown level \"%s\"; give gtf, fon or sfd, alone or with /read, "
                               "/reject or /render",
                               pattern);
}

static bool claim_levels(cf_invocation *invocation)
{
    size_t cursor = 0;

    for (const char *level; (level = gc_next_argument(invocation->arguments, "level", &cursor));)
        if (!claim(invocation, level))
            return false;
    return gc_argument(invocation->arguments, "level") || claim(invocation, "*");
}

static bool check_pattern(cf_invocation *invocation, const char *option, const char *pattern)
{
    gc_suggestion suggestion = gc_suggest_for(gc_bytes_of(pattern));

    for (uint32_t i = 0; i < invocation->suite.tests.count; i++)
        if (cf_name_matches(pattern, invocation->suite.tests.items[i].name))
            return true;
    for (uint32_t i = 0; i < invocation->suite.tests.count; i++)
        gc_consider(&suggestion, gc_bytes_of(invocation->suite.tests.items[i].name));
    gc_fail(&invocation->problem, "--%s \"%s\" matches no test; ", option, pattern);
    if (suggestion.best.size > 0)
        return gc_fail_more(&invocation->problem, "did you mean \"%.*s\"?",
                            GC_QUOTE(suggestion.best));
    return gc_fail_more(&invocation->problem, "\"gtfconform list\" shows their names");
}

/* A slip in a pattern would otherwise test less than was meant, without a word. */
static bool check_patterns(cf_invocation *invocation, const char *option)
{
    size_t cursor = 0;

    for (const char *pattern;
         (pattern = gc_next_argument(invocation->arguments, option, &cursor));) {
        if (!check_pattern(invocation, option, pattern))
            return false;
        invocation->run.partial_because = cf_format(&invocation->arena, "--%s", option);
    }
    return true;
}

static bool read_shard(cf_invocation *invocation, int32_t *index, int32_t *count)
{
    const char *given = gc_argument(invocation->arguments, "shard");
    gc_bytes text = gc_bytes_of(given ? given : "1/1");

    if (given)
        invocation->run.partial_because = "--shard";
    return (cf_take_number(&text, INT32_MAX, index) && cf_take_word(&text, "/") &&
            cf_take_number(&text, INT32_MAX, count) && text.size == 0 && *index >= 1 &&
            *index <= *count) ||
           gc_fail(&invocation->problem,
                   "--shard needs I/N with I from 1 to N, as in 2/4, not \"%s\"", given);
}

static bool is_wanted(const cf_invocation *invocation, const cf_test *test)
{
    return invocation->run.levels[test->level].is_claimed &&
           (!gc_argument(invocation->arguments, "only") ||
            matches_option(invocation, "only", test->name)) &&
           !matches_option(invocation, "skip", test->name);
}

bool cf_select_tests(cf_invocation *invocation)
{
    int32_t shard = 1, shards = 1, wanted = 0;

    if (!claim_levels(invocation) || !read_shard(invocation, &shard, &shards) ||
        !check_patterns(invocation, "skip") || !check_patterns(invocation, "only"))
        return false;
    for (uint32_t i = 0; i < invocation->suite.tests.count; i++)
        if (is_wanted(invocation, &invocation->suite.tests.items[i]) &&
            wanted++ % shards == shard - 1)
            *GC_APPEND(&invocation->arena, invocation->selected) = i;
    return invocation->selected.count > 0 ||
           gc_fail(&invocation->problem, "--level, --only, --skip and --shard leave no test");
}
