/* The subcommands, one a file, and what several of them share. */
#ifndef GC_CLI_COMMANDS_H
#define GC_CLI_COMMANDS_H

#include "host/arguments.h"
#include "lib/check.h"

extern const gc_command cli_check;
extern const gc_command cli_rules;
extern const gc_command cli_explain;
extern const gc_command cli_limits;
extern const gc_command cli_dump;
extern const gc_command cli_disasm;
extern const gc_command cli_asm;
extern const gc_command cli_render;
extern const gc_command cli_convert;
extern const gc_command cli_generate;

/* An entry for an option table, which cli_load_font reads. */
#define CLI_OPTION_AS                                                                              \
    {                                                                                              \
        "as", 0, "gtf|fon|sfd", "Read as this format, whatever the file says"                      \
    }

/*
 * Loads a font for a command that needs a valid one, obeying --as, --limit and the limits of the
 * nearest configuration; job->arena.limits then has the limits in force. Unless it gives
 * GC_EXIT_OK, it has said why on standard error. Free the job either way.
 */
gc_exit cli_load_font(gc_job *job, const gc_arguments *arguments, const char *path);

/* For an option that names a JSON or text file to write. Forgetting its value must not cost a font.
 */
bool cli_spare_fonts(const gc_arguments *arguments, const char *option, gc_problem *problem);

#endif
