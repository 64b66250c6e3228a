#include <stdio.h>

#include "conformance/cli/commands.h"
#include "conformance/cli/invocation.h"

static bool list_tests(cf_invocation *invocation)
{
    for (uint32_t i = 0; i < invocation->selected.count; i++) {
        const cf_test *test = &invocation->suite.tests.items[invocation->selected.items[i]];
        printf("%s%s\n", test->name, test->advisory ? " # advisory" : "");
    }
    return true;
}

static gc_exit run(const gc_arguments *arguments)
{
    return cf_in_invocation(arguments, list_tests);
}

static const gc_option options[] = {CF_SELECTION_OPTIONS, {0}};

const gc_command cf_command_list = {
    .name = "list",
    .usage = "[OPTION]...",
    .summary = "Print the names of the tests",
    .options = options,
    .run = run,
};
