/* The golden images are what the library draws, and the outline ones are the true areas. */
#include <criterion/criterion.h>
#include <stdlib.h>

#include "cases/cases.h"
#include "output/pgm.h"
#include "tests/oracle.h"

static uint32_t outlines, bitmaps;

static void expect_file(const char *path, const gc_image *image)
{
    char *drawn;
    size_t size;
    FILE *const memory = open_memstream(&drawn, &size);
    cr_assert(memory && gc_write_pgm(memory, image) && fclose(memory) == 0);

    FILE *const file = fopen(path, "rb");
    cr_assert_not_null(file, "%s is missing: run make goldens", path);
    size_t same = 0;
    while (same < size && fgetc(file) == (uint8_t)drawn[same])
        same++;
    cr_expect(same == size && fgetc(file) == EOF, "%s differs at byte %zu", path, same);
    fclose(file);
    free(drawn);
}

static void check_image(gc_renderer *renderer, const gc_case *item, const gc_font *font,
                        const json_t *wanted)
{
    const uint32_t code = (uint32_t)json_integer_value(json_object_get(wanted, "code"));
    const uint32_t size = (uint32_t)json_integer_value(json_object_get(wanted, "size"));
    const gc_glyph *const found = gc_find_glyph(font, code);
    char path[256];
    gc_image image;

    (void)snprintf(path, sizeof path, "corpus/%s-%u-%u.pgm", item->name, code, size);
    cr_assert_not_null(found, "%s: no such glyph", path);
    const uint32_t glyph = (uint32_t)(found - font->glyphs.items);
    cr_assert_eq(gc_render_glyph(renderer, font, glyph, size, &image), GTFCHECK_OK);
    expect_file(path, &image);
    if (gc_choose_bitmap(font, glyph, size)) {
        bitmaps++;
        return;
    }
    /* test_painted.sh holds these to Cairo. */
    if (found->layers.count > 0)
        return;
    const double error = oracle_error(font, glyph, size, &image);
    cr_expect_leq(error, 1, "%s is %.2f levels off", path, error);
    outlines++;
}

static void check_cases(void *context)
{
    gc_options options = gc_standard_options();
    gc_cases cases = {0};
    gc_renderer renderer;
    gc_problem problem;

    options.build_model = true;
    gc_renderer_init(&renderer, NULL, NULL);
    cr_assert(gc_load_cases(context, &cases, "corpus", "golden", &problem), "%s", problem.text);
    for (const gc_case *item = cases.items; item < cases.items + cases.count; item++) {
        gc_job job;
        cr_assert_eq(gc_check_case(&job, &options, item), GTFCHECK_OK);
        cr_assert_eq(job.diagnostics.totals[GTFCHECK_SEVERITY_ERROR], 0, "%s", item->name);
        cr_assert_gt(json_array_size(item->render), 0, "%s", item->name);
        for (size_t i = 0; i < json_array_size(item->render); i++)
            check_image(&renderer, item, job.font, json_array_get(item->render, i));
        gc_job_free(&job);
    }
    gc_cases_free(&cases);
    gc_renderer_free(&renderer);
}

Test(golden, every_image)
{
    gc_arena arena;
    gc_arena_init(&arena, NULL, NULL);
    cr_expect_eq(gc_arena_run(&arena, check_cases, &arena), GTFCHECK_OK);
    cr_expect(outlines > 0 && bitmaps > 0);
    gc_arena_free(&arena);
}
