#include "generate/generate.h"

static void (*const generators[])(gc_generator *) = {
    [GTFCHECK_FORMAT_GTF] = gc_generate_gtf,
    [GTFCHECK_FORMAT_FON] = gc_generate_fon,
    [GTFCHECK_FORMAT_SFD] = gc_generate_sfd,
};

bool gc_can_generate(gtfcheck_format format)
{
    return (size_t)format < GC_COUNT(generators) && generators[format];
}

static void generate(void *context)
{
    gc_generator *const gen = context;

    generators[gen->font.format](gen);
    gc_index_font(gen->arena, &gen->font);
}

gtfcheck_status gc_generate(gc_arena *arena, gtfcheck_format format, gc_latitude latitude,
                            gc_choices choices, gc_generated *result)
{
    gc_generator gen = {
        .arena = arena, .choices = choices, .latitude = latitude, .font.format = format};
    const gtfcheck_status status = gc_arena_run(arena, generate, &gen);

    *result = (gc_generated){{gen.bytes.items, gen.bytes.count}, gen.font, gen.member};
    return status;
}
