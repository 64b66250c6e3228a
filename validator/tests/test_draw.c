/* What test_render.sh cannot reach through the command: marked cells, and text with gaps. */
#include <criterion/criterion.h>

#include "draw/layout.h"
#include "draw/paint.h"
#include "draw/text.h"
#include "tests/sketch.h"

static sketch s;

static void begin(void)
{
    sketch_begin(&s, 16);
    for (int32_t code = 'A'; code <= 'C'; code++) {
        sketch_glyph(&s, code, 16);
        sketch_box(&s, 2, 0, 10, 10);
    }
    gc_index_font(&s.arena, &s.font);
}

static void end(void)
{
    sketch_end(&s);
}

TestSuite(draw, .init = begin, .fini = end);

static void paint_sheets(void *in_colour)
{
    const bool colour = *(const bool *)in_colour, marked[] = {false, true, false};
    const size_t channels = colour ? 3 : 1;
    gc_picture plain = gc_start_picture(&s.renderer, &s.font, 16), chosen = plain;
    size_t differing = 0;

    gc_lay_out_sheet(&plain, NULL);
    gc_lay_out_sheet(&chosen, marked);
    const gc_image before = gc_paint(&plain, colour), after = gc_paint(&chosen, colour);
    const gc_box cell = chosen.cells.items[1].box;
    cr_assert(before.width == after.width && before.height == after.height);
    for (size_t i = 0; i < (size_t)after.width * after.height * channels; i++) {
        const int64_t x = (int64_t)(i / channels % after.width);
        if (before.pixels[i] != after.pixels[i]) {
            cr_assert(x >= cell.left && x < cell.right, "column %d changed", (int)x);
            differing++;
        }
    }
    cr_expect_gt(differing, (size_t)(cell.right - cell.left));
}

Test(draw, a_mark_changes_only_its_cell)
{
    bool colours[] = {false, true};
    for (size_t i = 0; i < GC_COUNT(colours); i++)
        cr_expect_eq(gc_arena_run(&s.renderer.arena, paint_sheets, &colours[i]), GTFCHECK_OK);
}

Test(draw, text_goes_on_after_a_missing_character)
{
    const int32_t expected[] = {2, GC_LINE_BREAK, 0};
    int32_t glyphs[8];
    size_t count;

    cr_expect_eq(gc_glyphs_of_text(&s.font, gc_bytes_of("C?\r\n\xFF\x41"), glyphs, &count), 1);
    cr_assert_eq(count, GC_COUNT(expected));
    cr_expect_arr_eq(glyphs, expected, sizeof expected);
}
