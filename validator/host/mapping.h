/* Maps a file into memory, and survives the SIGBUS that comes if the file then shrinks. */
#ifndef GC_HOST_MAPPING_H
#define GC_HOST_MAPPING_H

#include "core/bytes.h"

typedef enum gc_mapping_end {
    GC_MAPPING_USED,
    GC_MAPPING_REFUSED, /* use was not called; read the file instead */
    GC_MAPPING_LOST     /* use was abandoned part of the way through */
} gc_mapping_end;

gc_mapping_end gc_use_mapping(int descriptor, size_t size,
                              void (*use)(void *context, gc_bytes contents), void *context);

#endif
