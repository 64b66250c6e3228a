#include <stdio.h>
#include <stdlib.h>

#include "../engine/harness.h"
#include "description.h"

typedef struct glyph_facts {
    const fuzz_fact *first, *end;
} glyph_facts;

typedef struct glyph_list {
    glyph_facts *items;
    size_t count;
} glyph_list;

static const struct {
    unsigned part;
    const char *group, *name;
} kinds[] = {
    [FUZZ_FACT_CODE] = {GTFCHECK_FUZZ_GLYPHS, "glyphs", "code"},
    [FUZZ_FACT_ADVANCE] = {GTFCHECK_FUZZ_GLYPHS, "advances", "advance"},
    [FUZZ_FACT_CONTOUR] = {GTFCHECK_FUZZ_OUTLINES, "contours", "new contour"},
    [FUZZ_FACT_POINT_TYPE] = {GTFCHECK_FUZZ_OUTLINES, "point types", "point of type"},
    [FUZZ_FACT_X] = {GTFCHECK_FUZZ_OUTLINES, "coordinates", "x"},
    [FUZZ_FACT_Y] = {GTFCHECK_FUZZ_OUTLINES, "coordinates", "y"},
    [FUZZ_FACT_REFERENCE] = {GTFCHECK_FUZZ_REFERENCES, "references", "reference to glyph"},
    [FUZZ_FACT_MATRIX] = {GTFCHECK_FUZZ_REFERENCES, "references", "matrix entry"},
    [FUZZ_FACT_ROW] = {GTFCHECK_FUZZ_BITMAPS, "bitmaps", "row of width"},
    [FUZZ_FACT_PIXELS] = {GTFCHECK_FUZZ_BITMAPS, "bitmaps", "pixels"},
};

static int compare_codes(const void *left, const void *right)
{
    const double a = ((const glyph_facts *)left)->first->value;
    const double b = ((const glyph_facts *)right)->first->value;
    return (a > b) - (a < b);
}

static glyph_list split_into_glyphs(const gtfcheck_fuzz_font *font, bool sort)
{
    size_t count = 0;
    for (size_t i = 0; i < font->count; i++)
        count += font->facts[i].kind == FUZZ_FACT_CODE;
    glyph_list list = {calloc(count + 1, sizeof *list.items), 0};
    FUZZ_REQUIRE(list.items, "the harness is out of memory", "%zu glyphs", count);

    for (size_t i = 0; i < font->count; i++) {
        if (font->facts[i].kind == FUZZ_FACT_CODE)
            list.items[list.count++].first = &font->facts[i];
        list.items[list.count - 1].end = &font->facts[i + 1];
    }
    if (sort)
        qsort(list.items, list.count, sizeof *list.items, compare_codes);
    return list;
}

bool fuzz_are_near(double ours, double theirs)
{
    const double slack = 0.001 + (ours < 0 ? -ours : ours) / 1e6;

    return theirs >= ours - slack && theirs <= ours + slack;
}

static bool agree(fuzz_fact ours, fuzz_fact theirs)
{
    const bool is_real =
        ours.kind == FUZZ_FACT_X || ours.kind == FUZZ_FACT_Y || ours.kind == FUZZ_FACT_MATRIX;

    return ours.kind == theirs.kind &&
           (is_real ? fuzz_are_near(ours.value, theirs.value) : ours.value == theirs.value);
}

static const fuzz_fact *next_in_part(glyph_facts *glyph, unsigned part)
{
    while (glyph->first < glyph->end && kinds[glyph->first->kind].part != part)
        glyph->first++;
    return glyph->first < glyph->end ? glyph->first++ : NULL;
}

static void put_in_words(char *text, size_t size, const fuzz_fact *fact)
{
    if (!fact)
        (void)snprintf(text, size, "nothing more");
    else if (fact->kind == FUZZ_FACT_CONTOUR)
        (void)snprintf(text, size, "a %s", kinds[fact->kind].name);
    else
        (void)snprintf(text, size, "%s %.10g", kinds[fact->kind].name, fact->value);
}

static const char *group_of(const fuzz_fact *ours, const fuzz_fact *theirs, unsigned part)
{
    if (ours && theirs && ours->kind == theirs->kind)
        return kinds[ours->kind].group;
    /* One side has something more, which is named for the part as a whole. */
    size_t first = 0;
    while (kinds[first].part != part)
        first++;
    return kinds[first].group;
}

static fuzz_difference differ(const fuzz_fact *ours, const fuzz_fact *theirs, unsigned part,
                              double code)
{
    fuzz_difference difference = {0};
    char wanted[48], given[48];

    (void)snprintf(difference.part, sizeof difference.part, "%s", group_of(ours, theirs, part));
    put_in_words(wanted, sizeof wanted, ours);
    put_in_words(given, sizeof given, theirs);
    (void)snprintf(difference.details, sizeof difference.details,
                   "at code %.0f, gtfcheck has %s where you have %s", code, wanted, given);
    return difference;
}

/* Each part by itself, since a decoder may describe a glyph's parts in any order. */
static fuzz_difference compare_glyphs(glyph_facts ours, glyph_facts theirs, unsigned parts)
{
    const double code = (ours.first ? ours : theirs).first->value;

    for (unsigned part = 1; part <= GTFCHECK_FUZZ_BITMAPS; part *= 2) {
        glyph_facts left = ours, right = theirs;
        while (parts & part) {
            const fuzz_fact *const a = next_in_part(&left, part), *const b =
                                                                      next_in_part(&right, part);
            if (!a && !b)
                break;
            if (!a || !b || !agree(*a, *b))
                return differ(a, b, part, code);
        }
    }
    return (fuzz_difference){0};
}

fuzz_difference fuzz_compare(const gtfcheck_fuzz_font *ours, const gtfcheck_fuzz_font *theirs,
                             bool in_any_order)
{
    const glyph_list left = split_into_glyphs(ours, in_any_order);
    const glyph_list right = split_into_glyphs(theirs, in_any_order);
    fuzz_difference difference = {0};

    /* Each list ends with an empty glyph, which differs from any real one. */
    for (size_t i = 0; !difference.part[0] && (i < left.count || i < right.count); i++)
        difference = compare_glyphs(left.items[i], right.items[i], theirs->parts);
    free(left.items);
    free(right.items);
    return difference;
}
