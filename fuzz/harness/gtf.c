/* The GTF decoder, and all that is done with what it gives. */
#include <stdlib.h>

#include "fuzz/checks/decode.h"
#include "gtf/survey.h"

enum {
    PADDING = GTF_SURVEY_REACH * GTF_WORD_SIZE,
    PADDING_ODDS = 4
};

/* The vector survey is only used far from the end of a file, and most inputs are too short. */
static void check_padded(const uint8_t *data, size_t size)
{
    uint8_t *const padded = calloc(size + PADDING, 1);

    FUZZ_REQUIRE(padded, "the harness is out of memory", "%zu bytes", size);
    if (size > 0)
        memcpy(padded, data, size);
    fuzz_check_file("font.gtf", padded, size + PADDING);
    free(padded);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_check_file("font.gtf", data, size);
    /* The hash's low bits choose the costly checks. */
    if (fuzz_thorough || (fuzz_hash(data, size) >> 24) % PADDING_ODDS == 0)
        check_padded(data, size);
    return 0;
}
