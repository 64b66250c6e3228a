#include "conformance/cli/commands.h"
#include "conformance/cli/invocation.h"
#include "host/program.h"

static const gc_command *const commands[] = {
    &cf_command_run,    &cf_command_fuzz,  &cf_command_list,
    &cf_command_export, &cf_command_judge, NULL,
};

static const gc_program gtfconform = {
    .name = "gtfconform",
    .summary = "Certify a decoder or renderer of BGTF, Psion FON or FontForge SFD fonts",
    .details = "Exit status:\n"
               "  0  No required test failed; the last line says whether that certifies\n"
               "  1  The implementation failed\n"
               "  2  The job could not be done: bad usage, an adapter that cannot be started,\n"
               "     no corpus, or a failed write\n",
    .commands = commands,
};

int main(int argc, char **argv)
{
    if (argc > 0)
        cf_set_invocation(argv[0]);
    return gc_run_program(&gtfconform, argc, argv);
}
