/* The limits on one job, with the names that users set them by. */
#ifndef GC_CORE_LIMITS_H
#define GC_CORE_LIMITS_H

#include "gtfcheck.h"

enum {
    GC_LIMIT_COUNT = GTFCHECK_LIMIT_REFERENCE_DEPTH + 1
};

typedef struct gc_limits {
    uint64_t value[GC_LIMIT_COUNT];
} gc_limits;

typedef struct gc_limit_info {
    const char *name;
    uint64_t standard;
    const char *counts;
} gc_limit_info;

extern const gc_limit_info gc_limit_table[GC_LIMIT_COUNT];

gc_limits gc_standard_limits(void);

/* Whatever input-bytes is, since places in a file are 32-bit offsets. */
#define GC_FILE_SIZE_MAX INT32_MAX
#define GC_FILE_CEILING "a file must be smaller than 2 GiB"

#endif
