#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "conformance/cli/bundle.h"
#include "conformance/cli/commands.h"
#include "conformance/cli/trial.h"
#include "conformance/judge/collected.h"
#include "conformance/suite/strings.h"
#include "host/input.h"

enum {
    STATUS,
    OUTPUT,
    ERRORS,
    PART_COUNT
};

static const char *const extensions[PART_COUNT] = {"status", "out", "err"};

/* The files that a device left for one test. */
typedef struct collected {
    gc_buffer parts[PART_COUNT];
    bool exists[PART_COUNT];
} collected;

static bool read_parts(cf_trial *trial, const cf_test *test, collected *files)
{
    cf_session *session = trial->session;
    const char *stem = cf_result_stem(&session->arena, test);

    for (int i = 0; i < PART_COUNT; i++) {
        const char *path = cf_format(&session->arena, "%s/%s.%s", session->arguments->operands[0],
                                     stem, extensions[i]);
        /* O_NONBLOCK, so that a FIFO in the folder cannot hold the run up. */
        const int file = open(path, O_RDONLY | O_NONBLOCK);
        files->parts[i].size = 0;
        files->exists[i] = file >= 0;
        if (file < 0 && errno == ENOENT)
            continue;
        const bool is_read =
            (file >= 0 &&
             gc_buffer_read(&files->parts[i], file, (uint64_t)trial->output_mebibytes << 20)) ||
            gc_fail_system(&session->problem, "read", path);
        if (file >= 0)
            close(file);
        if (!is_read)
            return false;
    }
    return true;
}

static cf_answer answer_of(const collected *files, uint32_t mebibytes)
{
    const gc_bytes errors = gc_buffer_bytes(&files->parts[ERRORS]);

    if (!files->exists[STATUS])
        return (cf_answer){.ending = CF_NO_RESULT};
    if (files->parts[OUTPUT].size + errors.size > (size_t)mebibytes << 20)
        return (cf_answer){.ending = CF_FLOODED, .code = (int32_t)mebibytes};

    cf_answer answer = cf_parse_collected_status(gc_buffer_bytes(&files->parts[STATUS]));
    answer.output = gc_buffer_bytes(&files->parts[OUTPUT]);
    answer.errors =
        gc_slice(errors, errors.size > CF_ERRORS_KEPT ? errors.size - CF_ERRORS_KEPT : 0, SIZE_MAX);
    return answer;
}

static bool take_answers(cf_trial *trial, collected *files)
{
    cf_session *session = trial->session;
    bool has_results = false;

    for (uint32_t i = 0; i < session->selected.count; i++) {
        const uint32_t number = session->selected.items[i];
        if (!read_parts(trial, &session->suite.tests.items[number], files))
            return false;
        has_results |= files->exists[STATUS];
        const cf_answer answer = answer_of(files, trial->output_mebibytes);
        if (!cf_take_answer(trial, number, &answer))
            return true;
    }
    return has_results || session->run.partial_because ||
           gc_fail(&session->problem, "%s/" CF_RESULTS " holds no results; collect.sh makes them",
                   session->arguments->operands[0]);
}

static bool judge_folder(cf_session *session)
{
    const char *folder = session->arguments->operands[0];
    collected files = {0};
    cf_trial trial;

    if (!cf_is_own_export(session, folder) ||
        !cf_begin_trial(&trial, session, "judge", cf_shell_word(&session->arena, folder)))
        return false;
    const bool done = take_answers(&trial, &files);
    gc_progress_clear(&trial.progress);
    for (int i = 0; i < PART_COUNT; i++)
        free(files.parts[i].data);
    return done && cf_end_trial(&trial);
}

static gc_exit run(const gc_arguments *arguments)
{
    return cf_in_session(arguments, judge_folder);
}

static const gc_option options[] = {CF_TRIAL_OPTIONS, {0}};

const gc_command cf_command_judge = {
    .name = "judge",
    .usage = "DIR [OPTION]...",
    .summary = "Judge the results that a device collected in an export",
    .details = "A test without a result fails. After an export with --level or --only, give the\n"
               "same options here.\n",
    .options = options,
    .least_operands = 1,
    .most_operands = 1,
    .run = run,
};
