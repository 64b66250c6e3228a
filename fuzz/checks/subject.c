#include "fuzz/checks/subject.h"

#include <stdlib.h>

gc_options fuzz_options(void)
{
    gc_options options = gc_standard_options();
    uint64_t *const limit = options.limits.value;

    options.build_model = true;
    options.max_repeats = 4;
    limit[GTFCHECK_LIMIT_MEMORY_BYTES] = 64 << 20;
    limit[GTFCHECK_LIMIT_GLYPHS] = 2048;
    limit[GTFCHECK_LIMIT_POINTS] = 1 << 14;
    limit[GTFCHECK_LIMIT_RENDER_PIXELS] = 1 << 16;
    limit[GTFCHECK_LIMIT_RENDER_POINTS] = 1 << 11;
    limit[GTFCHECK_LIMIT_RENDER_CROSSINGS] = 1 << 12;
    limit[GTFCHECK_LIMIT_REFERENCE_DEPTH] = 32;
    return options;
}

static void *allocate(size_t size)
{
    void *const block = calloc(size > 0 ? size : 1, 1);
    FUZZ_REQUIRE(block, "the harness is out of memory", "%zu bytes", size);
    return block;
}

gtfcheck_status fuzz_decode(gc_job *job, const gc_options *options, const fuzz_subject *subject)
{
    const size_t count = subject->count;
    gtfcheck_file *const files = allocate(count * sizeof *files);
    void **const copies = allocate(count * sizeof *copies);

    for (size_t i = 0; i < count; i++) {
        files[i] = subject->files[i];
        copies[i] = allocate(files[i].size);
        if (files[i].size > 0)
            memcpy(copies[i], files[i].data, files[i].size);
        files[i].data = copies[i];
    }
    const gtfcheck_status status =
        subject->is_sfdir || count != 1
            ? gc_check_sfdir(job, options, files, count)
            : gc_check(job, options, (gc_bytes){files->data, files->size}, files->path);
    for (size_t i = 0; i < count; i++)
        free(copies[i]);
    free(copies);
    free(files);
    return status;
}

const gc_font *fuzz_load_font(gc_job *job, gc_bytes input)
{
    gc_options options = fuzz_options();
    options.max_repeats = 1;
    if (gc_check(job, &options, input, NULL) != GTFCHECK_OK)
        return NULL;
    return job->format != GTFCHECK_FORMAT_UNKNOWN ? job->font : NULL;
}

void fuzz_run_in_arena(gc_arena *arena, void (*work)(void *context), void *context)
{
    gc_arena_init(arena, NULL, NULL);
    const gtfcheck_status status = gc_arena_run(arena, work, context);
    FUZZ_REQUIRE(status == GTFCHECK_OK, "memory grows out of step with the input", "status %d",
                 (int)status);
    gc_arena_free(arena);
}

static void *resize_or_fail(void *user, void *block, size_t size)
{
    uint32_t *const blocks_left = user;
    if (size == 0) {
        free(block);
        return NULL;
    }
    if (*blocks_left == 0)
        return NULL;
    --*blocks_left;
    return realloc(block, size);
}

gtfcheck_allocator fuzz_failing_allocator(uint32_t *blocks_left)
{
    gtfcheck_allocator allocator = {.resize = resize_or_fail};
    allocator.user = blocks_left;
    return allocator;
}
