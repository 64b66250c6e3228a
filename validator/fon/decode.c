/* The strict reader decides. Only what it refuses goes to the code that explains a failure. */
#include "fon/explain_collection.h"
#include "fon/fon.h"
#include "fon/font.h"
#include "fon/model.h"
#include "fon/read.h"
#include "fon/signature.h"

bool fon_recognises(gc_bytes input)
{
    return fon_font_likeness(input) >= FON_MAGIC_LIKENESS ||
           fon_likeness(input, FON_MAGIC_COLLECTION) >= FON_MAGIC_LIKENESS;
}

static void decode_members(gc_job *job, gc_bytes file)
{
    const uint32_t offsets = (uint32_t)fon_after_record(file, FON_COLLECTION_RECORD);

    job->member_count = gc_u16le(file, FON_COLLECTION_COUNT);
    for (uint32_t index = 0; index < job->member_count; index++) {
        const uint32_t record =
            (uint32_t)fon_offset_target(file, offsets + index * FON_OFFSET_SIZE);
        const uint32_t start = (uint32_t)fon_after_record(file, record);
        job->diagnostics.member = index + 1;
        (void)fon_decode_font(job, start, (uint32_t)file.size - start);
        fon_add_membership(job, fon_record(file, FON_COLLECTION_RECORD, offsets),
                           fon_record(file, record, start));
    }
}

void fon_decode(gc_job *job)
{
    const gc_bytes file = gc_job_input(job);
    const bool is_collection = gc_starts_with(file, FON_MAGIC_COLLECTION);

    if (is_collection && fon_is_sound_collection(file))
        decode_members(job, file);
    else if (is_collection || fon_resembles_collection(file))
        fon_explain_collection(job);
    else
        (void)fon_decode_font(job, 0, (uint32_t)file.size);
    job->diagnostics.member = 0;

    /* A FON has its one strike, even if no font could be read. */
    if (job->font && job->font->strikes.count == 0)
        *GC_APPEND(&job->arena, job->font->strikes) = (gc_strike){.depth = 1};
}
