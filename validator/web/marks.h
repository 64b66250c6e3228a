/* Which glyphs of the model each fault is about. */
#ifndef GC_WEB_MARKS_H
#define GC_WEB_MARKS_H

#include "output/result.h"

enum {
    WEB_CODE_SIZE = sizeof "U+FFFFFFFF"
};

typedef struct web_marks {
    uint8_t *worst;           /* for each glyph, the gtfcheck_severity of its worst fault */
    GC_LIST(gc_range) faults; /* for each fault, its part of the next list */
    GC_LIST(uint32_t) glyphs;
} web_marks;

typedef struct web_glyphs {
    const uint32_t *items;
    uint32_t count;
} web_glyphs;

/* Call inside a run of the job's arena. The job has a model and, of an SFD, its facts. */
void web_find_marks(web_marks *marks, gc_job *job, const gc_result *result);

/* The fault's own glyph comes first. None for a fault of another member, or for no such fault. */
web_glyphs web_glyphs_of_fault(const web_marks *marks, uint32_t fault);

bool web_includes(web_glyphs glyphs, uint32_t glyph);

/* "U+0041", which is how a diagnostic names a glyph of a GTF or FON. */
void web_write_code(char text[WEB_CODE_SIZE], uint32_t code);

#endif
