#include <criterion/criterion.h>

#include "asm/asm.h"
#include "gtf/format.h"
#include "tests/specimen.h"

/* Version 1 of the language: these texts must give these bytes in every later release. */
Test(assembler, gtf_version_1_gives_its_words)
{
    static const uint32_t words[] = {0x46544742, 0xF000000F, 3,          0x013E8400, 0,
                                     0x04002001, 0x05FFF800, 0x2F7FF000, 0x11004003, 0x30000000,
                                     0x01000000, 0x0F123456, 0x00000001, 0,          0x01000000,
                                     0x41000005, 0x3B000004, 0xFF000000, 0x07000000, 0x0A225C61};
    gc_buffer font = specimen_assemble("; a comment\n"
                                       "gtf 1\n"
                                       "header table+0xF0000000, globals\n"
                                       "globals: em 1024 1000 ; another\n"
                                       "stop\n"
                                       "a: size 1 2\norigin -2048 -1\n"
                                       "start 0 2047 curve smooth offcurve mbz\n"
                                       "point 3 4 curve\nend 0 0\n"
                                       "nop\ncommand 15 0x123456\nword 1\nzeros 1\n"
                                       "null\ntable:\nentry 'A' a\nentry ';' a-1\nnull\nnull 7\n"
                                       "bytes \"a\\\\\\\"\\x0A\" 1 2\n"
                                       "cut 2");

    cr_assert_eq(font.size, sizeof words);
    for (uint32_t i = 0; i < GC_COUNT(words); i++)
        cr_expect_eq(gtf_word(gc_buffer_bytes(&font), i), words[i], "word %u", i);
    free(font.data);
}

Test(assembler, fon_version_1_gives_its_bytes)
{
    static const char bytes[] = "FON\xE3\x30\x30"
                                "\x28\x1D"
                                "\x40\0"
                                "\x30\0\x32\0\2\0\1\0\1\0\3\0\3\0\x21\0"
                                "Two             "
                                "\x08\0\0\0\0\0\xF7\xFF\2\0\2\0\0\0\x10\0\2\0\0\0"
                                "\0\0\7\0\6\0\x0A\0"
                                "\x19\0\x0A\0"
                                "\x1A";
    gc_buffer font = specimen_assemble("fon 1\nheader normal\nname \"Two\"\n"
                                       "flags ascii monospaced\nascent 1\ndescent 1\n"
                                       "char '0'\n#..\n.#.\nchar 50\n##\n#.\nlayout\n"
                                       "set offset-48 -9\nbytes 0x1A\n");

    cr_expect(
        gc_equal(gc_buffer_bytes(&font), (gc_bytes){(const uint8_t *)bytes, sizeof bytes - 1}));
    free(font.data);
}

Test(assembler, fon_version_1_keeps_its_offsets_48_to_58_for_wide_characters)
{
    gc_buffer font = specimen_assemble("fon 1\nheader normal\nascent 1\nchar 1\n"
                                       "####################\nlayout\n");

    cr_expect_arr_eq(font.data + 48, "\0\0\1\0\4\0\0\0\x08\0\2\0", 12);
    free(font.data);
}

Test(assembler, a_collection_gives_its_bytes)
{
    static const char bytes[] = "FNM\xE1\x10\x10\2\0\1\0\7"
                                "\4\0\0\0\6\0\0\0"
                                "\2\0\1\2AB"
                                "\x09\0C";
    gc_buffer font = specimen_assemble("fon 1\ncollection 7\nmember 1 2\nbytes \"AB\"\n"
                                       "member\nrecord-size 9\nbytes \"CD\"\ncut 1\n");

    cr_expect(
        gc_equal(gc_buffer_bytes(&font), (gc_bytes){(const uint8_t *)bytes, sizeof bytes - 1}));
    free(font.data);
}

#define FON "fon 1\nheader normal\nascent 1\n"

Test(assembler, an_error_has_its_line_column_and_cause)
{
    static const struct {
        const char *text;
        uint32_t line, column;
        const char *words;
    } texts[] = {
        {"", 1, 1, "no statements"},
        {"\n  stop\nstop", 2, 3, "first statement"},
        {"gtf 2\nnew", 1, 5, "version 1"},
        {"gtf 1\r\n\tstrat 1 2", 2, 2, "did you mean \"start\""},
        {"gtf 1\nstart 1", 2, 8, "expected Y, but the line ends"},
        {"gtf 1\nstart 2048 0", 2, 7, "from -2048 to 2047"},
        {"gtf 1\nstart 1.5 x", 2, 7, "found \"1.5\""},
        {"gtf 1\nstart 1 2 curvy", 2, 11, "did you mean \"curve\""},
        {"gtf 1\nraw 1", 2, 5, "end of the line"},
        {"gtf 1\nword 99999999999999999999999", 2, 6, "to 4294967295"},
        {"gtf 1\nglyph:\nword glpyh", 3, 6, "did you mean \"glyph\""},
        {"gtf 1\na:\na:", 3, 1, "already defined"},
        {"gtf 1\n1a:", 2, 1, "no digit"},
        {"gtf 1\na: word a*2", 2, 9, "LABEL+N"},
        {"gtf 1\na: word a-1", 2, 9, "comes to -1"},
        {"gtf 1\na: entry 0 a+0x1000000", 2, 12, "outside 0 to 16777215"},
        {"gtf 1\nbytes 1\na:", 3, 1, "starts no word"},
        {"gtf 1\nslot 0 1", 2, 1, "must follow"},
        {"gtf 1\nraw\nslot 0 1\nslot 0 2", 4, 6, "already filled"},
        {"gtf 1\nbytes \"\xC3\xA9\" 256", 2, 11, "from 0 to 255"},
        {"gtf 1\nbytes \"a", 2, 7, "not closed"},
        {"gtf 1\nbytes \"a\\n\"", 2, 9, "backslash"},
        {"gtf 1\nstop\ncut 5", 3, 5, "from a file of 4"},
        {"fon 1\nname \"x\"", 2, 1, "after \"header\""},
        {FON "name \"seventeen letters\"", 4, 6, "room for 16"},
        {FON "set cheksum 0", 4, 5, "did you mean \"checksum\""},
        {FON "#", 4, 1, "after \"char\""},
        {FON "char 1\n#x#\nlayout", 5, 2, "only #"},
        {FON "descent 1\nchar 1\n##\n#\nlayout", 7, 1, "first has 2"},
        {FON "char 1\n#\n#\nlayout", 4, 6, "2 rows"},
        {FON "char 2\n#\nchar 2\n#\nlayout", 6, 6, "ascend"},
        {FON "codes 5 6\nchar 7\n#\nlayout", 5, 6, "outside"},
        {FON "char 1\n#", 4, 6, "no \"layout\""},
        {FON "row-bytes 1\nchar 1\n#########\nlayout", 7, 1, "room for 8"},
        {FON "codes 0 65535\nlayout", 5, 1, "size field"},
        {FON "collection", 4, 1, "must come first"},
        {FON "member", 4, 1, "after \"collection\""},
        {"fon 1\ncollection\noffset 1", 3, 1, "after \"member\""},
        {"fon 1\ncollection\nheader fast", 3, 1, "after \"member\""},
        {"fon 1\ncollection\nmember\nheader fast\nchar 1\nmember", 5, 6, "no \"layout\""},
        {FON "patch 61 1 2", 4, 12, "past the 62 bytes"},
        {"fon 1\nheader fast\nascent 1\nchar 1\n#########\nlayout", 5, 1, "room for 8"},
    };

    for (size_t i = 0; i < GC_COUNT(texts); i++) {
        gc_arena arena;
        gc_assembly made;
        gc_arena_init(&arena, NULL, NULL);
        cr_assert_eq(gc_assemble(&arena, gc_bytes_of(texts[i].text), &made), GTFCHECK_OK);
        cr_assert_eq(made.errors.count, 1, "%s", texts[i].text);
        const gc_asm_error *const error = made.errors.items;
        cr_expect(error->line == texts[i].line && error->column == texts[i].column &&
                      strstr(error->message, texts[i].words) && made.bytes.size == 0,
                  "%s gives %u:%u: %s", texts[i].text, error->line, error->column, error->message);
        gc_arena_free(&arena);
    }
}

Test(assembler, all_errors_come_in_order_and_utf16_moves_none)
{
    static const char text[] = "gtf 1\r\nword b\r\nnope\r\nword c\r\n";
    uint8_t wide[2 * sizeof text] = {0xFF, 0xFE};
    gc_arena arena;
    gc_assembly made;

    for (size_t i = 0; text[i]; i++)
        wide[2 * i + 2] = (uint8_t)text[i];
    gc_arena_init(&arena, NULL, NULL);
    cr_assert_eq(gc_assemble(&arena, (gc_bytes){wide, sizeof wide}, &made), GTFCHECK_OK);
    cr_assert_eq(made.errors.count, 3);
    for (uint32_t i = 0; i < 3; i++)
        cr_expect_eq(made.errors.items[i].line, i + 2);
    cr_expect_eq(made.errors.items[2].column, 6);
    gc_arena_free(&arena);
}

Test(assembler, the_output_is_held_to_the_limit)
{
    gc_arena arena;
    gc_assembly made;

    gc_arena_init(&arena, NULL, NULL);
    cr_expect_eq(gc_assemble(&arena, gc_bytes_of("gtf 1\nzeros 4000000000"), &made),
                 GTFCHECK_OVER_LIMIT);
    cr_expect_eq(arena.passed_limit, GTFCHECK_LIMIT_INPUT_BYTES);
    gc_arena_free(&arena);
}

/* Gives the text, which the caller frees. */
static gc_buffer expect_round_trip(const char *name, gc_bytes font, gtfcheck_format format)
{
    gc_arena arena;
    gc_assembly made;
    gc_bytes text;
    gc_buffer copy = {0};

    gc_arena_init(&arena, NULL, NULL);
    if (gc_disassemble(&arena, font, format, &text) != GTFCHECK_OK ||
        gc_assemble(&arena, text, &made) != GTFCHECK_OK || made.errors.count > 0 ||
        !gc_equal(made.bytes, font) || !gc_buffer_append(&copy, text) ||
        !gc_buffer_append(&copy, (gc_bytes){(const uint8_t *)"", 1}))
        cr_assert_fail("%s does not come back from %.2000s", name, (const char *)text.data);
    gc_arena_free(&arena);
    return copy;
}

static void round_trip_mutants(const char *name, gc_bytes font, gtfcheck_format format)
{
    const gtfcheck_format other =
        format == GTFCHECK_FORMAT_GTF ? GTFCHECK_FORMAT_FON : GTFCHECK_FORMAT_GTF;
    uint64_t state = font.size + strlen(name);

    free(expect_round_trip(name, font, format).data);
    free(expect_round_trip(name, gc_slice(font, 0, 4096), other).data);
    for (int round = 0; round < 12; round++) {
        gc_buffer mutant = specimen_mutate(&state, font);
        free(expect_round_trip(name, gc_buffer_bytes(&mutant), format).data);
        free(mutant.data);
    }
}

Test(assembler, any_bytes_come_back_from_their_listing)
{
    free(expect_round_trip("nothing", gc_bytes_of(""), GTFCHECK_FORMAT_UNKNOWN).data);
    specimen_each_case(round_trip_mutants);
}

Test(assembler, a_sound_font_is_listed_without_raw_data)
{
    static const char *const samples[] = {
        "gtf/raw.gtf",    "gtf/compacted.gtf", "gtf/converter-style.gtf",
        "fon/normal.fon", "fon/fast.fon",      "fon/psion-style/collection.fon"};
    static const char *const raw[] = {"word ", "bytes ", "patch ", "set checksum", "set size"};

    for (size_t i = 0; i < GC_COUNT(samples); i++) {
        gc_buffer font = specimen_sample(samples[i]);
        gc_buffer text =
            expect_round_trip(samples[i], gc_buffer_bytes(&font), GTFCHECK_FORMAT_UNKNOWN);
        for (size_t j = 0; j < GC_COUNT(raw); j++)
            cr_expect_null(strstr((const char *)text.data, raw[j]), "%s: %s", samples[i], raw[j]);
        cr_expect(
            strstr((const char *)text.data, *samples[i] == 'g' ? " 0x41 u0041\n" : "char 'A'"));
        free(text.data);
        free(font.data);
    }
}

static void assemble_mutated_text(const char *name, gc_bytes font, gtfcheck_format format)
{
    gc_buffer text = expect_round_trip(name, gc_slice(font, 0, 4096), format);
    gc_limits limits = gc_standard_limits();
    uint64_t state = text.size;

    limits.value[GTFCHECK_LIMIT_INPUT_BYTES] = 1 << 20;
    for (int round = 0; round < 12; round++) {
        gc_buffer mutant = specimen_mutate(&state, (gc_bytes){text.data, text.size - 1});
        gc_arena arena;
        gc_assembly made;
        gc_arena_init(&arena, NULL, &limits);
        if (gc_assemble(&arena, gc_buffer_bytes(&mutant), &made) == GTFCHECK_OK &&
            made.errors.count > 0 && (made.bytes.size > 0 || made.errors.items->line > mutant.size))
            cr_expect_fail("%s, mutant %d", name, round);
        gc_arena_free(&arena);
        free(mutant.data);
    }
    free(text.data);
}

Test(assembler, damaged_text_gives_errors_or_bytes_but_never_both)
{
    specimen_each_case(assemble_mutated_text);
}
