/* An .sfdir as one input: its files end to end, each after a line "-- PATH". */
#ifndef FUZZ_CHECKS_FOLDERS_H
#define FUZZ_CHECKS_FOLDERS_H

#include "lib/files.h"

#define FUZZ_FILE_MARK "-- "

/* The files point into the input, and the list lasts until the next call. */
gc_font_files fuzz_unpack_folder(gc_bytes input);

#endif
