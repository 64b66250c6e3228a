/*
 * The protocol of --serve. An adapter says "ready" on a line whenever it waits for a call, and
 * answers with the line "STATUS SIZE" and then that many bytes.
 */
#ifndef CF_JUDGE_FRAME_H
#define CF_JUDGE_FRAME_H

#include <limits.h>

#include "core/bytes.h"

enum {
    CF_CALL_SIZE_MAX = PATH_MAX + 64
};

/* The words with tabs between, and a line feed. Empty if they cannot be put on a line. */
gc_bytes cf_join_call(char line[CF_CALL_SIZE_MAX], char *const call[]);

typedef enum cf_frame_state {
    CF_FRAME_PARTIAL,  /* right so far */
    CF_FRAME_ANSWERED, /* the answer is whole, and "ready" is still to come */
    CF_FRAME_COMPLETE,
    CF_FRAME_BAD_HEADER,
    CF_FRAME_BAD_SIZE /* something other than "ready" follows the answer */
} cf_frame_state;

typedef struct cf_frame {
    cf_frame_state state;
    int32_t status;
    gc_bytes output; /* the answer, once it is whole; of a bad frame, the text that is wrong */
} cf_frame;

/* Takes all that was printed since the call. The time does not grow with the size. */
cf_frame cf_parse_frame(gc_bytes printed);

/* Whether the last line is "ready". A runtime may print a banner before it. */
bool cf_ends_with_ready(gc_bytes printed);

#endif
