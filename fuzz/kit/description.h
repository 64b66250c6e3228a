/* A decoded font as a flat list of facts, so that two decoders' can be compared in one loop. */
#ifndef FUZZ_KIT_DESCRIPTION_H
#define FUZZ_KIT_DESCRIPTION_H

#include <stdbool.h>

#include "gtfcheck_fuzz.h"

typedef enum fuzz_fact_kind {
    FUZZ_FACT_CODE, /* starts a glyph */
    FUZZ_FACT_ADVANCE,
    FUZZ_FACT_CONTOUR,
    FUZZ_FACT_POINT_TYPE,
    FUZZ_FACT_X,
    FUZZ_FACT_Y,
    FUZZ_FACT_REFERENCE,
    FUZZ_FACT_MATRIX,
    FUZZ_FACT_ROW,
    FUZZ_FACT_PIXELS /* up to 32, the leftmost in the lowest bit */
} fuzz_fact_kind;

typedef struct fuzz_fact {
    fuzz_fact_kind kind;
    double value;
} fuzz_fact;

struct gtfcheck_fuzz_font {
    unsigned parts;
    fuzz_fact *facts;
    size_t count, capacity;
    bool is_cut_short;       /* it had too many facts to keep */
    struct fuzz_node *nodes; /* of its document */
    size_t node_count, node_capacity, open_node;
};

typedef struct fuzz_difference {
    char part[120]; /* empty if there is none */
    char details[200];
} fuzz_difference;

/* As close as the conformance suite asks, and for large numbers as close as a float gets. */
bool fuzz_are_near(double ours, double theirs);

/* Describes the wanted parts of what gtfcheck decoded. */
void fuzz_describe(gtfcheck_fuzz_font *description, const gtfcheck_font *font, unsigned parts);

/* The first difference in the parts that `theirs` describes. */
fuzz_difference fuzz_compare(const gtfcheck_fuzz_font *ours, const gtfcheck_fuzz_font *theirs,
                             bool in_any_order);

#endif
