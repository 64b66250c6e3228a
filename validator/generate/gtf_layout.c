/* Puts a GTF's parts in any order, with gaps and shared NULLs, and then fills in the offsets. */
#include "generate/gtf_plan.h"

enum {
    HEADER_WORDS = 3,
    FAR_GAP = 0x10000 /* so that offsets need their third byte */
};

/* What the last word is, and so what else it may serve as. */
typedef enum last_word {
    LAST_TAKEN,
    LAST_ZERO,     /* a terminator or an absent raw entry */
    LAST_NULL,     /* a trailing NULL, whose high byte can still be chosen */
    LAST_NULL_KEPT /* the same after a lone entry of index 0, where it must not be zero */
} last_word;

typedef struct layout {
    const gtf_plan *plan;
    gc_generator *gen;
    GC_LIST(uint32_t) words;
    uint32_t *places; /* of each table, and then of each stream */
    last_word last;
} layout;

static void put(layout *out, uint32_t word, last_word kind)
{
    *GC_APPEND(out->gen->arena, out->words) = word;
    out->last = kind;
}

static void put_zeros(layout *out, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        put(out, 0, LAST_ZERO);
}

/* Unused words that look like a NULL, an entry, a command or a vertex. */
static void put_litter(layout *out)
{
    gc_choices *const choices = &out->gen->choices;

    for (int32_t left = gc_choose_between(choices, 1, 3); left > 0; left--) {
        const int32_t high_byte = gc_choose_edgy(choices, 0, gc_one_in(choices, 2) ? 0xFF : 7);
        const int32_t rest = gc_one_in(choices, 2) ? gc_choose_edgy(choices, 1, 0xFFFFFF) : 0;
        put(out, (uint32_t)high_byte << 24 | (uint32_t)rest, LAST_TAKEN);
    }
}

static void maybe_put_gap(layout *out)
{
    gc_generator *const gen = out->gen;

    if (gc_one_in(&gen->choices, 10)) {
        const bool far = out->words.count < FAR_GAP && gc_one_in(&gen->choices, 1000);
        put_zeros(out, far ? FAR_GAP : (uint32_t)gc_choose_edgy(&gen->choices, 1, 13));
    }
    if (gc_dares(gen, GC_LATITUDE_CLEAN, 24))
        put_litter(out);
}

static bool shares_leading_null(layout *out, uint32_t count)
{
    if (out->last == LAST_NULL || (out->last == LAST_NULL_KEPT && count > 1))
        return !gc_one_in(&out->gen->choices, 3);
    return out->last == LAST_ZERO && count == 1 && gc_dares(out->gen, GC_LATITUDE_CLEAN, 2);
}

static void put_trailing_null(layout *out, bool may_be_zero)
{
    const bool is_zero = may_be_zero && gc_dares(out->gen, GC_LATITUDE_ANY, 8);
    const int32_t high_byte = is_zero ? 0
                              : gc_one_in(&out->gen->choices, 2)
                                  ? gc_choose_edgy(&out->gen->choices, 1, 0xFE)
                                  : 0xFF;

    put(out, (uint32_t)high_byte << 24, may_be_zero ? LAST_NULL : LAST_NULL_KEPT);
}

/* Gives the place of the first entry. The entries are left as zeros. */
static uint32_t place_table(layout *out, plan_table table)
{
    const uint32_t count = table.entries.count;
    const plan_entry *const last =
        count > 0 ? &out->plan->entries.items[table.entries.first + count - 1] : NULL;

    if (!last || !table.compacted) {
        put_zeros(out, PLAN_TABLE_SIZE);
        out->last = last && last->index == PLAN_TABLE_SIZE - 1 ? LAST_TAKEN : LAST_ZERO;
        return out->words.count - PLAN_TABLE_SIZE;
    }
    if (!shares_leading_null(out, count))
        put_zeros(out, 1);
    const uint32_t place = out->words.count;
    out->words.items[place - 1] = (count - 1) << 24;
    put_zeros(out, count);
    put_trailing_null(out, last->index > 0);
    return place;
}

static uint32_t place_stream(layout *out, gc_range words)
{
    for (uint32_t i = 0; i < words.count; i++)
        put(out, out->plan->words.items[words.first + i], LAST_ZERO);
    return out->words.count - words.count;
}

static void place_parts(layout *out)
{
    const gtf_plan *const plan = out->plan;
    const uint32_t tables = plan->tables.count;
    const uint32_t count = tables + plan->streams.count;
    uint32_t *const order = gc_allocate(out->gen->arena, count, sizeof *order);
    /* Tables side by side are where readers slip, so they often stay together. */
    const bool tables_together = !gc_one_in(&out->gen->choices, 2);
    const uint32_t turn = gc_choose(&out->gen->choices, 3);
    const uint32_t first = turn == 0   ? 0
                           : turn == 1 ? tables
                                       : gc_choose(&out->gen->choices, count);

    for (uint32_t i = 0; i < count; i++)
        order[i] = i;
    gc_shuffle(&out->gen->choices, order, tables_together ? tables : count);
    gc_shuffle(&out->gen->choices, order + tables, count - tables);
    out->places = gc_allocate(out->gen->arena, count, sizeof *out->places);
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t part = order[(first + i) % count];
        maybe_put_gap(out);
        out->places[part] = part < tables ? place_table(out, plan->tables.items[part])
                                          : place_stream(out, plan->streams.items[part - tables]);
    }
    maybe_put_gap(out);
}

static uint32_t offset_of(const layout *out, const plan_start *start)
{
    return out->places[out->plan->tables.count + start->stream] + start->word;
}

static void fill_table(const layout *out, uint32_t number)
{
    const gtf_plan *const plan = out->plan;
    const plan_table table = plan->tables.items[number];
    uint32_t *const words = out->words.items + out->places[number];

    for (uint32_t i = 0; i < table.entries.count; i++) {
        const plan_entry entry = plan->entries.items[table.entries.first + i];
        const uint32_t offset = number + 1 == plan->tables.count
                                    ? out->places[entry.target]
                                    : offset_of(out, &plan->starts.items[entry.target]);
        if (table.compacted)
            words[i] = entry.index << 24 | offset;
        else
            words[entry.index] = offset;
    }
}

void plan_lay_out(const gtf_plan *plan)
{
    layout out = {.plan = plan, .gen = plan->gen};

    for (uint32_t i = 0; i < HEADER_WORDS; i++)
        put(&out, 0, LAST_TAKEN);
    place_parts(&out);
    for (uint32_t i = 0; i < plan->tables.count; i++)
        fill_table(&out, i);
    out.words.items[1] =
        out.places[plan->tables.count - 1] | (plan->flags_all_compacted ? 0xF0000000U : 0);
    out.words.items[2] = offset_of(&out, &plan->globals);

    gc_emit(out.gen, gc_bytes_of("BGTF"));
    for (uint32_t i = 1; i < out.words.count; i++)
        gc_emit_number(out.gen, out.words.items[i], 4);
}
