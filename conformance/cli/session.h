/* What every subcommand begins with: the suite, and the tests chosen from it. */
#ifndef CF_CLI_SESSION_H
#define CF_CLI_SESSION_H

#include "conformance/judge/verdict.h"
#include "conformance/suite/manifest.h"
#include "host/arguments.h"

/* clang-format off */
#define CF_SELECTION_OPTIONS                                                                       \
    {"level", 0, "LEVEL", "Claim these levels, as in gtf, sfd/layout or all; may be repeated"},    \
    {"without", 0, "FEATURE", "Leave a feature of SFD out of the claim, as in cid; may be repeated"}, \
    {"only", 0, "GLOB", "Take only the tests that match; may be repeated"},                        \
    {"skip", 0, "GLOB", "Leave out the tests that match; may be repeated"},                        \
    {"shard", 0, "I/N", "Take the Ith of N even shares of the tests, from 1"},                     \
    {"corpus", 0, "DIR", "Use this corpus, not the one that came with the program"}
#define CF_EXTRA_OPTIONS                                                                           \
    {"generated", 0, "COUNT", "Add this many fresh fonts a format, each also damaged"},            \
    {"seed", 0, "N", "Make those from this seed (default: a new one each time)"},                  \
    {"fonts", 0, "DIR", "Add your own fonts, with gtfcheck as the judge; may be repeated"}
/* clang-format on */

typedef struct cf_session {
    gc_arena arena;
    const gc_arguments *arguments;
    gc_problem problem;
    cf_suite suite;
    const cf_manifest *manifest; /* of the folder that is judged, or NULL */
    GC_LIST(uint32_t) selected;  /* the numbers of tests, rising */
    cf_run run;
} cf_session;

/* Gives false, with the problem set, if the job could not be done. */
typedef bool cf_step(cf_session *session);

/*
 * Loads the corpus, lets `complete` change the suite, selects tests and calls work, all inside the
 * session's arena. Gives the exit status.
 */
gc_exit cf_in_session(const gc_arguments *arguments, cf_step *complete, cf_step *work);

/* The same, where it is not known until `complete` has run which levels are claimed. */
gc_exit cf_in_session_of_every_level(const gc_arguments *arguments, cf_step *complete,
                                     cf_step *work);

/* The first applies CF_EXTRA_OPTIONS to the suite, and the second only --fonts. */
bool cf_add_extra_tests(cf_session *session);
bool cf_add_vendor_fonts(cf_session *session);

/* That of --seed, or else a new one. */
bool cf_read_seed(cf_session *session, uint32_t *seed);

/* These two apply CF_SELECTION_OPTIONS: --level and --without, and then the rest. */
bool cf_claim_levels(cf_session *session);
bool cf_select_tests(cf_session *session);

/* The option's value, from 1 to most, or the usual one if it was not given. */
bool cf_count_option(cf_session *session, const char *name, uint32_t usual, uint32_t most,
                     uint32_t *count);

void cf_add_notice(cf_session *session, const char *notice);

#endif
