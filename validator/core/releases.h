/* The releases of FontForge that the rules of the portability group tell apart. */
#ifndef GC_CORE_RELEASES_H
#define GC_CORE_RELEASES_H

#include "core/bytes.h"

typedef enum gc_release_id {
    GC_FONTFORGE_20190801,
    GC_FONTFORGE_20200314,
    GC_FONTFORGE_20201107,
    GC_FONTFORGE_20220308,
    GC_FONTFORGE_20230101,
    GC_FONTFORGE_20251009,
    GC_FONTFORGE_NEWEST, /* a build with commits after the last release */
    GC_RELEASE_COUNT
} gc_release_id;

/* A set, with a bit for each gc_release_id. */
typedef uint32_t gc_releases;

#define GC_RELEASES_UP_TO(last) ((2U << GC_FONTFORGE_##last) - 1)
#define GC_RELEASES_FROM(first) ((1U << GC_RELEASE_COUNT) - (1U << GC_FONTFORGE_##first))

/* As users write them, oldest first. The list ends with NULL. */
extern const char *const gc_release_names[GC_RELEASE_COUNT + 1];

typedef struct gc_releases_phrase {
    char text[128];
} gc_releases_phrase;

/* Names a set that is not empty, as in "FontForge 20190801 to 20230101". */
gc_releases_phrase gc_describe_releases(gc_releases set);

#endif
