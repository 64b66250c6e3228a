#include "lib/budget.h"

enum {
    /* A reading costs the font's size in bytes, and these. */
    READING_COST = 32 << 10,
    DIAGNOSTIC_COST = 512,

    SEARCH_READINGS = 64,
    SEARCH_EXTRA = 8 << 20,

    CHECK_READINGS = 6,
    CHECK_EXTRA = 20 << 20,
    CHECK_COST_MAX = 40 << 20, /* of one reading; a user waits for a check, and wants its faults */

    MENDING_READINGS = 512,
    MENDING_CHECKS = 8 /* times a check's search and its extra */
};

static uint64_t size_of(gc_font_files font)
{
    uint64_t size = 0;

    for (size_t i = 0; i < font.count; i++)
        size += font.files[i].size;
    return size;
}

static uint64_t search_bytes_for(gc_font_files font)
{
    return SEARCH_READINGS * size_of(font) + SEARCH_EXTRA;
}

uint64_t gc_cost_of_reading(gc_font_files font, uint64_t faults)
{
    return size_of(font) + READING_COST + DIAGNOSTIC_COST * faults;
}

gc_budget gc_budget_of_check(gc_font_files font, uint64_t faults)
{
    const uint64_t cost = gc_cost_of_reading(font, faults);

    return (gc_budget){search_bytes_for(font),
                       cost > CHECK_COST_MAX ? 0 : CHECK_READINGS + CHECK_EXTRA / cost};
}

gc_budget gc_budget_of_mending(gc_font_files font)
{
    const uint64_t extra = (uint64_t)MENDING_CHECKS * CHECK_EXTRA;

    return (gc_budget){MENDING_CHECKS * search_bytes_for(font),
                       MENDING_READINGS + extra / gc_cost_of_reading(font, 0)};
}
