/* What run and fuzz share: the adapter's command, and how it is to be called. */
#ifndef CF_CLI_ADAPTER_H
#define CF_CLI_ADAPTER_H

#include "conformance/cli/session.h"
#include "conformance/runner/call.h"

/* clang-format off */
#define CF_ADAPTER_OPTIONS                                                                         \
    {"jobs", 'j', "N", "Run this many tests at once (default: one for each core)"},                \
    {"timeout", 0, "SECONDS", "Fail a test that takes longer than this (default 10)"},             \
    {"serve", 0, NULL, "Keep the adapter running, and give it its calls over a pipe"}
/* clang-format on */

/* Reads the operands and CF_ADAPTER_OPTIONS. The limit on output is left for the caller to set. */
bool cf_read_adapter(cf_session *session, cf_adapter *adapter, uint32_t *jobs);

/* As a shell must be given it. */
const char *cf_quote_command(gc_arena *arena, char *const *words);

/* Adds a notice, if any answers had needed_restart set. */
void cf_note_restarts(cf_session *session, uint32_t count);

#endif
