#include "conformance/cli/adapter.h"
#include "conformance/cli/commands.h"
#include "conformance/cli/trial.h"
#include "conformance/runner/pool.h"

typedef struct live_trial {
    cf_trial trial;
    bool has_started; /* the adapter, in any test */
    uint32_t restarts;
} live_trial;

static bool take(void *context, uint32_t number, const cf_answer *answer)
{
    live_trial *live = context;

    live->has_started |= !cf_failed_to_start(answer);
    live->restarts += answer->needed_restart;
    return cf_take_answer(&live->trial, number, answer);
}

static bool fail_to_start(cf_session *session)
{
    gc_fail(&session->problem, "cannot start the adapter");
    for (uint32_t i = 0; i < session->suite.tests.count; i++)
        if (session->run.results[i].errors)
            return gc_fail_more(&session->problem, ": %s", session->run.results[i].errors);
    return false;
}

static bool run_adapter(cf_session *session)
{
    cf_adapter adapter;
    live_trial live = {0};
    const cf_batch batch = {&session->suite, session->selected.items, session->selected.count, take,
                            &live};
    uint32_t jobs;

    if (!cf_read_adapter(session, &adapter, &jobs) ||
        !cf_begin_trial(&live.trial, session, "run",
                        cf_quote_command(&session->arena, adapter.words)))
        return false;
    adapter.limits.output_mebibytes = (int32_t)live.trial.output_mebibytes;

    const bool done = cf_run_batch(&adapter, &batch, jobs, &session->problem);
    gc_progress_clear(&live.trial.progress);
    cf_note_restarts(session, live.restarts);
    return done && (live.has_started ? cf_end_trial(&live.trial) : fail_to_start(session));
}

static gc_exit run(const gc_arguments *arguments)
{
    return cf_in_session(arguments, cf_add_extra_tests, run_adapter);
}

static const gc_option options[] = {
    CF_ADAPTER_OPTIONS,
    CF_EXTRA_OPTIONS,
    CF_TRIAL_OPTIONS,
    {0},
};

const gc_command cf_command_run = {
    .name = "run",
    .usage = "[OPTION]... -- ADAPTER [ARGUMENT]...",
    .summary = "Run the suite against an adapter",
    .details =
        "An adapter is any program that answers these on standard output:\n"
        "  ADAPTER decode FILE            the font's model, as JSON\n"
        "  ADAPTER render FILE CODE SIZE  one glyph, as a PGM\n"
        "  ADAPTER rewrite FILE           for sfd/write: the font, read and written again\n"
        "  ADAPTER encode MODEL.json      for gtf/write and fon/write: a font of that model\n"
        "It exits with 0 when done, 1 for an invalid font, and 3 for \"not supported\".\n"
        "With 1 it should print {\"rejected\": \"REASON\"}, which no crash does.\n"
        "Under --serve it is started as ADAPTER serve, and repeats this: print the line\n"
        "\"ready\", read a call as one line with tabs between its words, then print the\n"
        "line \"STATUS SIZE\" and that many bytes.\n"
        "\n"
        "Without --level, the levels read, reject and render of each format are claimed.\n"
        "\"gtfconform list --features\" shows what --without takes.\n"
        "A run with --only, --skip, --shard or --expected-failures certifies nothing.\n",
    .options = options,
    .least_operands = 1,
    .most_operands = GC_ANY_NUMBER,
    .run = run,
};
