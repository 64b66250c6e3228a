/* Turns today's suite into the one that a folder was exported from. */
#ifndef CF_SUITE_EXPORTED_H
#define CF_SUITE_EXPORTED_H

#include "conformance/suite/manifest.h"

/*
 * With today's digest, the corpus's tests stay, and the manifest adds those from elsewhere. With
 * any other, the manifest's tests take their place, and those since withdrawn are marked. Runs
 * inside gc_arena_run.
 */
bool cf_adopt_export(gc_arena *arena, cf_suite *suite, const cf_manifest *manifest,
                     gc_problem *problem);

#endif
