#include "cli/commands.h"
#include "host/names.h"
#include "output/rules.h"

static gc_exit run(const gc_arguments *arguments)
{
    const gc_bytes name = gc_bytes_of(arguments->operands[0]);
    gc_problem problem;

    if (!gc_parse_rule_name(name, &problem))
        return gc_complain("%s", problem.text);
    const gc_rule_id rule = gc_find_rule(name);
    if (rule == GC_RULE_COUNT)
        gc_write_group_explanation(stdout, gc_find_group(name));
    else
        gc_write_rule_explanation(stdout, &gc_rules[rule]);
    return GC_EXIT_OK;
}

const gc_command cli_explain = {
    .name = "explain",
    .usage = "RULE",
    .summary = "Say what a rule means, how to meet it, and what it rests on",
    .details = "RULE may also be a group: format or build.\n",
    .least_operands = 1,
    .most_operands = 1,
    .run = run,
};
