/* What fix makes of a broken GTF, and what shows once a fault is excused. */
#include <criterion/criterion.h>
#include <inttypes.h>

#include "gtf/strict.h"
#include "lib/mend.h"
#include "tests/specimen.h"

#define FONT(globals, glyph, page)                                                                 \
    "gtf 1\nheader directory globals\nglobals:\nem 99 99\n" globals "stop\na:\n" glyph             \
    "stop\nb:\nsize 2 2\nstop\n" page "directory:\nraw\nslot 0 page\n"
#define TRIANGLE "start 0 0\npoint 5 9\nend 9 0\n"
#define PAGE(entries) "null\npage:\n" entries "null\n"
#define WITH_GLYPH(glyph) FONT("", glyph, PAGE("entry 1 a\nentry 2 b\n"))
#define WITH_GLOBALS(globals) FONT(globals, TRIANGLE, PAGE("entry 1 a\nentry 2 b\n"))
#define WITH_PAGE(page) FONT("", TRIANGLE, page)

static bool mends_to(gc_bytes broken, bool unsafe, gc_bytes expected)
{
    const gc_options options = gc_standard_options();
    const gtfcheck_file file = {"font.gtf", broken.data, broken.size};
    gc_mending mending;

    if (gc_mend(&mending, &options, (gc_font_files){&file, 1, false}, unsafe) != GTFCHECK_OK)
        cr_assert_fail("the font could not be mended");
    const bool same = gc_equal(gc_file_bytes(mending.after.files), expected);
    gc_mending_free(&mending);
    return same;
}

Test(gtf_fixes, each_gives_these_words_and_a_guess_needs_unsafe)
{
    static const struct {
        gc_fix_kind kind;
        const char *broken, *mended;
    } fixes[] = {
        {GC_FIX_SAFE, WITH_GLYPH("maxs 9 9\n" TRIANGLE "mins 0 0\nsize 9 9\n"),
         WITH_GLYPH("size 9 9\nmins 0 0\nmaxs 9 9\n" TRIANGLE)},
        {GC_FIX_SAFE, WITH_GLYPH("size 9 9\nsize 9 9\n"), WITH_GLYPH("nop\nsize 9 9\n")},
        {GC_FIX_UNSAFE, WITH_GLYPH("size 8 9\nsize 9 9\n"), WITH_GLYPH("nop\nsize 9 9\n")},
        {GC_FIX_UNSAFE, WITH_GLYPH("size 8 9\n" TRIANGLE "size 9 9\n"),
         WITH_GLYPH("size 8 9\n" TRIANGLE "nop\n")},
        {GC_FIX_SAFE, WITH_GLYPH("mins 1 -4\nmaxs 20 8\n" TRIANGLE),
         WITH_GLYPH("mins 0 -4\nmaxs 20 9\n" TRIANGLE)},
        {GC_FIX_SAFE, WITH_GLYPH("mins 20 20\nmaxs -1 -1\n" TRIANGLE),
         WITH_GLYPH("mins -1 -1\nmaxs 20 20\n" TRIANGLE)},
        {GC_FIX_UNSAFE, WITH_GLYPH("mins 5 0\nmaxs 0 9\n" TRIANGLE),
         WITH_GLYPH("mins 0 0\nmaxs 9 9\n" TRIANGLE)},
        {GC_FIX_SAFE, WITH_GLOBALS("mins 0 0\nmaxs 9 3\n"), WITH_GLOBALS("mins 0 0\nmaxs 9 9\n")},
        {GC_FIX_SAFE, WITH_GLOBALS("mins 0 0\nmins 0 0\n"), WITH_GLOBALS("mins 0 0\nstop\n")},
        {GC_FIX_UNSAFE, WITH_GLOBALS("size 1 1\nmins 0 0\n"), WITH_GLOBALS("mins 0 0\nstop\n")},
        {GC_FIX_UNSAFE, WITH_GLYPH("start 0 0\nword 0x18009005\nend 9 0\n"), WITH_GLYPH(TRIANGLE)},
        {GC_FIX_UNSAFE, WITH_GLYPH("point 0 0\npoint 5 9\nend 9 0\n"), WITH_GLYPH(TRIANGLE)},
        {GC_FIX_UNSAFE, WITH_GLYPH("start 0 0\npoint 5 9\npoint 9 0\n"), WITH_GLYPH(TRIANGLE)},
        {GC_FIX_UNSAFE, WITH_GLYPH(TRIANGLE "end 1 1\n"), WITH_GLYPH(TRIANGLE "nop\n")},
        {GC_FIX_SAFE, WITH_PAGE(PAGE("entry 1 a\nentry 2 b\nentry 2 b\n")),
         WITH_PAGE(PAGE("entry 1 a\nentry 2 b\n") "zeros 1\n")},
        {GC_FIX_UNSAFE, WITH_PAGE(PAGE("entry 1 a\nentry 2 b\nentry 2 a\n")),
         WITH_PAGE(PAGE("entry 1 a\nentry 2 b\n") "zeros 1\n")},
        {GC_FIX_UNSAFE, WITH_PAGE("null 2\npage:\nentry 1 a\nword 0\nentry 3 b\nnull\n"),
         WITH_PAGE(PAGE("entry 1 a\nentry 3 b\n") "zeros 1\n")},
        /* Here the count is right, and it is the last entry that lost its offset. */
        {GC_FIX_UNSAFE, WITH_PAGE("null 2\npage:\nentry 1 a\nentry 2 b\nnull 3\nnull 255\n"),
         WITH_PAGE("null 1\npage:\nentry 1 a\nentry 2 b\nnull 3\nnull 255\n")},
        /* The count would go where the glyph before has its terminator. */
        {GC_FIX_NONE, WITH_PAGE("page:\nentry 1 a\nentry 2 b\nnull\n"), NULL},
        /* The file may have been cut just before this glyph. */
        {GC_FIX_NONE, WITH_PAGE(PAGE("entry 1 a\nentry 2 b\nentry 3 directory+256\n")), NULL},
    };

    for (size_t i = 0; i < GC_COUNT(fixes); i++) {
        const gc_buffer broken = specimen_assemble(fixes[i].broken);
        const gc_buffer mended =
            specimen_assemble(fixes[i].mended ? fixes[i].mended : fixes[i].broken);
        const gc_bytes before = gc_buffer_bytes(&broken), after = gc_buffer_bytes(&mended);

        cr_expect(mends_to(before, false, fixes[i].kind == GC_FIX_SAFE ? after : before), "%zu", i);
        cr_expect(mends_to(before, true, after), "%zu, with unsafe fixes", i);
        free(broken.data);
        free(mended.data);
    }
}

/* A valid font, and a copy of it with room for one byte more. */
typedef struct victim {
    gc_arena arena;
    gtf_layout layout;
    gc_buffer copy;
    uint64_t state;
} victim;

static const gtf_table *any_compacted_table(victim *v)
{
    const gtf_table *const table =
        &v->layout.tables.items[specimen_random(&v->state, v->layout.tables.count)];
    return table->compacted ? table : NULL;
}

static void swap_words(const victim *v, uint32_t a, uint32_t b)
{
    const uint32_t held = gtf_word(gc_buffer_bytes(&v->copy), a);
    specimen_set_word(&v->copy, a, gtf_word(gc_buffer_bytes(&v->copy), b));
    specimen_set_word(&v->copy, b, held);
}

static void swap_entries(victim *v)
{
    const gtf_table *const table = any_compacted_table(v);
    if (table)
        swap_words(v, table->start + specimen_random(&v->state, table->count - 1),
                   gtf_entries_end(table) - 1);
}

static void miscount(victim *v)
{
    const gtf_table *const table = any_compacted_table(v);
    if (table)
        specimen_set_word(&v->copy, table->start - 1,
                          gtf_pack_entry(1 + specimen_random(&v->state, UINT8_MAX), 0));
}

static void aim_at_null(victim *v)
{
    const gtf_table *const table = any_compacted_table(v);
    if (table)
        specimen_set_word(&v->copy, table->offset_at, gtf_at(&v->layout, table->offset_at) - 1);
}

static void reverse_bytes(victim *v)
{
    for (size_t i = 0; i < v->copy.size; i++)
        v->copy.data[i] = v->layout.input.data[i ^ (GTF_WORD_SIZE - 1)];
}

static void add_newline(victim *v)
{
    v->copy.data[v->copy.size++] = '\n';
}

/* A glyph's first command goes to its end. Only one with the lowest id is sure to come back. */
static void delay_size(victim *v)
{
    if (v->layout.runs.count == 0)
        return;
    const gtf_run *const run =
        &v->layout.runs.items[specimen_random(&v->state, v->layout.runs.count)];
    if (gtf_command_of(gtf_at(&v->layout, run->start)) != GTF_COMMAND_SIZE ||
        gtf_command_of(gtf_at(&v->layout, run->start + 1)) == GTF_COMMAND_NOP ||
        gtf_tag_of(gtf_at(&v->layout, run->end - 1)) != GTF_TAG_END)
        return;
    for (uint32_t at = run->start; at + 1 < run->end; at++)
        swap_words(v, at, at + 1);
}

static void swap_bounds(victim *v)
{
    const gtf_commands globals = gtf_global_commands(&v->layout);
    const gtf_box box = gtf_stated_box(&v->layout, &globals);

    if (!v->layout.has_vertices || !globals.at[GTF_COMMAND_MINS] || !globals.at[GTF_COMMAND_MAXS])
        return;
    specimen_set_word(&v->copy, globals.at[GTF_COMMAND_MINS],
                      gtf_pack_command(GTF_COMMAND_MINS, gtf_x(box.maxs), gtf_y(box.maxs)));
    specimen_set_word(&v->copy, globals.at[GTF_COMMAND_MAXS],
                      gtf_pack_command(GTF_COMMAND_MAXS, gtf_x(box.mins), gtf_y(box.mins)));
}

static void (*const damages[])(victim *) = {swap_entries, miscount,   aim_at_null, reverse_bytes,
                                            add_newline,  delay_size, swap_bounds};

static void find_parts(void *context)
{
    victim *const v = context;
    if (gtf_read_strictly(&v->layout, GTF_SURVEY_PLAIN).found)
        cr_assert_fail("the font is not valid");
}

/* Counts how often each kind of damage could be done. */
static void damage_and_mend(gc_bytes font, uint64_t seed, uint32_t *done)
{
    victim v = {.copy.data = malloc(font.size + 1), .state = seed};

    gc_arena_init(&v.arena, NULL, NULL);
    v.layout = gtf_empty_layout(&v.arena, font);
    cr_assert_eq(gc_arena_run(&v.arena, find_parts, &v), GTFCHECK_OK);
    for (size_t i = 0; i < GC_COUNT(damages); i++) {
        memcpy(v.copy.data, font.data, v.copy.size = font.size);
        damages[i](&v);
        done[i] += !gc_equal(gc_buffer_bytes(&v.copy), font);
        if (!mends_to(gc_buffer_bytes(&v.copy), false, font))
            cr_expect_fail("seed %" PRIu64 ": damage %zu is not undone", seed, i);
    }
    gc_arena_free(&v.arena);
    free(v.copy.data);
}

Test(gtf_fixes, safe_damage_to_a_generated_font_is_undone_to_the_byte)
{
    uint32_t done[GC_COUNT(damages)] = {0};

    for (uint64_t seed = 0; seed < 500; seed++) {
        const gc_buffer font = specimen_generate(GTFCHECK_FORMAT_GTF, GC_LATITUDE_REQUIRED, seed);
        damage_and_mend(gc_buffer_bytes(&font), seed, done);
        free(font.data);
    }
    for (size_t i = 0; i < GC_COUNT(damages); i++)
        cr_expect_gt(done[i], 20, "damage %zu is seldom tried", i);
}

Test(gtf_fixes, an_excused_fault_shows_what_it_held_back)
{
    static const struct {
        const char *text;
        gc_rule_id excused, held_back;
    } fonts[] = {
        {FONT("", "end 1 1\n", PAGE("entry 1 b\nentry 1 a\n")), RULE_GTF_TABLE_DUPLICATE,
         RULE_GTF_CONTOUR_START},
        {FONT("", "end 1 1\n", "other:\nzeros 2\nword a\npage:\nraw\nslot 1 b\n") "slot 1 other\n",
         RULE_GTF_TABLE_OVERLAP, RULE_GTF_CONTOUR_START},
        {WITH_PAGE(PAGE("entry 1 a\nentry 2 page\n")), RULE_GTF_OFFSET_IN_TABLE, RULE_GTF_TAG},
        {WITH_GLYPH("word 0x40000000\npoint 5 9\nend 9 0\n"), RULE_GTF_TAG, RULE_GTF_CONTOUR_START},
        {WITH_GLYPH("maxs 1 1\npoint 0 0\npoint 5 9\nend 9 0\n"), RULE_GTF_CONTOUR_START,
         RULE_GTF_OUTSIDE_GLYPH},
        {FONT("maxs 1 1\n", "maxs 1 1\n" TRIANGLE, PAGE("entry 1 a\nentry 2 b\n")),
         RULE_GTF_OUTSIDE_GLYPH, RULE_GTF_OUTSIDE_FONT},
        {WITH_PAGE(PAGE("entry 1 a\nentry 2 directory+256\nentry 3 directory+260\n")),
         RULE_GTF_TRUNCATED, RULE_GTF_OFFSET_BOUNDS},
        {"gtf 1\nbytes \"FTGB\"\nzeros 2\n", RULE_GTF_BYTE_ORDER, RULE_GTF_OFFSET_HEADER},
    };

    for (size_t i = 0; i < GC_COUNT(fonts); i++) {
        const gc_buffer font = specimen_assemble(fonts[i].text);
        for (int is_excused = 0; is_excused < 2; is_excused++) {
            gc_options options = gc_standard_options();
            gc_job job;
            options.baselined[fonts[i].excused] = is_excused;
            cr_assert_eq(gc_check(&job, &options, gc_buffer_bytes(&font), NULL), GTFCHECK_OK);
            cr_expect_gt(job.diagnostics.found[fonts[i].excused], 0, "%zu", i);
            cr_expect_eq(job.diagnostics.found[fonts[i].held_back] > 0, is_excused, "%zu", i);
            gc_job_free(&job);
        }
        free(font.data);
    }
}

Test(gtf_fixes, a_cut_font_is_left_as_it_is)
{
    for (uint64_t seed = 0; seed < 500; seed++) {
        const gc_buffer font = specimen_generate(GTFCHECK_FORMAT_GTF, GC_LATITUDE_REQUIRED, seed);
        const uint32_t words = (uint32_t)(font.size / GTF_WORD_SIZE);
        uint64_t state = seed;

        for (int i = 0; i < 20; i++) {
            const size_t size = GTF_WORD_SIZE * (size_t)specimen_random(&state, words);
            const gc_bytes cut = {font.data, size};
            if (!mends_to(cut, true, cut))
                cr_expect_fail("seed %" PRIu64 ", cut to %zu bytes, is changed", seed, size);
        }
        free(font.data);
    }
}

Test(gtf_fixes, an_offset_in_bytes_becomes_one_in_words)
{
    const gc_buffer font = specimen_assemble(WITH_PAGE("page:\nraw\nslot 1 a\n"));
    const gc_bytes sound = gc_buffer_bytes(&font);
    gc_buffer copy = {memcpy(malloc(font.size), font.data, font.size), font.size, font.size};

    specimen_set_word(&copy, GTF_HEADER_DIRECTORY,
                      GTF_WORD_SIZE * gtf_word(sound, GTF_HEADER_DIRECTORY));
    cr_expect(mends_to(gc_buffer_bytes(&copy), true, sound));
    free(font.data);
    free(copy.data);
}
