#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

#include "conformance/cli/bundle.h"
#include "conformance/cli/commands.h"
#include "conformance/cli/trial.h"
#include "conformance/judge/collected.h"
#include "conformance/suite/exported.h"
#include "conformance/suite/releases.h"
#include "conformance/suite/scan.h"
#include "conformance/suite/strings.h"
#include "host/input.h"

enum {
    STATUS,
    OUTPUT,
    ERRORS,
    PART_COUNT
};

enum {
    WITHDRAWN_NAMED = 100
};

static const char *const extensions[PART_COUNT] = {"status", "out", "err"};

/* The files that a device left for one test. */
typedef struct collected {
    gc_buffer parts[PART_COUNT];
    bool exists[PART_COUNT];
    gc_arena text; /* holds the errors, decoded */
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

static cf_answer answer_of(collected *files, uint32_t mebibytes)
{
    gc_bytes errors = gc_buffer_bytes(&files->parts[ERRORS]);

    if (!files->exists[STATUS])
        return (cf_answer){.ending = CF_NO_RESULT};
    if (files->parts[OUTPUT].size + errors.size > (size_t)mebibytes << 20)
        return (cf_answer){.ending = CF_FLOODED, .code = (int32_t)mebibytes};

    cf_answer answer = cf_parse_collected_status(gc_buffer_bytes(&files->parts[STATUS]));
    answer.output = gc_buffer_bytes(&files->parts[OUTPUT]);
    errors = cf_decode_text(&files->text, errors);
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
        gc_arena_free(&files->text);
        gc_arena_init(&files->text, NULL, NULL);
        const cf_answer answer = answer_of(files, trial->output_mebibytes);
        if (!cf_take_answer(trial, number, &answer))
            return true;
    }
    return has_results || session->run.partial_because ||
           gc_fail(&session->problem, "%s/" CF_RESULTS " holds no results; collect.sh makes them",
                   session->arguments->operands[0]);
}

static bool adopt_folder(cf_session *session)
{
    cf_manifest *manifest = gc_allocate(&session->arena, 1, sizeof *manifest);

    session->manifest = manifest;
    if (!cf_read_manifest(&session->arena, &session->suite, manifest,
                          session->arguments->operands[0], &session->problem))
        return false;
    if (strcmp(manifest->digest, session->suite.digest) != 0)
        cf_add_notice(
            session,
            cf_format(&session->arena,
                      "judged by the folder's manifest, which is of %s; this one is %s %s",
                      cf_find_release(manifest->digest) ? "an earlier release's suite"
                                                        : "a suite that was never released",
                      session->suite.version, session->suite.digest));
    return cf_adopt_export(&session->arena, &session->suite, manifest, &session->problem);
}

static void note_withdrawn(cf_session *session)
{
    const char *effect = cf_find_release(session->suite.digest)
                             ? "has since been withdrawn, and does not count"
                             : "has been withdrawn or was never ours, but the manifest decides";
    uint32_t count = 0;

    for (uint32_t i = 0; i < session->selected.count; i++) {
        const cf_test *test = &session->suite.tests.items[session->selected.items[i]];
        if (test->is_withdrawn && count++ < WITHDRAWN_NAMED)
            cf_add_notice(session, cf_format(&session->arena, "%s %s", test->name, effect));
    }
    if (count > WITHDRAWN_NAMED)
        cf_add_notice(session, cf_format(&session->arena,
                                         "the same goes for %" PRIu32
                                         " more, which the JSON report marks as withdrawn",
                                         count - WITHDRAWN_NAMED));
}

static void note_missing_tests(cf_session *session)
{
    for (uint32_t i = 0; i < CF_LEVEL_COUNT && !session->run.partial_because; i++)
        if (session->run.levels[i].is_claimed && !session->manifest->is_whole[i])
            session->run.partial_because = cf_format(
                &session->arena, "the folder is not known to hold all of %s", cf_levels[i].name);
}

static bool judge_folder(cf_session *session)
{
    const char *folder = session->arguments->operands[0];
    collected files = {0};
    cf_trial trial;

    if (!cf_begin_trial(&trial, session, "judge", cf_shell_word(&session->arena, folder)))
        return false;
    gc_arena_init(&files.text, NULL, NULL);
    const bool done = take_answers(&trial, &files);
    gc_arena_free(&files.text);
    gc_progress_clear(&trial.progress);
    for (int i = 0; i < PART_COUNT; i++)
        free(files.parts[i].data);
    note_withdrawn(session);
    note_missing_tests(session);
    return done && cf_end_trial(&trial);
}

static gc_exit run(const gc_arguments *arguments)
{
    return cf_in_session_of_every_level(arguments, adopt_folder, judge_folder);
}

static const gc_option options[] = {CF_TRIAL_OPTIONS, {0}};

const gc_command cf_command_judge = {
    .name = "judge",
    .usage = "DIR [OPTION]...",
    .summary = "Judge the results that a device collected in an export",
    .details = "The levels that the folder holds are claimed, and a test without a result fails.\n"
               "After an export with --only, give the same option here. A folder from an earlier\n"
               "release is judged by its own manifest.\n",
    .options = options,
    .least_operands = 1,
    .most_operands = 1,
    .run = run,
};
