#include "cli/commands.h"
#include "host/heap.h"
#include "host/program.h"

/* clang-format off */
static const gc_command *const commands[] = {
    &cli_check,
    &cli_fix,
    &cli_diff,
    &cli_format,
    &cli_merge,
    &cli_init,
    &cli_rules,
    &cli_explain,
    &cli_limits,
    &cli_dump,
    &cli_render,
    &cli_convert,
    &cli_disasm,
    &cli_asm,
    &cli_generate,
    NULL,
};
/* clang-format on */

static const gc_program gtfcheck = {
    .name = "gtfcheck",
    .summary = "Check, render and convert BGTF, Psion FON and FontForge SFD fonts",
    .details = "Exit status:\n"
               "  0  No errors (with --strict, no warnings either)\n"
               "  1  A font is invalid\n"
               "  2  The job could not be done: bad usage, an unreadable path, no font found,\n"
               "     a limit passed, or a failed write\n",
    .commands = commands,
    .usual = &cli_check,
};

int main(int argc, char **argv)
{
    gc_prefer_huge_pages();
    return gc_run_program(&gtfcheck, argc, argv);
}
