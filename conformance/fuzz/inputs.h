/* Makes the fonts of a campaign. Each follows from the seed and its number, and from nothing else.
 */
#ifndef CF_FUZZ_INPUTS_H
#define CF_FUZZ_INPUTS_H

#include "conformance/fuzz/editor.h"
#include "conformance/fuzz/plan.h"

typedef GC_LIST(const cf_test *) cf_test_list;

/* What the fonts are made from. */
typedef struct cf_stock {
    const cf_plan *plan;
    GC_LIST(gtfcheck_format) formats;
    cf_test_list own; /* the vendor's fonts, which come first, as they are */
    cf_test_list corpus[GTFCHECK_FORMAT_SFD + 1]; /* valid ones, by format */
    cf_test_list valid_own[GTFCHECK_FORMAT_SFD + 1];
} cf_stock;

typedef struct cf_input {
    cf_font font; /* without files if none could be made */
    const char *about;
    bool is_from_vendor; /* and so may rest on an advisory ruling */
    bool skips_drawing;
    cf_traits traits;
} cf_input;

/* These run inside gc_arena_run. */
cf_stock cf_take_stock(gc_arena *arena, const cf_plan *plan);

/* The steering must know all the fonts that came CF_STEERING_LAG or more before this one. */
cf_input cf_make_input(gc_arena *arena, const cf_stock *stock, uint32_t number);

const cf_editor *cf_editor_of(gtfcheck_format format);

#endif
