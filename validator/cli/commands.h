/* The subcommands, one a file. */
#ifndef GC_CLI_COMMANDS_H
#define GC_CLI_COMMANDS_H

#include "host/arguments.h"

extern const gc_command cli_check;
extern const gc_command cli_fix;
extern const gc_command cli_diff;
extern const gc_command cli_format;
extern const gc_command cli_merge;
extern const gc_command cli_init;
extern const gc_command cli_rules;
extern const gc_command cli_explain;
extern const gc_command cli_limits;
extern const gc_command cli_dump;
extern const gc_command cli_disasm;
extern const gc_command cli_asm;
extern const gc_command cli_render;
extern const gc_command cli_convert;
extern const gc_command cli_generate;

#endif
