#include <inttypes.h>
#include <stdio.h>

#include "conformance/cli/commands.h"
#include "conformance/cli/session.h"
#include "conformance/suite/strings.h"

static bool list_features(const cf_session *session)
{
    for (uint32_t i = 0; i < CF_FEATURE_COUNT; i++) {
        uint32_t count = 0;
        for (uint32_t j = 0; j < session->selected.count; j++)
            count += session->suite.tests.items[session->selected.items[j]].features >> i & 1;
        printf("%s # %" PRIu32 " test%s\n", cf_feature_names[i], count, cf_plural(count));
    }
    return true;
}

static bool list_tests(cf_session *session)
{
    if (gc_argument(session->arguments, "features"))
        return list_features(session);
    for (uint32_t i = 0; i < session->selected.count; i++) {
        const cf_test *test = &session->suite.tests.items[session->selected.items[i]];
        printf("%s%s\n", test->name, test->advisory ? " # advisory" : "");
    }
    return true;
}

static gc_exit run(const gc_arguments *arguments)
{
    return cf_in_session(arguments, cf_add_extra_tests, list_tests);
}

static const gc_option options[] = {
    {"features", 0, NULL, "Print what --without takes, and how many of the tests have each"},
    CF_SELECTION_OPTIONS,
    CF_EXTRA_OPTIONS,
    {0},
};

const gc_command cf_command_list = {
    .name = "list",
    .usage = "[OPTION]...",
    .summary = "Print the names of the tests",
    .options = options,
    .run = run,
};
