/* Tells which failures are probably one mistake, so that a report can show them together. */
#ifndef CF_JUDGE_CAUSES_H
#define CF_JUDGE_CAUSES_H

#include "conformance/judge/verdict.h"

/* Numbers the causes of a run's failures, from 1. Runs inside gc_arena_run. */
void cf_find_causes(gc_arena *arena, cf_run *run);

#endif
