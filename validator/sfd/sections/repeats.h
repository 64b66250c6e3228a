/* Finds the lines of one keyword that agree in several values. */
#ifndef GC_SFD_SECTIONS_REPEATS_H
#define GC_SFD_SECTIONS_REPEATS_H

#include "sfd/sections/reader.h"

/* A key for the values of `key` and then `value`, under the line's keyword. Keys start from 0. */
static inline uint32_t sfd_extend_key(const sfd_reader *r, uint32_t key, uint32_t value)
{
    /* counts.c numbers its spaces in this table from 0 up, so these go down. */
    const uint32_t space = UINT32_MAX - (uint32_t)(r->syntax->keyword - sfd_keywords);

    return sfd_symbol_for_numbers(r->given, space, key, value);
}

/* Where the key was seen before. If it was not, that is empty, and `span` becomes its place. */
static inline gc_span sfd_find_repeat(const sfd_reader *r, uint32_t key, gc_span span)
{
    if (sfd_declare(r->given, key, span, 0))
        return (gc_span){0};
    return r->given->list.items[key].declared;
}

#endif
