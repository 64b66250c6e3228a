/* Windows does without the mappings and the heap that save time elsewhere. */
#include "host/heap.h"
#include "host/mapping.h"

void gc_prefer_huge_pages(void)
{
}

gc_mapping_end gc_use_mapping(int descriptor, size_t size,
                              void (*use)(void *context, gc_bytes contents), void *context)
{
    (void)descriptor;
    (void)size;
    (void)use;
    (void)context;
    return GC_MAPPING_REFUSED;
}
