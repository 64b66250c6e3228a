/*
 * Tells the fonts whose verdict is settled from those that rest on an advisory ruling. It learns
 * this from the corpus: a trait is open if advisory cases have it, and no required one does.
 */
#ifndef CF_FUZZ_RULINGS_H
#define CF_FUZZ_RULINGS_H

#include "conformance/fuzz/traits.h"
#include "conformance/suite/suite.h"

/* Of the corpus's required cases, and of its advisory ones. */
typedef struct cf_precedents {
    cf_hashes required, advisory;
} cf_precedents;

typedef struct cf_rulings {
    bool takes_all; /* advisory rulings count as settled too */
    cf_precedents traits, rules, faults;
} cf_rulings;

/* Decodes all that the fuzzer looks at. Free the job whatever it gives: false past a limit. */
bool cf_study_font(gc_job *job, const cf_font *font);

/* Adds what the corpus says of one format. Runs inside gc_arena_run. */
void cf_learn_rulings(gc_arena *arena, cf_rulings *rulings, const cf_suite *suite,
                      gtfcheck_format format);

/*
 * Whether a font has an open trait or a warning that the font it was made from lacks. If that is
 * NULL, whether it has any open feature.
 */
bool cf_rests_on_ruling(const cf_rulings *rulings, const cf_traits *traits,
                        const cf_traits *before);

/* Whether the font has one error alone, and of a kind that every reader must refuse. */
bool cf_must_be_refused(const cf_rulings *rulings, const gc_job *job);

#endif
