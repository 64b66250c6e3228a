/* Properties of both binary decoders, on seeded mutants of the corpus. */
#include <criterion/criterion.h>

#include "tests/specimen.h"

enum {
    MUTANTS_A_CASE = 40
};

static bool is_within(gc_range range, uint32_t count)
{
    return range.first <= count && range.count <= count - range.first;
}

static bool is_in_bounds(const gc_font *font)
{
    bool sound = true;
    for (uint32_t i = 0; i < font->glyphs.count; i++)
        sound &= is_within(font->glyphs.items[i].contours, font->contours.count) &&
                 (i == 0 || font->glyphs.items[i - 1].code < font->glyphs.items[i].code);
    for (uint32_t i = 0; i < font->contours.count; i++)
        sound &= is_within(font->contours.items[i].points, font->points.count);
    for (uint32_t i = 0; i < font->bitmaps.count; i++) {
        const gc_bitmap *const bitmap = &font->bitmaps.items[i];
        sound &= is_within((gc_range){bitmap->first_pixel, bitmap->width * bitmap->height},
                           font->pixels.count);
    }
    return sound;
}

static bool are_alike_and_inside(const gc_diagnostics *a, const gc_diagnostics *b, size_t size)
{
    bool alike = a->kept.count == b->kept.count;
    for (uint32_t i = 0; alike && i < a->kept.count; i++) {
        const gc_diagnostic *const one = &a->kept.items[i];
        const gc_diagnostic *const other = &b->kept.items[i];
        const gc_span span = one->location.span;
        alike = one->rule == other->rule && span.offset == other->location.span.offset &&
                strcmp(one->message, other->message) == 0 && span.offset + span.length <= size;
        for (uint32_t j = 0; j < one->related_count; j++)
            alike &= one->related[j].span.offset + one->related[j].span.length <= size;
    }
    return alike;
}

static void check_mutants(const char *name, gc_bytes font, gtfcheck_format format)
{
    uint64_t state = font.size + strlen(name);

    for (int round = 0; round < MUTANTS_A_CASE; round++) {
        gc_buffer mutant = specimen_mutate(&state, font);
        gc_job checked, decoded;
        specimen_check(&checked, gc_buffer_bytes(&mutant), format, false);
        specimen_check(&decoded, gc_buffer_bytes(&mutant), format, true);
        if (!are_alike_and_inside(&checked.diagnostics, &decoded.diagnostics, mutant.size))
            cr_expect_fail("%s, mutant %d: the diagnostics differ or stray", name, round);
        if (!is_in_bounds(decoded.font) ||
            (decoded.member_count > 0 ? decoded.font->glyphs.count > checked.glyph_count
                                      : decoded.font->glyphs.count != checked.glyph_count))
            cr_expect_fail("%s, mutant %d: the model is unsound", name, round);
        gc_job_free(&checked);
        gc_job_free(&decoded);
        free(mutant.data);
    }
}

Test(mutants, checking_equals_decoding_and_all_stays_in_bounds)
{
    specimen_each_case(check_mutants);
}
