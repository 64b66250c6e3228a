#include "mutate.h"

#include <string.h>

#include "gtf_layout.h"
#include "lines.h"

typedef enum input_kind {
    INPUT_OTHER,
    INPUT_GTF,
    INPUT_FON,
    INPUT_FON_COLLECTION,
    INPUT_SFD,
    INPUT_TEXT
} input_kind;

enum {
    SAMPLE_SIZE = 32
};

/* One wrong byte is forgiven, so that a font with a damaged signature keeps its mutator. */
static bool has_signature(fuzz_view input, const char signature[4])
{
    size_t matches = 0;
    for (size_t i = 0; i < 4 && i < input.size; i++)
        matches += input.data[i] == (uint8_t)signature[i];
    return matches >= 3;
}

static input_kind kind_of(fuzz_view input)
{
    if (has_signature(input, "BGTF"))
        return INPUT_GTF;
    if (has_signature(input, "FON\xE3") || has_signature(input, "FN1\xC5"))
        return INPUT_FON;
    if (has_signature(input, "FNM\xE1"))
        return INPUT_FON_COLLECTION;
    if (memchr(input.data, 0, input.size < SAMPLE_SIZE ? input.size : SAMPLE_SIZE))
        return INPUT_OTHER;
    if (fuzz_find_line(input, 0, "SplineFontDB").data || fuzz_find_line(input, 0, "StartChar").data)
        return INPUT_SFD;
    return INPUT_TEXT;
}

void fuzz_mutate(fuzz_mutation *m)
{
    static fuzz_step *const mutators[] = {
        [INPUT_OTHER] = fuzz_scramble,
        [INPUT_GTF] = fuzz_mutate_gtf,
        [INPUT_FON] = fuzz_mutate_fon,
        [INPUT_SFD] = fuzz_mutate_sfd,
        [INPUT_FON_COLLECTION] = fuzz_mutate_fon_collection,
        [INPUT_TEXT] = fuzz_mutate_text,
    };
    fuzz_step *const mutate = mutators[kind_of(fuzz_input(m))];

    do
        mutate(m);
    while (fuzz_one_in(m, 4));
}

void fuzz_remove(fuzz_mutation *m, size_t at, size_t length)
{
    const input_kind kind = kind_of(fuzz_input(m));

    if (kind == INPUT_GTF && at % 4 == 0 && length % 4 == 0)
        fuzz_gtf_resize(m, (uint32_t)(at / 4), (uint32_t)(length / 4), 0);
    else
        fuzz_resize(m, at, length, 0);
    if (kind == INPUT_FON)
        fuzz_repair_fon(m);
}
