/*
 * What the generator of one format is given, and fills. A generator is written from the spec, and
 * uses nothing of a decoder, an encoder or the assembler, so that it cannot share their mistakes.
 */
#ifndef GC_GENERATE_GENERATOR_H
#define GC_GENERATE_GENERATOR_H

#include "core/font.h"
#include "generate/choices.h"

/* How much a font may ask of a reader. Each takes in those before it, and none has an error. */
typedef enum gc_latitude {
    GC_LATITUDE_REQUIRED, /* what the spec, a binding ruling or the format's real fonts settle */
    GC_LATITUDE_CLEAN,    /* also what rests on other rulings, but gives no warning */
    GC_LATITUDE_ANY,      /* also what gives warnings, and collections */
    GC_LATITUDE_COUNT
} gc_latitude;

typedef struct gc_generator {
    gc_arena *arena;
    gc_choices choices;
    gc_latitude latitude;
    GC_LIST(uint8_t) bytes;
    gc_font font;    /* what the bytes must decode to */
    uint32_t member; /* of a collection, the one that is that font, from 1; else 0 */
} gc_generator;

/* Whether to take a freedom: one time in so many, if the font may have it at all. */
static inline bool gc_dares(gc_generator *gen, gc_latitude needed, uint32_t odds)
{
    return gen->latitude >= needed && gc_one_in(&gen->choices, odds);
}

static inline void gc_emit(gc_generator *gen, gc_bytes bytes)
{
    if (bytes.size == 0)
        return;
    GC_RESERVE(gen->arena, gen->bytes, bytes.size);
    memcpy(gen->bytes.items + gen->bytes.count, bytes.data, bytes.size);
    gen->bytes.count += (uint32_t)bytes.size;
}

/* The low byte first. */
static inline void gc_emit_number(gc_generator *gen, uint32_t number, uint32_t size)
{
    GC_RESERVE(gen->arena, gen->bytes, size);
    for (uint32_t i = 0; i < size; i++)
        gen->bytes.items[gen->bytes.count++] = (uint8_t)(number >> 8 * i);
}

static inline void gc_expect_property(gc_generator *gen, const char *name, int64_t number)
{
    *GC_APPEND(gen->arena, gen->font.properties) = (gc_property){name, NULL, number};
}

void gc_generate_gtf(gc_generator *gen);
void gc_generate_fon(gc_generator *gen);
void gc_generate_sfd(gc_generator *gen);

#endif
