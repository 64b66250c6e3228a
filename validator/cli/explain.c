#include "cli/commands.h"
#include "host/names.h"
#include "output/rules.h"

static gc_exit run(const gc_arguments *arguments)
{
    gc_rule_id rule;
    gc_problem problem;

    if (!gc_parse_rule(gc_bytes_of(arguments->operands[0]), &rule, &problem))
        return gc_complain("%s", problem.text);
    gc_write_rule_explanation(stdout, &gc_rules[rule]);
    return GC_EXIT_OK;
}

const gc_command cli_explain = {
    .name = "explain",
    .usage = "RULE",
    .summary = "Say what a rule means, how to meet it, and what it rests on",
    .least_operands = 1,
    .most_operands = 1,
    .run = run,
};
