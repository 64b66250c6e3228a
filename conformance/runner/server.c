#include "conformance/runner/server.h"

#include <errno.h>

#include "conformance/judge/frame.h"

enum {
    /* Starting is not charged to a font, so a short --timeout does not apply to it. */
    LEAST_START_MILLISECONDS = 10000,
    /* Bounds the memory and the stray processes that an adapter can pile up. */
    CALLS_A_PROCESS = 1000
};

static bool is_frame_decided(gc_bytes printed)
{
    const cf_frame_state state = cf_parse_frame(printed).state;

    return state != CF_FRAME_PARTIAL && state != CF_FRAME_ANSWERED;
}

/* CF_STILL_RUNNING once it is ready. */
static cf_answer start(cf_server *self)
{
    const int32_t limit = self->supervisor->limits.milliseconds;
    const int error = cf_start_child(self->supervisor, self->argv, true);

    self->answered = 0;
    if (error != 0)
        return (cf_answer){.ending = CF_NOT_STARTED, .code = error};
    cf_answer answer = cf_watch_child(
        self->supervisor, limit > LEAST_START_MILLISECONDS ? limit : LEAST_START_MILLISECONDS,
        cf_ends_with_ready);
    if (answer.ending != CF_STILL_RUNNING) {
        answer.code = (int32_t)answer.ending;
        answer.ending = CF_NOT_SERVING;
    }
    return answer;
}

/* The process is ended unless it has answered and is ready for more. */
static cf_answer ask_once(cf_server *self, gc_bytes line)
{
    cf_supervisor *const supervisor = self->supervisor;
    cf_answer answer = {.ending = CF_STILL_RUNNING};

    if (!supervisor->child)
        answer = start(self);
    if (answer.ending == CF_STILL_RUNNING) {
        cf_tell_child(supervisor, line);
        answer = cf_watch_child(supervisor, supervisor->limits.milliseconds, is_frame_decided);
    }
    const cf_frame frame = cf_parse_frame(answer.output);
    const bool is_running = answer.ending == CF_STILL_RUNNING;
    /* An adapter may exit after any answer, to be started afresh. */
    const bool has_retired =
        answer.ending == CF_EXITED && answer.code == 0 && frame.state == CF_FRAME_ANSWERED;

    if (is_running || has_retired) {
        const bool is_sound = has_retired || frame.state == CF_FRAME_COMPLETE;
        answer.ending = is_sound ? CF_EXITED : CF_BAD_FRAME;
        answer.code = is_sound ? frame.status : (int32_t)frame.state;
        answer.output = frame.output;
        self->answered += is_sound;
    }
    if (!is_running || frame.state != CF_FRAME_COMPLETE)
        cf_end_child(supervisor);
    return answer;
}

cf_answer cf_ask_server(cf_server *server, char *const call[])
{
    char text[CF_CALL_SIZE_MAX];
    const gc_bytes line = cf_join_call(text, call);

    if (line.size == 0)
        return (cf_answer){.ending = CF_NOT_SET_UP, .code = EINVAL};
    if (server->answered >= CALLS_A_PROCESS)
        cf_dismiss_child(server->supervisor);

    const uint32_t before = server->supervisor->child ? server->answered : 0;
    cf_answer answer = ask_once(server, line);
    if (before > 0 && server->answered == before && !server->supervisor->is_abandoned) {
        answer = ask_once(server, line);
        answer.needed_restart = server->answered > 0;
    }
    return answer;
}
