/* libgtfcheck: check, read and render BGTF, Psion FON and FontForge SFD fonts. */
#ifndef GTFCHECK_H
#define GTFCHECK_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define GTFCHECK_VERSION "0.1.0"

/* Whether a job could be done. A font with faults is still GTFCHECK_OK: see its diagnostics. */
typedef enum gtfcheck_status {
    GTFCHECK_OK,
    GTFCHECK_NO_MEMORY,
    GTFCHECK_OVER_LIMIT,
    GTFCHECK_BAD_ARGUMENT
} gtfcheck_status;

typedef enum gtfcheck_format {
    GTFCHECK_FORMAT_UNKNOWN,
    GTFCHECK_FORMAT_GTF,
    GTFCHECK_FORMAT_FON,
    GTFCHECK_FORMAT_SFD
} gtfcheck_format;

typedef enum gtfcheck_severity {
    GTFCHECK_SEVERITY_OFF,
    GTFCHECK_SEVERITY_NOTE,
    GTFCHECK_SEVERITY_WARNING,
    GTFCHECK_SEVERITY_ERROR
} gtfcheck_severity;

/* What one job may use. Passing a limit ends the job with GTFCHECK_OVER_LIMIT. */
typedef enum gtfcheck_limit {
    GTFCHECK_LIMIT_INPUT_BYTES,      /* of a file, or of all the files of an .sfdir */
    GTFCHECK_LIMIT_MEMORY_BYTES,     /* allocated at one time, the input not counted */
    GTFCHECK_LIMIT_GLYPHS,           /* in a font */
    GTFCHECK_LIMIT_POINTS,           /* in a font's model */
    GTFCHECK_LIMIT_RENDER_SIZE,      /* pixels to the em */
    GTFCHECK_LIMIT_RENDER_PIXELS,    /* in one image */
    GTFCHECK_LIMIT_RENDER_POINTS,    /* points and references in a glyph, references expanded */
    GTFCHECK_LIMIT_RENDER_CROSSINGS, /* of edges, in one glyph */
    GTFCHECK_LIMIT_REFERENCE_DEPTH   /* of references inside references, when drawing */
} gtfcheck_limit;

/* Works as realloc does, and frees the block when size is 0. */
typedef struct gtfcheck_allocator {
    void *(*resize)(void *user, void *block, size_t size);
    void *user;
} gtfcheck_allocator;

/* One file of an .sfdir. The path is relative to the folder, with '/' between its parts. */
typedef struct gtfcheck_file {
    const char *path;
    const void *data;
    size_t size;
} gtfcheck_file;

#ifdef __cplusplus
}
#endif

#endif
