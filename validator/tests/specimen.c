#include "tests/specimen.h"

#include <criterion/criterion.h>
#include <stdio.h>
#include <unistd.h>

#include "asm/asm.h"
#include "cases/cases.h"

gc_buffer specimen_assemble(const char *text)
{
    gc_arena arena;
    gc_assembly assembly;
    gc_buffer font = {0};

    gc_arena_init(&arena, NULL, NULL);
    cr_assert_eq(gc_assemble(&arena, gc_bytes_of(text), &assembly), GTFCHECK_OK);
    if (assembly.errors.count > 0)
        cr_assert_fail("line %u: %s", assembly.errors.items->line, assembly.errors.items->message);
    cr_assert(gc_buffer_append(&font, assembly.bytes));
    gc_arena_free(&arena);
    return font;
}

gc_buffer specimen_sample(const char *path)
{
    char full[256];
    gc_buffer font;
    gc_problem problem;

    (void)snprintf(full, sizeof full, "../shared/samples/%s", path);
    if (access(full, R_OK) != 0)
        cr_skip_test("%s is not here", full);
    cr_assert(gc_read_file(&font, full, NULL, &problem), "%s", problem.text);
    return font;
}

gc_buffer specimen_generate(gtfcheck_format format, gc_latitude latitude, uint64_t seed)
{
    gc_generated made;
    gc_arena arena;

    gc_arena_init(&arena, NULL, NULL);
    if (gc_generate(&arena, format, latitude, gc_choices_from_seed(seed), &made) != GTFCHECK_OK)
        cr_assert_fail("the generator gave up");
    const size_t size = made.bytes.size;
    const gc_buffer font = {memcpy(malloc(size), made.bytes.data, size), size, size};
    gc_arena_free(&arena);
    return font;
}

void specimen_set_word(const gc_buffer *font, uint32_t at, uint32_t word)
{
    for (size_t i = 0; i < sizeof word; i++)
        font->data[at * sizeof word + i] = (uint8_t)(word >> 8 * i);
}

void specimen_add_word(gc_buffer *font, uint32_t word)
{
    const uint8_t bytes[] = {(uint8_t)word, (uint8_t)(word >> 8), (uint8_t)(word >> 16),
                             (uint8_t)(word >> 24)};
    if (!gc_buffer_append(font, (gc_bytes){bytes, sizeof bytes}))
        cr_assert_fail("out of memory");
}

typedef struct shelf {
    gc_arena arena;
    gc_cases cases;
} shelf;

static void fill(void *context)
{
    static const char *const folders[] = {"gtf/valid", "gtf/invalid", "fon/valid", "fon/invalid"};
    shelf *const all = context;
    gc_problem problem;

    for (size_t i = 0; i < GC_COUNT(folders); i++)
        cr_assert(gc_load_cases(&all->arena, &all->cases, "corpus", folders[i], &problem), "%s",
                  problem.text);
}

void specimen_each_case(void (*use)(const char *name, gc_bytes font, gtfcheck_format format))
{
    shelf all = {0};

    gc_arena_init(&all.arena, NULL, NULL);
    cr_assert_eq(gc_arena_run(&all.arena, fill, &all), GTFCHECK_OK);
    cr_assert_gt(all.cases.count, 0);
    for (const gc_case *item = all.cases.items; item < all.cases.items + all.cases.count; item++)
        use(item->name, (gc_bytes){item->files->data, item->files->size}, item->format);
    gc_cases_free(&all.cases);
    gc_arena_free(&all.arena);
}

void specimen_check(gc_job *job, gc_bytes font, gtfcheck_format format, bool build_model)
{
    gc_options options = gc_standard_options();

    options.format = format;
    options.build_model = build_model;
    options.max_repeats = 0;
    if (gc_check(job, &options, font, NULL) != GTFCHECK_OK)
        cr_assert_fail("the check could not be done");
}

const gc_diagnostic *specimen_only_fault(const gc_job *job)
{
    const gc_diagnostic *found = NULL;

    for (uint32_t i = 0; i < job->diagnostics.kept.count; i++) {
        const gc_diagnostic *const next = &job->diagnostics.kept.items[i];
        if (next->severity == GTFCHECK_SEVERITY_NOTE)
            continue;
        if (found)
            cr_assert_fail("\"%s\" and also \"%s\"", found->message, next->message);
        found = next;
    }
    if (!found)
        cr_assert_fail("no fault was found");
    return found;
}

uint32_t specimen_random(uint64_t *state, uint32_t bound)
{
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)((*state >> 32) * bound >> 32);
}

/* Most of a small font is absent raw entries, so the search prefers a byte that is not zero. */
static uint32_t pick_place(uint64_t *state, const gc_buffer *font)
{
    uint32_t at = 0;
    for (int tries = 0; tries == 0 || (tries < 40 && font->data[at] == 0); tries++)
        at = specimen_random(state, (uint32_t)font->size);
    return at;
}

gc_buffer specimen_mutate(uint64_t *state, gc_bytes font)
{
    const uint32_t whole = (uint32_t)font.size;
    const size_t size = specimen_random(state, 8) == 0 ? 1 + specimen_random(state, whole) : whole;
    const gc_buffer copy = {memcpy(malloc(size), font.data, size), size, size};

    for (uint32_t left = 1 + specimen_random(state, 4); left > 0; left--) {
        const uint32_t at = pick_place(state, &copy);
        const uint32_t from = pick_place(state, &copy) & ~3U;
        const uint32_t kind = specimen_random(state, 4);
        if (kind == 0 && (at | 3) < size && from + 4 <= size)
            memmove(copy.data + (at & ~3U), copy.data + from, 4);
        else if (kind == 1)
            copy.data[at] = (uint8_t)specimen_random(state, 256);
        else if (kind == 2)
            copy.data[at] = 0;
        else
            copy.data[at] ^= (uint8_t)(1 << specimen_random(state, 8));
    }
    return copy;
}
