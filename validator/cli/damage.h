/* Says on standard error what the model of a font with errors lacks. */
#ifndef GC_CLI_DAMAGE_H
#define GC_CLI_DAMAGE_H

#include "output/result.h"

/* Names the glyphs that the result's errors lie in: those left out, and those read in part. */
bool cli_name_damage(gc_job *job, const gc_result *result, gc_problem *problem);

/* Takes out of the model the references that could never be drawn, and names their glyphs. */
bool cli_leave_out_circles(gc_job *job, const char *path, gc_problem *problem);

#endif
