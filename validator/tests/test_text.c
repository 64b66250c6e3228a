#include <criterion/criterion.h>

#include "core/text.h"

#define BYTES(text)                                                                                \
    {                                                                                              \
        (const uint8_t *)(text), sizeof(text) - 1                                                  \
    }

static void decode_all(void *arena)
{
    static const struct {
        gc_bytes file;
        const char *text;
    } files[] = {
        {BYTES(""), ""},
        {BYTES("a"), "a"},
        {BYTES("\xEF\xBB\xBF"), ""},
        {BYTES("\xEF\xBB\xBFx\r\ny\rz\n\r\n"), "x\ny\nz\n\n"},
        {BYTES("\xFF\xFEx\0\r\0\n\0\xE9\0"), "x\n\xC3\xA9"},
        {BYTES("\xFE\xFF\0x\x20\xAC"), "x\xE2\x82\xAC"},
        {BYTES("x\0y\0"), "xy"},
        {BYTES("\0x\0y"), "xy"},
        {BYTES("\xFF\xFE\x3D\xD8\x00\xDE"), "\xF0\x9F\x98\x80"},
        {BYTES("\xFF\xFE\x3D\xD8x\0\x00\xDEy"), "\xEF\xBF\xBDx\xEF\xBF\xBD\xEF\xBF\xBD"},
    };

    for (size_t i = 0; i < GC_COUNT(files); i++) {
        const gc_bytes text = gc_decode_text(arena, files[i].file);
        cr_expect(gc_is(text, files[i].text) && text.data[text.size] == 0, "file %zu", i);
    }
}

Test(text, every_encoding_gives_the_same_text)
{
    gc_arena arena;
    gc_arena_init(&arena, NULL, NULL);
    cr_expect_eq(gc_arena_run(&arena, decode_all, &arena), GTFCHECK_OK);
    gc_arena_free(&arena);
}

Test(text, the_last_line_needs_no_end)
{
    gc_bytes text = gc_bytes_of("a\n\nb"), line;

    cr_expect(gc_next_line(&text, &line) && gc_is(line, "a"));
    cr_expect(gc_next_line(&text, &line) && gc_is(line, ""));
    cr_expect(gc_next_line(&text, &line) && gc_is(line, "b"));
    cr_expect_not(gc_next_line(&text, &line));
}
