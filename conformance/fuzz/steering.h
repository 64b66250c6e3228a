/*
 * Remembers which traits, and which pairs of features, the fonts of a campaign have had. All the
 * processes of a campaign share one.
 *
 * Each slot has the number of the first font that reached it. A font is chosen only by what came at
 * least CF_STEERING_LAG fonts before it, so the choice does not depend on how the jobs are timed.
 */
#ifndef CF_FUZZ_STEERING_H
#define CF_FUZZ_STEERING_H

#include <stdatomic.h>

#include "conformance/fuzz/traits.h"

enum {
    CF_STEERING_SLOTS = 1 << 18,
    CF_STEERING_LAG = 32
};

/* All zeros is the state in which nothing has been tried. */
typedef struct cf_steering {
    _Atomic uint32_t first_font[CF_STEERING_SLOTS]; /* its number plus 1 */
} cf_steering;

typedef struct cf_novelty {
    uint32_t traits, pairs;
} cf_novelty;

/* What a font with these traits would be the first to try. */
cf_novelty cf_measure_novelty(const cf_steering *steering, uint32_t number,
                              const cf_traits *traits);

void cf_note_tried(cf_steering *steering, uint32_t number, const cf_traits *traits);

#endif
