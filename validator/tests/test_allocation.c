/*
 * Checks and draws every case of the corpus through the public interface, failing each allocation
 * in turn. In the sanitized build the arena pools nothing, so this fails every site that the corpus
 * reaches.
 */
#include <criterion/criterion.h>
#include <glob.h>
#include <stdlib.h>

#include "asm/asm.h"
#include "host/sfdir.h"

enum {
    CALLS_TRIED_IN_TURN = 64,
    GLYPHS_DRAWN = 8
};

typedef struct ledger {
    size_t calls, failing_call, live;
} ledger;

typedef struct subject {
    const char *path;
    gc_bytes bytes;
    gc_sfdir sfdir; /* if it has files, the bytes are not used */
} subject;

static void *resize(void *user, void *block, size_t size)
{
    ledger *const books = user;
    if (size == 0) {
        books->live -= block != NULL;
        free(block);
        return NULL;
    }
    if (++books->calls == books->failing_call)
        return NULL;
    books->live += block == NULL;
    return realloc(block, size);
}

static gtfcheck_status draw(const gtfcheck_options *options, const gtfcheck_font *font)
{
    gtfcheck_renderer *renderer;
    gtfcheck_image image;

    gtfcheck_status status = gtfcheck_renderer_new(options, &renderer);
    for (size_t glyph = 0; status == GTFCHECK_OK && glyph < GLYPHS_DRAWN; glyph++) {
        if (gtfcheck_render(renderer, font, glyph, 16, &image, sizeof image, NULL) !=
            GTFCHECK_NO_MEMORY)
            continue;
        status = GTFCHECK_NO_MEMORY;
        if (gtfcheck_render(renderer, font, glyph, 16, &image, sizeof image, NULL) == status)
            cr_assert_fail("the renderer does not recover");
    }
    gtfcheck_renderer_free(renderer);
    return status;
}

static gtfcheck_status use(const subject *s, ledger *books)
{
    gtfcheck_options *options;
    gtfcheck_font *font = NULL;

    gtfcheck_status status = gtfcheck_options_new(&(gtfcheck_allocator){resize, books}, &options);
    /* Some cases have glyphs of many ems, which are slow to draw and allocate nothing new. */
    if (status == GTFCHECK_OK)
        status = gtfcheck_set_limit(options, GTFCHECK_LIMIT_RENDER_PIXELS, 1 << 16);
    if (status == GTFCHECK_OK)
        status = s->sfdir.files
                     ? gtfcheck_check_sfdir(options, s->sfdir.files, s->sfdir.count, &font, NULL)
                     : gtfcheck_check(options, s->bytes.data, s->bytes.size, s->path, &font, NULL);
    if (status == GTFCHECK_OK)
        status = draw(options, font);
    gtfcheck_options_free(options);
    gtfcheck_font_free(font);
    return status;
}

static void fail_each_allocation(const subject *s)
{
    ledger whole = {0};
    cr_assert(use(s, &whole) == GTFCHECK_OK && whole.live == 0, "%s", s->path);
    /* Proving a fix repeats the same allocations for each reading, so a sample of those will do. */
    for (size_t call = 1; call <= whole.calls;
         call += call < CALLS_TRIED_IN_TURN ? 1 : 1 + call / 4 + whole.calls % 7) {
        ledger books = {.failing_call = call};
        /* Even an assertion that holds is slow, and there are many thousands of calls. */
        if (use(s, &books) != GTFCHECK_NO_MEMORY || books.live != 0)
            cr_assert_fail("%s, allocation %zu: no error, or a leak", s->path, call);
    }
}

static void try_case(const char *path)
{
    const gc_limits limits = gc_standard_limits();
    subject s = {.path = path};
    gc_buffer contents = {0};
    gc_problem problem;
    gc_assembly assembly;
    gc_arena arena;

    gc_arena_init(&arena, NULL, NULL);
    cr_assert(gc_is_sfdir(path) ? gc_read_sfdir(&s.sfdir, path, &limits, &problem)
                                : gc_read_file(&contents, path, &limits, &problem));
    s.bytes = gc_buffer_bytes(&contents);
    if (gc_ends_with_folded(gc_bytes_of(path), ".asm")) {
        cr_assert_eq(gc_assemble(&arena, s.bytes, &assembly), GTFCHECK_OK);
        s.bytes = assembly.bytes;
    }
    fail_each_allocation(&s);
    gc_arena_free(&arena);
    gc_sfdir_free(&s.sfdir);
    free(contents.data);
}

static void try_cases(const char *pattern)
{
    glob_t found;
    cr_assert_eq(glob(pattern, 0, NULL, &found), 0, "nothing matches %s", pattern);
    for (size_t i = 0; i < found.gl_pathc; i++)
        try_case(found.gl_pathv[i]);
    globfree(&found);
}

Test(allocation, gtf)
{
    try_cases("corpus/gtf/*/*.asm");
}

Test(allocation, fon)
{
    try_cases("corpus/fon/*/*.asm");
}

Test(allocation, sfd)
{
    try_cases("corpus/sfd/*/*sfd");
    try_cases("corpus/sfd/*/*.sfdir");
}

Test(allocation, rendering)
{
    try_cases("corpus/golden/*.asm");
    try_cases("corpus/golden/*.sfd");
}
