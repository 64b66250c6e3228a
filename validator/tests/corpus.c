#include "tests/corpus.h"

#include <criterion/criterion.h>

static void load_folders(void *context)
{
    corpus *const loaded = context;
    static const char *const kinds[] = {"valid", "invalid"};

    for (size_t i = 0; i < GC_COUNT(kinds); i++) {
        char folder[32];
        gc_problem problem;
        (void)snprintf(folder, sizeof folder, "%s/%s", loaded->format, kinds[i]);
        cr_assert(gc_load_cases(&loaded->arena, &loaded->cases, "corpus", folder, &problem), "%s",
                  problem.text);
    }
}

void load_corpus(corpus *loaded, const char *format)
{
    *loaded = (corpus){.format = format};
    gc_arena_init(&loaded->arena, NULL, NULL);
    cr_assert_eq(gc_arena_run(&loaded->arena, load_folders, loaded), GTFCHECK_OK);
}

void unload_corpus(corpus *loaded)
{
    gc_cases_free(&loaded->cases);
    gc_arena_free(&loaded->arena);
}
