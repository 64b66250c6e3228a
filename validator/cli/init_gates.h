/* The files of ci/gates/ that init hands out. The build makes C of them, with ci/embed.sh. */
#ifndef GC_CLI_INIT_GATES_H
#define GC_CLI_INIT_GATES_H

#include "core/bytes.h"

extern const gc_bytes cli_gate_pre_commit;
extern const gc_bytes cli_gate_action;
extern const gc_bytes cli_gate_github_workflow;
extern const gc_bytes cli_gate_gitlab_ci;

#endif
