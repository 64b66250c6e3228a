#ifndef GC_FON_EXPLAIN_COLLECTION_H
#define GC_FON_EXPLAIN_COLLECTION_H

#include "core/job.h"

/* Whether a file without a whole signature is more like a collection than a font. */
bool fon_resembles_collection(gc_bytes file);

/* Says what is wrong with a collection that the strict reader has refused, and decodes the members.
 */
void fon_explain_collection(gc_job *job);

#endif
