/* Mends one font under its policy, in memory, and judges what comes of it. */
#ifndef GC_APP_REPAIR_H
#define GC_APP_REPAIR_H

#include "app/settings.h"
#include "host/load.h"
#include "lib/mend.h"

/* Start with {.unsafe = ...}, or with the choices. Must not be moved. */
typedef struct app_repair {
    bool unsafe;                  /* takes every unsafe fix */
    const gc_fix_choice *choices; /* or else only these */
    size_t choice_count;
    gc_font_copy original;
    gc_mending mending;
} app_repair;

/* Free the repair and the result whether or not this succeeds. */
bool app_repair_font(app_repair *repair, const app_settings *settings, const app_target *target,
                     gc_result *result, gc_problem *problem);
void app_repair_free(app_repair *repair);

/*
 * A line for each rule that was fixed, or that could not be, with what its unsafe fixes did. If
 * `is_preview`, nothing has been written, and the lines say "would fix".
 */
void app_write_fixes(FILE *out, const char *path, const gc_mending *mending, bool is_preview);

#endif
