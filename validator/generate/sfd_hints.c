/* A glyph's stems, and the masks that choose among them. */
#include <stdio.h>

#include "generate/sfd_plan.h"

enum {
    STEMS_MAX = 4 /* of one direction, so that a mask is one byte */
};

static void say_ranges(sfd_plan *plan)
{
    sfd_say(plan, gc_one_in(plan->choices, 2) ? "<$k 400>" : "<$k 310 420.5 9$b$b>");
}

/* FontForge's scripts see a ghost of positive width turned round. */
static int32_t choose_ghost_width(sfd_plan *plan)
{
    return gc_dares(plan->gen, GC_LATITUDE_CLEAN, 2) ? 21 : -20;
}

/* They rise and do not overlap, as FontForge keeps them. Gives how many there are. */
static int32_t say_stems(sfd_plan *plan, const char *keyword, bool may_be_ghosts)
{
    const int32_t count = gc_choose_between(plan->choices, 0, STEMS_MAX);
    gc_fixed start = sfd_choose_real(plan, -300, 200);

    for (int32_t i = 0; i < count; i++) {
        const bool is_ghost = may_be_ghosts && gc_one_in(plan->choices, 8);
        const int32_t width =
            is_ghost ? choose_ghost_width(plan) : gc_choose_between(plan->choices, 22, 120);
        sfd_say(plan, "$S^$R^$D$S", i == 0 ? keyword : "", start, width, is_ghost ? "G" : "");
        if (gc_one_in(plan->choices, 3))
            say_ranges(plan);
        start += width * GC_FIXED_ONE + sfd_choose_real(plan, 50, 200);
    }
    sfd_say(plan, count > 0 ? "|" : "");
    return count;
}

void sfd_say_mask(sfd_plan *plan)
{
    const uint32_t chosen = 1 + gc_choose(plan->choices, (1U << plan->stem_count) - 1);
    char digits[sizeof "ff"];

    (void)snprintf(digits, sizeof digits, "%02x", (uint8_t)(chosen << (8 - plan->stem_count)));
    sfd_say(plan, "$S", digits);
}

void sfd_say_hints(sfd_plan *plan)
{
    static const char *const diagonals[] = {
        "DStem2: $k $k $k $k 0.6 0.8<0 $p>|",
        "DStem2: 100 5 180 -7 0.28 0.96 420 $k 505 $k -0.6 0.8<10 320 400 610>|",
    };

    plan->stem_count = 0;
    if (!gc_one_in(plan->choices, plan->glyph_odds))
        return;
    plan->stem_count = say_stems(plan, "HStem:", true);
    plan->stem_count += say_stems(plan, "VStem:", false);
    /* FontForge converts the old form, and does not save that a diagonal stem is a ghost. */
    if (plan->version == 1 && gc_dares(plan->gen, GC_LATITUDE_ANY, 2))
        sfd_say(plan, "DStem: 3$b$b 7$b$b 1$b$b -$n 38$b 71$b 18$b -$n|");
    else if (plan->version > 1 && gc_dares(plan->gen, GC_LATITUDE_CLEAN, 8))
        sfd_say(plan, "DStem2: $k $k $k $k 0.8 0.6G|");
    else if (plan->version > 1 && gc_one_in(plan->choices, 3))
        sfd_say(plan, SFD_PICK(plan, diagonals));
    if (plan->stem_count < 3 || !gc_one_in(plan->choices, 3))
        return;
    const int32_t masks = gc_choose_between(plan->choices, 1, 2);
    sfd_say(plan, "CounterMasks: $D", masks);
    for (int32_t i = 0; i < masks; i++) {
        sfd_say(plan, " ");
        sfd_say_mask(plan);
    }
    sfd_say(plan, "|");
}
