/*
 * The quick look that passes a clean glyph. It never says what is wrong, and may refuse a valid
 * glyph of a rare shape: that one is then read word by word.
 */
#ifndef GC_GTF_SURVEY_H
#define GC_GTF_SURVEY_H

#include "gtf/box.h"

enum {
    GTF_SURVEY_BLOCK = 32,
    /* The most words that a survey reads: metrics, vertices and a last block. */
    GTF_SURVEY_REACH = 4 + GTF_PORTABLE_VERTICES + GTF_SURVEY_BLOCK
};

typedef struct gtf_survey {
    uint32_t end; /* the place of the terminator; 0 if the glyph is not passed */
    bool has_vertices, uses_offcurve;
} gtf_survey;

typedef enum gtf_surveyor {
    GTF_SURVEY_NONE, /* passes no glyph */
    GTF_SURVEY_PLAIN,
    GTF_SURVEY_AVX2
} gtf_surveyor;

/* The fastest that this CPU can run. It gives the same results as the plain one. */
gtf_surveyor gtf_choose_surveyor(void);

/* Reads little more than 512 words, however long the glyph. */
gtf_survey gtf_survey_glyph(gtf_surveyor surveyor, gc_bytes input, uint32_t start,
                            gtf_box font_box);

#endif
