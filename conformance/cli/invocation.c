#include "conformance/cli/invocation.h"

#include <stdlib.h>
#include <unistd.h>

#include "conformance/cli/commands.h"
#include "conformance/suite/files.h"
#include "conformance/suite/strings.h"
#include "host/names.h"

typedef struct task {
    cf_invocation invocation;
    bool (*work)(cf_invocation *invocation);
    bool is_done;
} task;

/* From the program's folder: as installed, then from build/ and the folders inside that. */
static const char *const corpus_places[] = {"../share/gtfcheck/corpus", "../corpus", "../../corpus",
                                            "../../../corpus"};

static const char *find_corpus(cf_invocation *invocation)
{
    char folder[PATH_MAX], corpus[PATH_MAX];

    if (!realpath("/proc/self/exe", folder) && !realpath(cf_invocation(), folder))
        return NULL;
    *strrchr(folder, '/') = '\0';
    for (size_t i = 0; i < GC_COUNT(corpus_places); i++)
        if (realpath(cf_format(&invocation->arena, "%s/%s", folder, corpus_places[i]), corpus) &&
            access(cf_format(&invocation->arena, "%s/gtf/valid", corpus), F_OK) == 0)
            return cf_format(&invocation->arena, "%s", corpus);
    return NULL;
}

static bool load_suite(cf_invocation *invocation)
{
    const char *corpus = gc_argument(invocation->arguments, "corpus");

    if (!corpus)
        corpus = find_corpus(invocation);
    if (!corpus)
        return gc_fail(&invocation->problem,
                       "cannot find the corpus at %s or %s from this program; name it with "
                       "--corpus DIR",
                       corpus_places[0], corpus_places[1]);
    invocation->run.suite = &invocation->suite;
    return cf_load_suite(&invocation->arena, &invocation->suite, corpus, &invocation->problem);
}

static void do_task(void *context)
{
    task *job = context;

    job->is_done = load_suite(&job->invocation) && cf_select_tests(&job->invocation) &&
                   job->work(&job->invocation);
}

gc_exit cf_in_invocation(const gc_arguments *arguments, bool (*work)(cf_invocation *invocation))
{
    task job = {.invocation = {.arguments = arguments}, .work = work};
    cf_invocation *invocation = &job.invocation;

    gc_arena_init(&invocation->arena, NULL, NULL);
    if (gc_arena_run(&invocation->arena, do_task, &job) != GTFCHECK_OK)
        gc_fail_memory(&invocation->problem);
    cf_suite_free(&invocation->suite);
    gc_arena_free(&invocation->arena);
    if (!job.is_done)
        return gc_complain("%s", invocation->problem.text);
    return invocation->run.verdict == CF_VERDICT_FAILED ? GC_EXIT_INVALID : GC_EXIT_OK;
}

bool cf_count_option(cf_invocation *invocation, const char *name, uint32_t usual, uint32_t most,
                     uint32_t *count)
{
    const char *text = gc_argument(invocation->arguments, name);
    uint64_t value = usual;

    if (text && !gc_parse_count(text, cf_format(&invocation->arena, "--%s", name), 1, most, &value,
                                &invocation->problem))
        return false;
    *count = (uint32_t)value;
    return true;
}

void cf_add_notice(cf_invocation *invocation, const char *notice)
{
    *GC_APPEND(&invocation->arena, invocation->run.notices) = notice;
}
