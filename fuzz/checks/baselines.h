/* A baseline that is written must be read back, and mean the same. */
#ifndef FUZZ_CHECKS_BASELINES_H
#define FUZZ_CHECKS_BASELINES_H

#include "lib/files.h"
#include "policy/baseline.h"

/* Writes the entries, and reads them into a baseline that is for the caller to free. */
void fuzz_store_baseline(gc_baseline *stored, gc_known_faults faults);

/* A baseline of the font's faults must excuse them all, and have no stale entry. */
void fuzz_check_recording(gc_arena *arena, gc_font_files font);

#endif
