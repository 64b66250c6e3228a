/* A GTF before its parts have places. The outlines come first, then the tables, then the layout. */
#ifndef GC_GENERATE_GTF_PLAN_H
#define GC_GENERATE_GTF_PLAN_H

#include "generate/generator.h"

enum {
    PLAN_TABLE_SIZE = 256
};

typedef struct plan_box {
    int32_t left, bottom, right, top;
} plan_box;

/* A word that an entry may lead to, and the glyph that is read from there. */
typedef struct plan_start {
    uint32_t stream, word; /* the word counts from the stream's first */
    gc_glyph glyph;
} plan_start;

/* It leads to a start if it is in a page, and to a table if it is in the directory. */
typedef struct plan_entry {
    uint32_t index, target;
} plan_entry;

typedef struct plan_table {
    gc_range entries;
    bool compacted;
} plan_table;

typedef struct gtf_plan {
    gc_generator *gen;
    int32_t em_width;
    plan_box box; /* of the font */
    bool states_mins, states_maxs;
    bool flags_all_compacted;

    GC_LIST(uint32_t) words;
    GC_LIST(gc_range) streams; /* of words: a glyph or the globals, with the terminator */
    GC_LIST(plan_start) starts;
    plan_start globals;
    GC_LIST(plan_entry) entries;
    GC_LIST(plan_table) tables; /* the directory is the last */
} gtf_plan;

/* gtf_streams.c */
void plan_globals(gtf_plan *plan);
/* Adds a stream and its starts. Gives the start that has all of it. */
uint32_t plan_glyph(gtf_plan *plan);

/* gtf_contours.c; adds the words, and the contour to the model. */
void plan_contour(gtf_plan *plan, plan_box box, uint32_t most_segments);

/* gtf_layout.c */
void plan_lay_out(const gtf_plan *plan);

/* Every word of a stream is a byte that says what it is, then Y and X in twelve bits each. */
static inline void plan_word(gtf_plan *plan, uint32_t high_byte, int32_t x, int32_t y)
{
    *GC_APPEND(plan->gen->arena, plan->words) =
        high_byte << 24 | (uint32_t)y % 4096 << 12 | (uint32_t)x % 4096;
}

enum {
    PLAN_NOP = 1,
    PLAN_LEAST = -2048,
    PLAN_MOST = 2047
};

/* A command whose data nothing reads. */
static inline void plan_idle_command(gtf_plan *plan, uint32_t id)
{
    const int32_t x = gc_choose_edgy(&plan->gen->choices, 0, 4095);
    const int32_t y = gc_choose_edgy(&plan->gen->choices, 0, 4095);
    plan_word(plan, id, x, y);
}

#endif
