/* What run and judge share: they differ only in where the answers come from. */
#ifndef CF_CLI_TRIAL_H
#define CF_CLI_TRIAL_H

#include "conformance/cli/session.h"
#include "conformance/judge/patterns.h"
#include "host/terminal.h"

/* clang-format off */
#define CF_JUDGING_OPTIONS                                                                         \
    {"tolerance", 0, "NAME", "Hold images to exact, approximate (the default) or monochrome"}, \
    {"stated-rejections", 0, NULL, "Take exit 1 for a crash unless the rejection is stated"},      \
    {"max-output", 0, "MIB", "Fail a test that prints more than this (default 16)"}
#define CF_TRIAL_OPTIONS                                                                           \
    CF_SELECTION_OPTIONS,                                                                          \
    CF_JUDGING_OPTIONS,                                                                            \
    {"expected-failures", 0, "FILE", "Let the tests that this file lists fail"},                   \
    {"write-failures", 0, "FILE", "Write such a file, of the tests that failed"},                  \
    {"fail-fast", 0, NULL, "Stop at the first failure that counts"},                               \
    {"name", 0, "TEXT", "What the reports call the implementation"},                               \
    {"json", 0, NULL, "The same as --format json"},                                                \
    {"format", 0, "FORMAT", "Print the report as text (the default), json, junit or html"},        \
    {"report", 0, "DIR", "Also write the report in all four formats into this folder"}
/* clang-format on */

/* These three serve fuzz too. The first reads CF_JUDGING_OPTIONS, and the second --format. */
bool cf_read_judging(cf_session *session, uint32_t *output_mebibytes);
bool cf_read_report_format(cf_session *session, const char *const *names, size_t *index);

/* The start of a command, with the options that bear on every test. */
const char *cf_command_to_repeat(cf_session *session, const char *subcommand);

typedef struct cf_trial {
    cf_session *session;
    uint32_t output_mebibytes;
    size_t format;
    cf_pattern_list expected_failures;
    gc_progress progress;
    uint32_t answered;
} cf_trial;

/*
 * Reads CF_TRIAL_OPTIONS. Source is the quoted operands of the subcommand, which with it repeat a
 * test.
 */
bool cf_begin_trial(cf_trial *trial, cf_session *session, const char *subcommand,
                    const char *source);

/* Judges one answer. False if no more are wanted. */
bool cf_take_answer(cf_trial *trial, uint32_t number, const cf_answer *answer);

/* Concludes the run, and writes its reports. */
bool cf_end_trial(cf_trial *trial);

#endif
