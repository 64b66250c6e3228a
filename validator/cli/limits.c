#include <inttypes.h>
#include <stdio.h>

#include "cli/commands.h"

static gc_exit run(const gc_arguments *arguments)
{
    (void)arguments;
    for (const gc_limit_info *limit = gc_limit_table; limit < gc_limit_table + GC_LIMIT_COUNT;
         limit++)
        printf("%-16s %10" PRIu64 " %s\n", limit->name, limit->standard, limit->counts);
    return GC_EXIT_OK;
}

const gc_command cli_limits = {
    .name = "limits",
    .usage = "[OPTION]...",
    .summary = "List the limits that --limit can change, with their standard values",
    .run = run,
};
