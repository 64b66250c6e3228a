/*
 * How much rereading the proof of a font's fixes may cost. Each budget is a fixed multiple of the
 * font's size, which keeps time in step with the input. docs/fix.md states them for users.
 */
#ifndef GC_LIB_BUDGET_H
#define GC_LIB_BUDGET_H

#include "lib/files.h"

/* Two parts, so that a fruitless search for slips leaves enough to try the other fixes. */
struct gc_budget {
    uint64_t search_bytes; /* for trying slips, as gc_cost_of_reading counts them */
    uint64_t readings;     /* of the versions that fixes lead to */
};

uint64_t gc_cost_of_reading(gc_font_files font, uint64_t faults);

gc_budget gc_budget_of_check(gc_font_files font, uint64_t faults);

/* Shared by all the checks of one mending. */
gc_budget gc_budget_of_mending(gc_font_files font);

#endif
