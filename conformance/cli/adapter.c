#include "conformance/cli/adapter.h"

#include <inttypes.h>
#include <stdlib.h>

#include "conformance/runner/pool.h"
#include "conformance/suite/strings.h"
#include "host/process.h"

enum {
    USUAL_MILLISECONDS = 10000,
    MOST_SECONDS = 86400
};

static bool read_timeout(cf_session *session, int32_t *milliseconds)
{
    const char *text = gc_argument(session->arguments, "timeout");
    char *end = NULL;

    *milliseconds = USUAL_MILLISECONDS;
    if (!text)
        return true;
    const double seconds = strtod(text, &end);
    if (*end != '\0' || !(seconds >= 0.001 && seconds <= (double)MOST_SECONDS))
        return gc_fail(&session->problem, "--timeout needs seconds, from 0.001 to %d, not \"%s\"",
                       MOST_SECONDS, text);
    *milliseconds = (int32_t)(seconds * 1000 + 0.25);
    return true;
}

static uint32_t usual_jobs(void)
{
    const size_t cores = gc_count_cores();

    return cores > CF_JOBS_MAX ? CF_JOBS_MAX : (uint32_t)cores;
}

bool cf_read_adapter(cf_session *session, cf_adapter *adapter, uint32_t *jobs)
{
    *adapter = (cf_adapter){.words = session->arguments->operands,
                            .word_count = session->arguments->operand_count,
                            .serves = gc_argument(session->arguments, "serve") != NULL};
    return read_timeout(session, &adapter->limits.milliseconds) &&
           cf_count_option(session, "jobs", usual_jobs(), CF_JOBS_MAX, jobs);
}

const char *cf_quote_command(gc_arena *arena, char *const *words)
{
    const char *command = cf_shell_word(arena, *words);

    while (*++words)
        command = cf_format(arena, "%s %s", command, cf_shell_word(arena, *words));
    return command;
}

void cf_note_restarts(cf_session *session, uint32_t count)
{
    if (count > 0)
        cf_add_notice(session,
                      cf_format(&session->arena,
                                "the adapter died or hung on %" PRIu32 " call%s that it answered "
                                "once it was restarted, so an earlier font left it unwell; run "
                                "without --serve to give each font a process of its own",
                                count, cf_plural(count)));
}
