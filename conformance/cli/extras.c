/* Adds the tests of --generated and --fonts. */
#include <time.h>
#include <unistd.h>

#include "conformance/cli/session.h"
#include "conformance/suite/generated.h"
#include "conformance/suite/own_fonts.h"
#include "host/names.h"

enum {
    MOST_GENERATED = 10000,
    NANOSECONDS = 1000000000
};

static uint32_t fresh_seed(void)
{
    struct timespec now;

    clock_gettime(CLOCK_REALTIME, &now);
    return (uint32_t)(((uint64_t)now.tv_sec * (uint64_t)getpid() + (uint64_t)now.tv_nsec) %
                      NANOSECONDS);
}

bool cf_read_seed(cf_session *session, uint32_t *seed)
{
    const char *text = gc_argument(session->arguments, "seed");
    uint64_t value = fresh_seed();

    if (text && !gc_parse_count(text, "--seed", 0, UINT32_MAX, &value, &session->problem))
        return false;
    *seed = (uint32_t)value;
    return true;
}

static bool read_generated(cf_session *session, cf_generated *generated)
{
    if (!cf_count_option(session, "generated", 0, MOST_GENERATED, &generated->count))
        return false;
    if (gc_argument(session->arguments, "seed") && generated->count == 0)
        return gc_fail(&session->problem, "--seed needs --generated COUNT");
    return cf_read_seed(session, &generated->seed);
}

bool cf_add_extra_tests(cf_session *session)
{
    cf_suite *suite = &session->suite;

    if (!read_generated(session, &suite->generated))
        return false;
    for (gtfcheck_format format = GTFCHECK_FORMAT_GTF; format <= GTFCHECK_FORMAT_SFD; format++)
        if (cf_claims_format(&session->run, format) &&
            !cf_add_generated(&session->arena, suite, format, &session->problem))
            return false;
    return cf_add_vendor_fonts(session);
}

bool cf_add_vendor_fonts(cf_session *session)
{
    cf_suite *suite = &session->suite;
    size_t cursor = 0;

    for (const char *path; (path = gc_next_argument(session->arguments, "fonts", &cursor));)
        if (!cf_add_own_fonts(&session->arena, suite, path, &session->problem))
            return false;
    return cf_sort_tests(suite, "the suite", &session->problem);
}
