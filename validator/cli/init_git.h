/* The steps of init that make git use gtfcheck. */
#ifndef GC_CLI_INIT_GIT_H
#define GC_CLI_INIT_GIT_H

#include "cli/init_project.h"

bool cli_set_up_attributes(cli_project *project);
bool cli_set_up_drivers(cli_project *project);
bool cli_set_up_hooks(cli_project *project);

#endif
