/* Chooses tests by --level, --only, --skip and --shard. */
#include "conformance/cli/session.h"
#include "conformance/judge/patterns.h"
#include "conformance/suite/scan.h"
#include "conformance/suite/strings.h"
#include "host/names.h"

static bool matches_option(const cf_session *session, const char *option, const char *name)
{
    size_t cursor = 0;

    for (const char *pattern; (pattern = gc_next_argument(session->arguments, option, &cursor));)
        if (cf_name_matches(pattern, name))
            return true;
    return false;
}

/* Of the levels below the end. Gives whether any matched. */
static bool claim_matching(cf_session *session, const char *pattern, uint32_t end)
{
    bool is_known = false;

    for (uint32_t i = 0; i < end; i++) {
        if (!cf_name_matches(pattern, cf_levels[i].name))
            continue;
        is_known = session->run.levels[i].is_claimed = true;
        /* Rejecting fonts means something only in a program that reads others. */
        if (cf_skill_of(i) == CF_REJECT)
            session->run.levels[cf_level_of(cf_format_of(i), CF_READ)].is_claimed = true;
    }
    return is_known;
}

/* A pattern that matches a basic level claims no other, so that it means what it always has. */
static bool claim(cf_session *session, const char *pattern)
{
    const size_t length = strlen(pattern);
    const bool is_all =
        strcmp(pattern, "all") == 0 ||
        (length > strlen("/all") && gc_ends_with_folded(gc_bytes_of(pattern), "/all"));

    if (is_all ? claim_matching(
                     session,
                     cf_format(&session->arena, "%.*s*", (int)(length - strlen("all")), pattern),
                     CF_LEVEL_COUNT)
               : claim_matching(session, pattern, CF_BASIC_LEVEL_COUNT) ||
                     claim_matching(session, pattern, CF_LEVEL_COUNT))
        return true;
    return gc_fail(&session->problem,
                   "unknown level \"%s\"; give all, sfd/layout or sfd/source, or else gtf, fon or "
                   "sfd, alone or with /read, /reject, /render, /write or /all",
                   pattern);
}

/* So that a command can repeat a test by its name alone. */
static void claim_named_by_only(cf_session *session)
{
    size_t cursor = 0;

    for (const char *pattern; (pattern = gc_next_argument(session->arguments, "only", &cursor));)
        for (uint32_t i = CF_BASIC_LEVEL_COUNT; i < CF_LEVEL_COUNT; i++)
            session->run.levels[i].is_claimed |=
                gc_starts_with(gc_bytes_of(pattern), cf_levels[i].name);
}

static bool read_without(cf_session *session)
{
    size_t cursor = 0, index = 0;

    for (const char *name; (name = gc_next_argument(session->arguments, "without", &cursor));) {
        if (!cf_find_feature(name))
            return gc_parse_choice(gc_bytes_of(name), "feature", cf_feature_names, &index,
                                   &session->problem);
        session->suite.without |= cf_find_feature(name);
    }
    return true;
}

/* A folder's results can speak only for the levels that it holds. */
static bool limit_to_folder(cf_session *session)
{
    const cf_manifest *manifest = session->manifest;

    for (uint32_t i = 0; manifest && i < CF_LEVEL_COUNT; i++) {
        session->run.levels[i].is_claimed |= !gc_argument(session->arguments, "level");
        if (!session->run.levels[i].is_claimed || manifest->held[i] > 0)
            continue;
        if (gc_argument(session->arguments, "level") && !manifest->is_whole[i] &&
            !session->run.partial_because)
            return gc_fail(&session->problem,
                           "%s holds no test of %s; leave out --level to claim what it holds",
                           manifest->folder, cf_levels[i].name);
        session->run.levels[i].is_claimed = false;
    }
    return true;
}

static void note_unwanted_levels(cf_session *session)
{
    session->suite.unwanted_levels = 0;
    for (uint32_t i = 0; i < CF_LEVEL_COUNT; i++)
        session->suite.unwanted_levels |= (uint32_t)!session->run.levels[i].is_claimed << i;
}

bool cf_claim_levels(cf_session *session)
{
    size_t cursor = 0;

    for (const char *level; (level = gc_next_argument(session->arguments, "level", &cursor));)
        if (!claim(session, level))
            return false;
    if (!gc_argument(session->arguments, "level")) {
        (void)claim_matching(session, "*", CF_BASIC_LEVEL_COUNT);
        claim_named_by_only(session);
    }
    note_unwanted_levels(session);
    return read_without(session);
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
    note_unwanted_levels(session);
    cf_narrow_suite(&session->suite);
    for (uint32_t i = 0; i < session->suite.tests.count; i++)
        if (is_wanted(session, &session->suite.tests.items[i]) && wanted++ % shards == shard - 1)
            *GC_APPEND(&session->arena, session->selected) = i;
    return session->selected.count > 0 ||
           gc_fail(&session->problem,
                   "--level, --without, --only, --skip and --shard leave no test");
}
