#include <stdio.h>

#include "conformance/cli/commands.h"
#include "conformance/cli/session.h"

static bool list_tests(cf_session *session)
{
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

static const gc_option options[] = {CF_SELECTION_OPTIONS, CF_EXTRA_OPTIONS, {0}};

const gc_command cf_command_list = {
    .name = "list",
    .usage = "[OPTION]...",
    .summary = "Print the names of the tests",
    .options = options,
    .run = run,
};
