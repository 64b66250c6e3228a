#include "generate/compare.h"

#include <inttypes.h>
#include <stdio.h>

typedef struct comparison {
    const gc_font *expected, *decoded;
    gc_mismatch *mismatch;
    const char *part; /* "glyph", and so on */
    uint32_t index;
} comparison;

static bool same_number(const comparison *cmp, const char *what, int64_t expected, int64_t decoded)
{
    if (expected != decoded)
        (void)snprintf(cmp->mismatch->text, sizeof cmp->mismatch->text,
                       "%s %" PRIu32 ": %s is %" PRId64 ", not %" PRId64, cmp->part, cmp->index,
                       what, decoded, expected);
    return expected == decoded;
}

static bool same_text(const comparison *cmp, const char *what, const char *expected,
                      const char *decoded)
{
    if (expected && decoded ? strcmp(expected, decoded) == 0 : expected == decoded)
        return true;
    (void)snprintf(cmp->mismatch->text, sizeof cmp->mismatch->text,
                   "%s %" PRIu32 ": %s is \"%.80s\", not \"%.80s\"", cmp->part, cmp->index, what,
                   decoded ? decoded : "(none)", expected ? expected : "(none)");
    return false;
}

/* For a function whose two values are called expected and decoded. */
#define SAME(field) same_number(cmp, #field, expected->field, decoded->field)

static bool same_point(const comparison *cmp, const gc_point *expected, const gc_point *decoded)
{
    return SAME(x) && SAME(y) && SAME(kind);
}

static bool same_contour(const comparison *cmp, const gc_contour *expected,
                         const gc_contour *decoded)
{
    bool same = SAME(closed) && SAME(points.count);
    for (uint32_t i = 0; same && i < expected->points.count; i++)
        same = same_point(cmp, &cmp->expected->points.items[expected->points.first + i],
                          &cmp->decoded->points.items[decoded->points.first + i]);
    return same;
}

static bool same_reference(const comparison *cmp, const gc_reference *expected,
                           const gc_reference *decoded)
{
    bool same = SAME(glyph);
    for (size_t i = 0; same && i < GC_COUNT(expected->matrix); i++)
        same = SAME(matrix[i]);
    return same;
}

static bool same_glyph(const comparison *cmp, const gc_glyph *expected, const gc_glyph *decoded)
{
    bool same = same_text(cmp, "name", expected->name, decoded->name) && SAME(code) &&
                SAME(advance) && SAME(origin_x) && SAME(origin_y) && SAME(contours.count) &&
                SAME(references.count);

    for (uint32_t i = 0; same && i < expected->contours.count; i++)
        same = same_contour(cmp, &cmp->expected->contours.items[expected->contours.first + i],
                            &cmp->decoded->contours.items[decoded->contours.first + i]);
    for (uint32_t i = 0; same && i < expected->references.count; i++)
        same = same_reference(cmp, &cmp->expected->references.items[expected->references.first + i],
                              &cmp->decoded->references.items[decoded->references.first + i]);
    return same;
}

static bool same_bitmap_reference(const comparison *cmp, const gc_bitmap_reference *expected,
                                  const gc_bitmap_reference *decoded)
{
    return SAME(bitmap) && SAME(x) && SAME(y);
}

static bool same_bitmap(const comparison *cmp, const gc_bitmap *expected, const gc_bitmap *decoded)
{
    bool same = SAME(glyph) && SAME(advance) && SAME(left) && SAME(top) && SAME(width) &&
                SAME(height) && SAME(references.count);

    for (uint32_t i = 0; same && i < expected->width * expected->height; i++)
        same = same_number(cmp, "a pixel", cmp->expected->pixels.items[expected->first_pixel + i],
                           cmp->decoded->pixels.items[decoded->first_pixel + i]);
    for (uint32_t i = 0; same && i < expected->references.count; i++)
        same = same_bitmap_reference(
            cmp, &cmp->expected->bitmap_references.items[expected->references.first + i],
            &cmp->decoded->bitmap_references.items[decoded->references.first + i]);
    return same;
}

static bool same_strike(const comparison *cmp, const gc_strike *expected, const gc_strike *decoded)
{
    bool same = SAME(size) && SAME(ascent) && SAME(descent) && SAME(depth) && SAME(bitmaps.count);
    comparison inner = *cmp;

    inner.part = "bitmap";
    for (inner.index = 0; same && inner.index < expected->bitmaps.count; inner.index++)
        same = same_bitmap(&inner,
                           &cmp->expected->bitmaps.items[expected->bitmaps.first + inner.index],
                           &cmp->decoded->bitmaps.items[decoded->bitmaps.first + inner.index]);
    return same;
}

static bool same_mapping(const comparison *cmp, const gc_mapping *expected,
                         const gc_mapping *decoded)
{
    return SAME(code) && SAME(glyph);
}

static bool has_property(const comparison *cmp, const gc_property *expected)
{
    for (uint32_t i = 0; i < cmp->decoded->properties.count; i++) {
        const gc_property *const decoded = &cmp->decoded->properties.items[i];
        if (strcmp(expected->name, decoded->name) == 0)
            return same_text(cmp, expected->name, expected->text, decoded->text) &&
                   same_number(cmp, expected->name, expected->number, decoded->number);
    }
    return same_text(cmp, "name", expected->name, NULL);
}

static bool same_header(const comparison *cmp, const gc_font *expected, const gc_font *decoded)
{
    return SAME(format) && same_text(cmp, "name", expected->name, decoded->name) && SAME(em) &&
           SAME(ascent) && SAME(descent) && SAME(glyphs.count) && SAME(strikes.count) &&
           SAME(mappings.count);
}

/*
 * Compares values, not their places in the lists, so either font may share contours. The decoded
 * font may have more properties.
 */
static bool same_model(const gc_font *expected, const gc_font *decoded, gc_mismatch *mismatch)
{
    comparison cmp = {expected, decoded, mismatch, "font", 0};
    bool same = same_header(&cmp, expected, decoded);

    cmp.part = "property";
    for (cmp.index = 0; same && cmp.index < expected->properties.count; cmp.index++)
        same = has_property(&cmp, &expected->properties.items[cmp.index]);
    cmp.part = "glyph";
    for (cmp.index = 0; same && cmp.index < expected->glyphs.count; cmp.index++)
        same =
            same_glyph(&cmp, &expected->glyphs.items[cmp.index], &decoded->glyphs.items[cmp.index]);
    cmp.part = "strike";
    for (cmp.index = 0; same && cmp.index < expected->strikes.count; cmp.index++)
        same = same_strike(&cmp, &expected->strikes.items[cmp.index],
                           &decoded->strikes.items[cmp.index]);
    cmp.part = "mapping";
    for (cmp.index = 0; same && cmp.index < expected->mappings.count; cmp.index++)
        same = same_mapping(&cmp, &expected->mappings.items[cmp.index],
                            &decoded->mappings.items[cmp.index]);
    return same;
}

/* Each value is drawn by itself, so that no reader can guess it. These rules compare two. */
static bool compares_random_values(gc_rule_id rule)
{
    static const gc_rule_id rules[] = {RULE_SFD_METRICS_SIGN, RULE_SFD_METRICS_OFFSET,
                                       RULE_SFD_METRICS_ZERO, RULE_SFD_NAME_MISMATCH,
                                       RULE_SFD_STYLE_MAP,    RULE_SFD_BITMAP_ADVANCE};

    for (size_t i = 0; i < GC_COUNT(rules); i++)
        if (rules[i] == rule)
            return true;
    return false;
}

bool gc_decoded_as_meant(const gc_job *job, const gc_font *expected, gc_latitude latitude,
                         gc_mismatch *mismatch)
{
    const gtfcheck_severity barred =
        latitude == GC_LATITUDE_ANY ? GTFCHECK_SEVERITY_ERROR : GTFCHECK_SEVERITY_WARNING;

    for (uint32_t i = 0; i < job->diagnostics.kept.count; i++) {
        const gc_diagnostic *const found = &job->diagnostics.kept.items[i];
        /* A font is valid whichever releases of FontForge can read it. */
        if (found->severity < barred || gc_rules[found->rule].group == GC_GROUP_PORTABILITY ||
            compares_random_values(found->rule))
            continue;
        (void)snprintf(mismatch->text, sizeof mismatch->text, "%s at byte %" PRIu32 ": %.200s",
                       gc_rules[found->rule].id, found->location.span.offset, found->message);
        return false;
    }
    return same_model(expected, job->font, mismatch);
}
