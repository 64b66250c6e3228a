/* A GTF: which codes lead to which glyphs, through what tables, and the model that makes. */
#include "generate/gtf_plan.h"

/* Past these, further entries share what there is, which keeps a full table cheap. */
enum {
    MOST_STREAMS = 24,
    MOST_PAGES = 8
};

static uint32_t choose_count(gc_choices *choices, uint32_t odds_of_many)
{
    if (gc_one_in(choices, odds_of_many))
        return gc_one_in(choices, 2) ? (uint32_t)gc_choose_edgy(choices, 5, PLAN_TABLE_SIZE - 1)
                                     : PLAN_TABLE_SIZE;
    if (gc_one_in(choices, 24))
        return 0;
    return (uint32_t)gc_choose_edgy(choices, 1, 4);
}

/* Ascending, and often side by side or at either end of the table. */
static void choose_indexes(gc_choices *choices, plan_entry *entries, uint32_t count)
{
    uint32_t next = 0;

    for (uint32_t i = 0; i < count; i++) {
        const uint32_t spare = PLAN_TABLE_SIZE - next - (count - i);
        if (spare > 0 && gc_one_in(choices, count > 4 ? 16 : 2))
            next += (uint32_t)gc_choose_edgy(choices, 1, (int32_t)spare);
        entries[i].index = next++;
    }
}

static uint32_t add_table(gtf_plan *plan, uint32_t odds_of_many, uint32_t (*target)(gtf_plan *))
{
    gc_generator *const gen = plan->gen;
    plan_entry entries[PLAN_TABLE_SIZE];
    uint32_t count = choose_count(&gen->choices, odds_of_many);

    /* Only a raw table can be empty. */
    count += count == 0 && plan->flags_all_compacted;
    choose_indexes(&gen->choices, entries, count);
    for (uint32_t i = 0; i < count; i++)
        entries[i].target = target(plan);

    /* The spec contradicts itself on the NULL before a lone entry. */
    const uint32_t fewest = gen->latitude == GC_LATITUDE_REQUIRED ? 2 : 1;
    const bool compacted =
        plan->flags_all_compacted || (count >= fewest && !gc_one_in(&gen->choices, 3));
    *GC_APPEND(gen->arena, plan->tables) = (plan_table){{plan->entries.count, count}, compacted};
    for (uint32_t i = 0; i < count; i++)
        *GC_APPEND(gen->arena, plan->entries) = entries[i];
    return plan->tables.count - 1;
}

/* The first word of some glyph's stream; stream 0 has the globals. */
static uint32_t choose_whole_glyph(const gtf_plan *plan)
{
    uint32_t start = plan->starts.count - 1 - gc_choose(&plan->gen->choices, plan->starts.count);

    if (plan->starts.items[start].stream == 0)
        start = plan->starts.count - 1;
    while (plan->starts.items[start].word > 0)
        start--;
    return start;
}

static uint32_t choose_glyph(gtf_plan *plan)
{
    gc_generator *const gen = plan->gen;

    if (gc_dares(gen, GC_LATITUDE_CLEAN, 4))
        return gc_choose(&gen->choices, plan->starts.count);
    if (plan->streams.count == 1 ||
        (plan->streams.count < MOST_STREAMS && !gc_one_in(&gen->choices, 6)))
        return plan_glyph(plan);
    return choose_whole_glyph(plan);
}

static uint32_t choose_page(gtf_plan *plan)
{
    gc_choices *const choices = &plan->gen->choices;

    if (plan->tables.count == 0 || (plan->tables.count < MOST_PAGES && !gc_one_in(choices, 6)))
        return add_table(plan, 8, choose_glyph);
    return gc_choose(choices, plan->tables.count);
}

static void expect_glyphs(const gtf_plan *plan, gc_range directory)
{
    gc_generator *const gen = plan->gen;

    for (uint32_t i = 0; i < directory.count; i++) {
        const plan_entry page = plan->entries.items[directory.first + i];
        const gc_range entries = plan->tables.items[page.target].entries;
        for (uint32_t j = 0; j < entries.count; j++) {
            const plan_entry entry = plan->entries.items[entries.first + j];
            gc_glyph *const glyph = GC_APPEND(gen->arena, gen->font.glyphs);
            *glyph = plan->starts.items[entry.target].glyph;
            glyph->code = (int32_t)(page.index * PLAN_TABLE_SIZE + entry.index);
        }
    }
}

static void take_in_extent(gc_font *font, gc_range contours)
{
    for (uint32_t i = 0; i < contours.count; i++) {
        const gc_range points = font->contours.items[contours.first + i].points;
        for (uint32_t j = 0; j < points.count; j++) {
            const int32_t y = (int32_t)(font->points.items[points.first + j].y / GC_FIXED_ONE);
            font->ascent = y > font->ascent ? y : font->ascent;
            font->descent = -y > font->descent ? -y : font->descent;
        }
    }
}

static void expect_metrics(const gtf_plan *plan, gc_range directory)
{
    gc_generator *const gen = plan->gen;

    /* The pages' entries all come before the directory's. */
    for (uint32_t i = 0; i < directory.first; i++)
        take_in_extent(&gen->font,
                       plan->starts.items[plan->entries.items[i].target].glyph.contours);
    gc_expect_property(gen, "em_width", plan->em_width);
    if (plan->states_mins) {
        gen->font.descent = -plan->box.bottom;
        gc_expect_property(gen, "x_min", plan->box.left);
        gc_expect_property(gen, "y_min", plan->box.bottom);
    }
    if (plan->states_maxs) {
        gen->font.ascent = plan->box.top;
        gc_expect_property(gen, "x_max", plan->box.right);
        gc_expect_property(gen, "y_max", plan->box.top);
    }
}

void gc_generate_gtf(gc_generator *gen)
{
    gtf_plan plan = {.gen = gen, .flags_all_compacted = gc_dares(gen, GC_LATITUDE_ANY, 16)};

    plan_globals(&plan);
    const uint32_t directory = add_table(&plan, 32, choose_page);
    expect_glyphs(&plan, plan.tables.items[directory].entries);
    expect_metrics(&plan, plan.tables.items[directory].entries);
    plan_lay_out(&plan);
}
