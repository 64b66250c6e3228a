/* Chooses tests by --level, --only, --skip and --shard. */
#include "conformance/cli/session.h"
#include "conformance/judge/patterns.h"
#include "conformance/suite/scan.h"
#include "conformance/suite/strings.h"

static bool matches_option(const cf_session *session, const char *option, const char *name)
{
    size_t cursor = 0;

    for (const char *pattern; (pattern = gc_next_argument(session->arguments, option, &cursor));)
        if (cf_name_matches(pattern, name))
            return true;
    return false;
}

static bool claim(cf_session *session, const char *pattern)
{
    bool is_known = false;

    for (uint32_t i = 0; i < CF_LEVEL_COUNT; i++) {
        if (!cf_name_matches(pattern, cf_level_names[i]))
            continue;
        is_known = session->run.levels[i].is_claimed = true;
        /* Rejecting fonts means something only in a program that reads others. */
        if (cf_skill_of(i) == CF_REJECT)
            session->run.levels[i - CF_REJECT + CF_READ].is_claimed = true;
    }
    return is_known || gc_fail(&session->problem,
                               "unknown level \"%s\"; give gtf, fon or sfd, alone or with /read, "
                               "/reject or /render",
                               pattern);
}

/* A folder's results can speak only for the levels that it holds. */
static bool limit_to_folder(cf_session *session)
{
    const cf_manifest *manifest = session->manifest;

    for (uint32_t i = 0; manifest && i < CF_LEVEL_COUNT; i++) {
        if (!session->run.levels[i].is_claimed || manifest->held[i] > 0)
            continue;
        if (gc_argument(session->arguments, "level") && !manifest->is_whole[i] &&
            !session->run.partial_because)
            return gc_fail(&session->problem,
                           "%s holds no test of %s; leave out --level to claim what it holds",
                           manifest->folder, cf_level_names[i]);
        session->run.levels[i].is_claimed = false;
    }
    return true;
}

bool cf_claim_levels(cf_session *session)
{
    size_t cursor = 0;

    for (const char *level; (level = gc_next_argument(session->arguments, "level", &cursor));)
        if (!claim(session, level))
            return false;
    return gc_argument(session->arguments, "level") || claim(session, "*");
}

static bool check_pattern(cf_session *session, const char *option, const char *pattern)
{
    gc_suggestion suggestion = gc_suggest_for(gc_bytes_of(pattern));

    for (uint32_t i = 0; i < session->suite.tests.count; i++)
        if (cf_name_matches(pattern, session->suite.tests.items[i].name))
            return true;
    for (uint32_t i = 0; i < session->suite.tests.count; i++)
        gc_consider(&suggestion, gc_bytes_of(session->suite.tests.items[i].name));
    gc_fail(&session->problem, "--%s \"%s\" matches no test; ", option, pattern);
    if (suggestion.best.size > 0)
        return gc_fail_more(&session->problem, "did you mean \"%.*s\"?", GC_QUOTE(suggestion.best));
    return gc_fail_more(&session->problem, "\"gtfconform list\" shows their names");
}

/* A slip in a pattern would otherwise test less than was meant, without a word. */
static bool check_patterns(cf_session *session, const char *option)
{
    size_t cursor = 0;

    for (const char *pattern; (pattern = gc_next_argument(session->arguments, option, &cursor));) {
        if (!check_pattern(session, option, pattern))
            return false;
        session->run.partial_because = cf_format(&session->arena, "--%s", option);
    }
    return true;
}

static bool read_shard(cf_session *session, int32_t *index, int32_t *count)
{
    const char *given = gc_argument(session->arguments, "shard");
    gc_bytes text = gc_bytes_of(given ? given : "1/1");

    if (given)
        session->run.partial_because = "--shard";
    return (cf_take_number(&text, INT32_MAX, index) && cf_take_word(&text, "/") &&
            cf_take_number(&text, INT32_MAX, count) && text.size == 0 && *index >= 1 &&
            *index <= *count) ||
           gc_fail(&session->problem, "--shard needs I/N with I from 1 to N, as in 2/4, not \"%s\"",
                   given);
}

static bool is_wanted(const cf_session *session, const cf_test *test)
{
    return session->run.levels[test->level].is_claimed &&
           (!gc_argument(session->arguments, "only") ||
            matches_option(session, "only", test->name)) &&
           !matches_option(session, "skip", test->name);
}

bool cf_select_tests(cf_session *session)
{
    int32_t shard = 1, shards = 1, wanted = 0;

    if (!read_shard(session, &shard, &shards) || !check_patterns(session, "skip") ||
        !check_patterns(session, "only") || !limit_to_folder(session))
        return false;
    for (uint32_t i = 0; i < session->suite.tests.count; i++)
        if (is_wanted(session, &session->suite.tests.items[i]) && wanted++ % shards == shard - 1)
            *GC_APPEND(&session->arena, session->selected) = i;
    return session->selected.count > 0 ||
           gc_fail(&session->problem, "--level, --only, --skip and --shard leave no test");
}
