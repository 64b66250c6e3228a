#ifndef GC_FON_MODEL_H
#define GC_FON_MODEL_H

#include "fon/decoder.h"

/* Fills the job's font. It reports nothing, so it cannot change a check's result. */
void fon_build_model(const fon_decoder *dec);

/* Fills the font's `original`, once the strict reader has accepted it. */
void fon_keep_original(const fon_decoder *dec);

/* Adds what the collection says of the member just decoded, if that is the one wanted. */
void fon_add_membership(gc_job *job, gc_bytes collection_record, gc_bytes member_record);

#endif
