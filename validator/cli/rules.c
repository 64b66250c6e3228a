#include "output/rules.h"

#include "cli/commands.h"

static gc_exit run(const gc_arguments *arguments)
{
    if (gc_argument(arguments, "json"))
        return gc_write_rules_json(stdout) ? GC_EXIT_OK : gc_complain("out of memory");
    if (gc_argument(arguments, "markdown"))
        gc_write_rules_markdown(stdout);
    else
        gc_write_rule_list(stdout);
    return GC_EXIT_OK;
}

static const gc_option options[] = {
    {"json", 0, NULL, "Print all of every rule as JSON"},
    {"markdown", 0, NULL, "Print the rule reference"},
    {0},
};

const gc_command cli_rules = {
    .name = "rules",
    .usage = "[OPTION]...",
    .summary = "List the rules, with their ids and severities",
    .options = options,
    .run = run,
};
