/* The subtables that an SFD's header holds: kerning classes, contextual rules, state machines. */
#include "generate/sfd_plan.h"

enum {
    CLASSES_MAX = 4,
    SIDES = 3, /* a rule's input, backtrack and lookahead */
    MACHINE_FIXED_CLASSES = 4
};

static const char *const side_prefixes[SIDES] = {"", "B", "F"};

/* With class 0, which is not listed. */
static int32_t choose_class_count(sfd_plan *plan)
{
    const uint32_t most = plan->glyph_count < CLASSES_MAX ? plan->glyph_count : CLASSES_MAX;
    return 2 + (int32_t)gc_choose(plan->choices, most);
}

/* No glyph is in two of the classes. */
static void say_classes(sfd_plan *plan, const char *prefix, const char *keyword, int32_t count)
{
    const uint32_t share = plan->glyph_count / (uint32_t)(count - 1);

    for (uint32_t i = 0; i + 1 < (uint32_t)count; i++)
        sfd_say(plan, " $S$S$C|", prefix, keyword,
                sfd_join_names(plan, i * share, 1 + gc_choose(plan->choices, share)));
}

void sfd_say_kern_classes(sfd_plan *plan, const char *subtable)
{
    const int32_t first_classes = choose_class_count(plan);
    const int32_t seconds = choose_class_count(plan);
    /* The first kern may happen to be the length of the rest of its line, as a class's count is. */
    const bool looks_counted = gc_one_in(plan->choices, 8);
    const bool lists_class_zero = looks_counted || gc_one_in(plan->choices, 4);
    const int32_t firsts = first_classes - lists_class_zero;

    sfd_say(plan, " $D$S^$D $Q|", firsts, lists_class_zero ? "+" : "", seconds, subtable);
    say_classes(plan, "", "", first_classes);
    say_classes(plan, "", "", seconds);
    for (int32_t cell = 0; cell < firsts * seconds; cell++) {
        if (looks_counted)
            sfd_say(plan, " $D {}", cell == 0 ? firsts * seconds * 5 - 3 : 0);
        else
            sfd_say(plan, cell < seconds || cell % seconds == 0 ? " 0 {}" : "^$k $d");
    }
    sfd_say(plan, "|");
}

/* As a font that came from a UFO has them: each class with flags and a name, each cell with flags.
 */
void sfd_say_named_kern_classes(sfd_plan *plan, const char *subtable)
{
    const int32_t counts[] = {choose_class_count(plan), 2};

    sfd_say(plan, " $D $D $Q|", counts[0], counts[1], subtable);
    for (int32_t side = 0; side < 2; side++)
        for (int32_t i = 1; i < counts[side]; i++)
            sfd_say(plan, " $D \"public.kern$D.c$D\" \"$S\"|", 1 << gc_choose(plan->choices, 4),
                    side + 1, i, plan->glyphs[i - 1].name);
    for (int32_t cell = 0; cell < counts[0] * counts[1]; cell++)
        sfd_say(plan, cell < counts[1] || cell % counts[1] == 0 ? " 0 0 {}" : " $b $k $d");
    sfd_say(plan, "|");
}

/* How many glyphs each side of a rule matches. */
static void choose_lengths(sfd_plan *plan, bool is_chain, int32_t lengths[SIDES])
{
    lengths[0] = gc_choose_between(plan->choices, 1, 2);
    for (size_t side = 1; side < SIDES; side++)
        lengths[side] = is_chain ? gc_choose_between(plan->choices, 0, 2) : 0;
}

static void say_coverages(sfd_plan *plan, const int32_t lengths[SIDES], size_t first_side)
{
    for (size_t side = first_side; side < SIDES; side++)
        for (int32_t i = 0; i < lengths[side]; i++)
            sfd_say(plan, "  $SCoverage: $C|", side_prefixes[side], sfd_some_names(plan));
}

static void say_strings(sfd_plan *plan, const int32_t lengths[SIDES])
{
    for (size_t side = 0; side < SIDES; side++) {
        const uint32_t length = (uint32_t)lengths[side];
        const uint32_t first = gc_choose(plan->choices, plan->glyph_count - length + 1);
        sfd_say(plan, " $SString: $C|", side_prefixes[side], sfd_join_names(plan, first, length));
    }
}

static void say_class_lists(sfd_plan *plan, const int32_t lengths[SIDES],
                            const int32_t classes[SIDES])
{
    for (size_t side = 0; side < SIDES; side++) {
        sfd_say(plan, "  $SClsList:", side_prefixes[side]);
        for (int32_t i = 0; i < lengths[side]; i++)
            sfd_say(plan, "^$D", gc_choose_between(plan->choices, 1, classes[side] - 1));
        sfd_say(plan, "|");
    }
}

typedef enum context_form {
    BY_COVERAGE,
    BY_GLYPH,
    BY_CLASS
} context_form;

static void say_rule(sfd_plan *plan, context_form form, const int32_t classes[SIDES],
                     const char *called, bool is_chain)
{
    int32_t lengths[SIDES];

    choose_lengths(plan, is_chain, lengths);
    if (form != BY_GLYPH)
        sfd_say(plan, " $D $D $D|", lengths[0], lengths[1], lengths[2]);
    if (form == BY_COVERAGE)
        say_coverages(plan, lengths, 0);
    else if (form == BY_GLYPH)
        say_strings(plan, lengths);
    else
        say_class_lists(plan, lengths, classes);
    const int32_t calls = gc_choose_between(plan->choices, 1, lengths[0]);
    const int32_t first = gc_choose_between(plan->choices, 0, lengths[0] - 1);
    sfd_say(plan, " $D|", calls);
    for (int32_t i = 0; i < calls; i++)
        sfd_say(plan, "  SeqLookup:^$D $Q|", (first + i) % lengths[0], called);
}

void sfd_say_context(sfd_plan *plan, const char *subtable, const char *called, bool is_chain)
{
    static const char *const forms[] = {"coverage", "glyph", "class"};
    const context_form form = (context_form)gc_choose(plan->choices, GC_COUNT(forms));
    const int32_t rules = form == BY_COVERAGE ? 1 : gc_choose_between(plan->choices, 1, 3);
    const size_t sides = form != BY_CLASS ? 0 : is_chain ? SIDES : 1;
    int32_t classes[SIDES] = {0};

    for (size_t side = 0; side < sides; side++)
        classes[side] = choose_class_count(plan);
    sfd_say(plan, " $S $Q $D $D $D $D|", forms[form], subtable, classes[0], classes[1], classes[2],
            rules);
    for (size_t side = 0; side < sides; side++)
        say_classes(plan, side_prefixes[side], "Class: ", classes[side]);
    for (int32_t i = 0; i < rules; i++)
        say_rule(plan, form, classes, called, is_chain);
    for (size_t side = 0, named = gc_one_in(plan->choices, 2) ? sides : 0; side < named; side++) {
        sfd_say(plan, "  $SClassNames:", side_prefixes[side]);
        for (int32_t i = 0; i < classes[side]; i++)
            sfd_say(plan, " \"$Sclass$D\"", side_prefixes[side], i);
        sfd_say(plan, "|");
    }
    sfd_say(plan, "EndFPST|");
}

void sfd_say_reverse_chain(sfd_plan *plan, const char *subtable)
{
    const uint32_t count = 1 + gc_choose(plan->choices, plan->glyph_count - 1);
    int32_t lengths[SIDES];

    choose_lengths(plan, true, lengths);
    sfd_say(plan, " revcov $Q 0 0 0 1| 1 $D $D|  Coverage: $C|", subtable, lengths[1], lengths[2],
            sfd_join_names(plan, 0, count));
    say_coverages(plan, lengths, 1);
    sfd_say(plan, "  Replace: $C|EndFPST|", sfd_join_names(plan, 1, count));
}

/* An entry's flags, and what its kind of machine does there. */
static void say_action(sfd_plan *plan, int32_t type, const char *called)
{
    enum {
        REORDERING = 253,
        CONTEXTUAL = 254,
        INSERTING = 255,
        MARK = 0x8000
    };
    const int32_t marks = gc_one_in(plan->choices, 4) ? MARK : 0;
    const bool acts_on_marked = gc_one_in(plan->choices, 4);
    const bool acts_on_current = gc_one_in(plan->choices, 4);

    if (type == REORDERING) {
        sfd_say(plan, "^$D", marks + gc_choose_between(plan->choices, 0, 15));
    } else if (type == CONTEXTUAL) {
        sfd_say(plan, "^$D", marks);
        sfd_say(plan, acts_on_marked ? " $Q" : " ~", called);
        sfd_say(plan, acts_on_current ? " $Q" : " ~", called);
    } else if (type == INSERTING) {
        /* The flags count the glyphs that go in at each place. */
        sfd_say(plan, "^$D", marks + acts_on_marked + 32 * acts_on_current);
        sfd_say(plan, acts_on_marked ? " $C" : " 0", plan->glyphs[0].name);
        sfd_say(plan, acts_on_current ? " $C" : " 0", plan->glyphs[1].name);
    } else {
        sfd_say(plan, acts_on_current ? "^$D 2 $k $k" : "^$D 0", marks);
    }
}

void sfd_say_machine(sfd_plan *plan, const char *subtable, int32_t type, const char *called)
{
    const int32_t listed = choose_class_count(plan);
    const int32_t classes = MACHINE_FIXED_CLASSES + listed - 1;
    const int32_t states = gc_choose_between(plan->choices, 2, 3);

    sfd_say(plan, " $Q $D^$D^$D|", subtable, 0x4000 * gc_choose_between(plan->choices, 0, 1),
            classes, states);
    say_classes(plan, " ", "Class: ", listed);
    for (int32_t entry = 0; entry < classes * states; entry++) {
        sfd_say(plan, " $D", gc_choose_between(plan->choices, 0, states - 1));
        say_action(plan, type, called);
        sfd_say(plan, "|");
    }
    sfd_say(plan, "EndASM|");
}
