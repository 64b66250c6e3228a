/* Finds the known name nearest to a misspelt one. */
#ifndef GC_CORE_SUGGEST_H
#define GC_CORE_SUGGEST_H

#include "core/bytes.h"

typedef struct gc_suggestion {
    gc_bytes wanted;
    gc_bytes best;      /* empty while nothing is near enough */
    uint32_t distance;  /* what the next candidate has to beat */
    uint64_t work;      /* steps taken, for callers that ration them */
    bool has_byte[256]; /* the wanted name has it, in either letter case */
} gc_suggestion;

gc_suggestion gc_suggest_for(gc_bytes wanted);

/* Of equally near candidates, the first is kept. */
void gc_consider(gc_suggestion *suggestion, gc_bytes candidate);

#endif
