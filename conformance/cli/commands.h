/* The subcommands of gtfconform. */
#ifndef CF_CLI_COMMANDS_H
#define CF_CLI_COMMANDS_H

#include "host/arguments.h"

extern const gc_command cf_command_run, cf_command_fuzz, cf_command_list, cf_command_export,
    cf_command_judge;

#endif
