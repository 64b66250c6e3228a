/* A campaign's folder: its lock, and the state from which the next campaign resumes. */
#ifndef CF_FUZZ_FOLDER_H
#define CF_FUZZ_FOLDER_H

#include <stdio.h>

#include "conformance/fuzz/plan.h"

/*
 * Makes the folder or takes it over, and fills the plan's lock and board. Unless the plan has a
 * seed of its own that differs, the board and the seed are those that were saved. Runs in
 * gc_arena_run.
 */
bool cf_open_folder(gc_arena *arena, cf_plan *plan, gc_problem *problem);
bool cf_save_progress(gc_arena *arena, const cf_plan *plan, gc_problem *problem);
void cf_close_folder(cf_plan *plan);

/* The file of progress. Reading gives false if it is damaged; the writer's context is a plan. */
bool cf_read_progress(FILE *file, cf_plan *plan);
bool cf_write_progress(FILE *out, const void *context);

#endif
