/*
 * What a font has, as sets of hashes. They stand in for the coverage that an adapter cannot give:
 * they steer the search, and tell which fonts rest on an advisory ruling.
 */
#ifndef CF_FUZZ_TRAITS_H
#define CF_FUZZ_TRAITS_H

#include "core/job.h"

typedef GC_LIST(uint32_t) cf_hashes;

typedef struct cf_traits {
    gc_arena *arena;
    cf_hashes features; /* a field, a way to lay a font out, or the rule of a diagnostic */
    cf_hashes values;   /* a field with the class of its value, such as "negative" */
    cf_hashes warnings; /* the numbers of their rules */
} cf_traits;

/* The sets come sorted. The job is one of cf_study_font. Runs inside gc_arena_run. */
cf_traits cf_traits_of(gc_arena *arena, const gc_job *job);

/* Sorts, and drops repeats. */
void cf_sort_hashes(cf_hashes *hashes);
bool cf_has_hash(const cf_hashes *sorted, uint32_t hash);

#endif
