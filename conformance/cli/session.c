#include "conformance/cli/session.h"

#include <stdlib.h>
#include <unistd.h>
#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

#include "conformance/cli/invocation.h"
#include "conformance/suite/corpus.h"
#include "conformance/suite/files.h"
#include "conformance/suite/strings.h"
#include "host/names.h"

typedef struct task {
    cf_session session;
    cf_step *complete, *work;
    bool needs_every_level, is_done;
} task;

/* From the program's folder: as installed, then from build/ and the folders inside that. */
static const char *const corpus_places[] = {"../share/gtfcheck/corpus", "../corpus", "../../corpus",
                                            "../../../corpus"};

static bool find_program(char real[PATH_MAX])
{
    char path[PATH_MAX] = "/proc/self/exe";
#ifdef __APPLE__
    (void)_NSGetExecutablePath(path, &(uint32_t){sizeof path});
#endif
    return realpath(path, real) || realpath(cf_invocation(), real);
}

static const char *find_corpus(cf_session *session)
{
    char folder[PATH_MAX], corpus[PATH_MAX];

    if (!find_program(folder))
        return NULL;
    *strrchr(folder, '/') = '\0';
    for (size_t i = 0; i < GC_COUNT(corpus_places); i++)
        if (realpath(cf_format(&session->arena, "%s/%s", folder, corpus_places[i]), corpus) &&
            access(cf_format(&session->arena, "%s/gtf/valid", corpus), F_OK) == 0)
            return cf_format(&session->arena, "%s", corpus);
    return NULL;
}

static bool load_suite(cf_session *session)
{
    const char *corpus = gc_argument(session->arguments, "corpus");

    if (!corpus)
        corpus = find_corpus(session);
    if (!corpus)
        return gc_fail(&session->problem,
                       "cannot find the corpus at %s or %s from this program; name it with "
                       "--corpus DIR",
                       corpus_places[0], corpus_places[1]);
    session->run.suite = &session->suite;
    return cf_load_suite(&session->arena, &session->suite, corpus, &session->problem);
}

static void do_task(void *context)
{
    task *job = context;

    if (!cf_claim_levels(&job->session))
        return;
    if (job->needs_every_level)
        job->session.suite.unwanted_levels = 0;
    job->is_done = load_suite(&job->session) && job->complete(&job->session) &&
                   cf_select_tests(&job->session) && job->work(&job->session);
}

static gc_exit run_task(task job)
{
    cf_session *session = &job.session;

    gc_arena_init(&session->arena, NULL, NULL);
    if (gc_arena_run(&session->arena, do_task, &job) != GTFCHECK_OK)
        gc_fail_memory(&session->problem);
    cf_suite_free(&session->suite);
    gc_arena_free(&session->arena);
    if (!job.is_done)
        return gc_complain("%s", session->problem.text);
    return session->run.verdict == CF_VERDICT_FAILED ? GC_EXIT_INVALID : GC_EXIT_OK;
}

gc_exit cf_in_session(const gc_arguments *arguments, cf_step *complete, cf_step *work)
{
    return run_task((task){.session.arguments = arguments, .complete = complete, .work = work});
}

gc_exit cf_in_session_of_every_level(const gc_arguments *arguments, cf_step *complete,
                                     cf_step *work)
{
    return run_task((task){.session.arguments = arguments,
                           .complete = complete,
                           .work = work,
                           .needs_every_level = true});
}

bool cf_count_option(cf_session *session, const char *name, uint32_t usual, uint32_t most,
                     uint32_t *count)
{
    const char *text = gc_argument(session->arguments, name);
    uint64_t value = usual;

    if (text && !gc_parse_count(text, cf_format(&session->arena, "--%s", name), 1, most, &value,
                                &session->problem))
        return false;
    *count = (uint32_t)value;
    return true;
}

void cf_add_notice(cf_session *session, const char *notice)
{
    *GC_APPEND(&session->arena, session->run.notices) = notice;
}
