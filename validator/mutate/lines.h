/* Finds lines, words and numbers in text. A view with NULL data means that there is none. */
#ifndef GC_MUTATE_LINES_H
#define GC_MUTATE_LINES_H

#include "edit.h"

fuzz_view fuzz_text(const char *string);
bool fuzz_starts_with(fuzz_view text, const char *prefix);

/* The line around an offset, with its newline. */
fuzz_view fuzz_line_at(fuzz_view text, size_t offset);

/* The first line with this prefix, from the one around the offset on. */
fuzz_view fuzz_find_line(fuzz_view text, size_t offset, const char *prefix);

/* A random line with this prefix; "" allows any. */
fuzz_view fuzz_pick_line(fuzz_mutation *m, fuzz_view text, const char *prefix);
fuzz_view fuzz_pick_word(fuzz_mutation *m, fuzz_view text);
fuzz_view fuzz_pick_number(fuzz_mutation *m, fuzz_view text);

/* Counting from 0. */
fuzz_view fuzz_nth_number(fuzz_view text, uint32_t index);

/* The whole part, cut to nine digits so that sums of a few fit. */
int32_t fuzz_value_of(fuzz_view number);

/* The donor when there is one, and otherwise the input. */
fuzz_view fuzz_source(const fuzz_mutation *m);

/* Edits of a part of the input, which do nothing when the part is none. */
size_t fuzz_offset_of(const fuzz_mutation *m, fuzz_view part);
void fuzz_overwrite(fuzz_mutation *m, fuzz_view part, fuzz_view bytes);
void fuzz_print(fuzz_mutation *m, fuzz_view part, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* The empty parts at a part's two ends, for inserting. */
fuzz_view fuzz_before(fuzz_view part);
fuzz_view fuzz_after(fuzz_view part);

#endif
