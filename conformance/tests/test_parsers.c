/* The readers of what adapters, devices and users write. */
#include <criterion/criterion.h>

#include "conformance/judge/collected.h"
#include "conformance/judge/patterns.h"
#include "conformance/suite/pgm.h"

#define BYTES(literal) ((gc_bytes){(const uint8_t *)(literal), sizeof(literal) - 1})

Test(pgm, takes_every_layout_of_the_header)
{
    const gc_bytes images[] = {
        BYTES("P5\n# left -3 top 7\n2 1\n255\n\n#"),
        BYTES("P5 # made by hand\r\n2\t1 #left -3  top 7 \n255 \n#"),
    };

    for (size_t i = 0; i < GC_COUNT(images); i++) {
        gc_image image;
        cr_assert_null(cf_parse_pgm(images[i], &image));
        cr_expect(image.left == -3 && image.top == 7 && image.width == 2 && image.height == 1);
        cr_expect_arr_eq(image.pixels, "\n#", 2);
    }
}

Test(pgm, takes_an_empty_image)
{
    gc_image image;

    cr_expect_null(cf_parse_pgm(BYTES("P5\n# left 0 top 0\n0 0\n255\n"), &image));
}

Test(pgm, names_each_fault)
{
    static const char *const faults[][2] = {
        {"", "empty"},
        {"P2\n# left 0 top 0\n1 1\n255\n7", "P5"},
        {"P5\n1 1\n255\nx", "comment"},
        {"P5\n# left 0.5 top 0\n1 1\n255\nx", "comment"},
        {"P5\n# left 0 top 0\n# left 1 top 0\n1 1\n255\nx", "comment"},
        {"P5\n# left 99999999999 top 0\n1 1\n255\nx", "comment"},
        {"P5\n# left 0 top 0\n-1 1\n255\nx", "width"},
        {"P5\n# left 0 top 0\n4294967297 1\n255\nx", "width"},
        {"P5\n# left 0 top 0\n65536 65536\n255\n", "fewer pixels"},
        {"P5\n# left 0 top 0\n1 1\n15\nx", "255"},
        {"P5\n# left 0 top 0\n1 1\n255\nx\n", "more bytes"},
        {"P5\r\n# left 0 top 0\r\n1 1\r\n255\r\nx", "binary mode"},
    };

    for (size_t i = 0; i < GC_COUNT(faults); i++) {
        gc_image image;
        const char *fault = cf_parse_pgm(gc_bytes_of(faults[i][0]), &image);
        cr_expect(fault && strstr(fault, faults[i][1]), "%s: %s", faults[i][0], fault);
    }
}

Test(pgm, refuses_every_truncation)
{
    const gc_bytes whole = BYTES("P5\n# left 1 top 2\n2 2\n255\nabcd");
    gc_image image;

    for (size_t size = 0; size < whole.size; size++)
        cr_expect_not_null(cf_parse_pgm(gc_slice(whole, 0, size), &image), "%zu", size);
}

Test(collected, takes_only_a_whole_status)
{
    static const char *const bad[] = {"", "\n", "1 1", "1x", "ok", "4294967297", "1.0"};
    const cf_answer rejected = cf_parse_collected_status(BYTES("\xEF\xBB\xBF 1\r\n"));

    cr_expect(rejected.ending == CF_EXITED && rejected.code == 1);
    cr_expect_eq(cf_parse_collected_status(BYTES("-1")).code, -1);
    cr_expect_eq(cf_parse_collected_status(BYTES("TIMEOUT\n")).ending, CF_TIMED_OUT);
    for (size_t i = 0; i < GC_COUNT(bad); i++)
        cr_expect_eq(cf_parse_collected_status(gc_bytes_of(bad[i])).ending, CF_BAD_RESULT);
}

Test(patterns, match_names_and_whole_folders)
{
    static const char name[] = "gtf/invalid/mbz";
    static const char *const hits[] = {name, "gtf", "gtf/", "*/invalid", "*mbz", "gtf/*", "[fg]??"};
    static const char *const misses[] = {"", "gt", "mbz", "gtf/valid", "gtf/invalid/mb", "["};

    for (size_t i = 0; i < GC_COUNT(hits); i++)
        cr_expect(cf_name_matches(hits[i], name), "%s", hits[i]);
    for (size_t i = 0; i < GC_COUNT(misses); i++)
        cr_expect_not(cf_name_matches(misses[i], name), "%s", misses[i]);
}

static void parse_lists(void *arena)
{
    const cf_pattern_list list = cf_parse_patterns(arena, BYTES("# a b\r\n\r a/* # why\nb"));

    cr_assert(list.fault == NULL && list.patterns.count == 2);
    cr_expect_str_eq(list.patterns.items[0].text, "a/*");
    cr_expect_eq(list.patterns.items[1].line, 4);
    cr_expect_eq(cf_parse_patterns(arena, BYTES("abc\nb\0c\n")).bad_line, 2);
}

Test(patterns, are_read_with_their_lines)
{
    gc_arena arena;

    gc_arena_init(&arena, NULL, NULL);
    cr_expect_eq(gc_arena_run(&arena, parse_lists, &arena), GTFCHECK_OK);
    gc_arena_free(&arena);
}
