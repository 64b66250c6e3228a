/*
 * The quick look that passes a clean glyph. It never says what is wrong, and may refuse a valid
 * glyph of a rare shape: outline.c then reads that one word by word.
 */
#ifndef GC_GTF_SURVEY_H
#define GC_GTF_SURVEY_H

#include "gtf/format.h"

enum {
    GTF_SURVEY_BLOCK = 32,
    /* The most words that a survey reads: metrics, vertices and a last block. */
    GTF_SURVEY_REACH = 4 + GTF_PORTABLE_VERTICES + GTF_SURVEY_BLOCK
};

/* Two corners, each packed as in a vertex; the high bytes are ignored. */
typedef struct gtf_box {
    uint32_t mins, maxs;
} gtf_box;

#define GTF_WHOLE_PLANE                                                                            \
    {                                                                                              \
        0x800800, 0x7FF7FF                                                                         \
    }

static inline bool gtf_is_inverted(gtf_box box)
{
    return gtf_x(box.mins) > gtf_x(box.maxs) || gtf_y(box.mins) > gtf_y(box.maxs);
}

static inline bool gtf_box_holds(gtf_box box, uint32_t point)
{
    return !gtf_is_inverted((gtf_box){box.mins, point}) &&
           !gtf_is_inverted((gtf_box){point, box.maxs});
}

typedef struct gtf_survey {
    uint32_t end; /* the place of the terminator; 0 if the glyph is not passed */
    bool has_vertices, uses_offcurve;
} gtf_survey;

typedef enum gtf_surveyor {
    GTF_SURVEY_PLAIN,
    GTF_SURVEY_AVX2
} gtf_surveyor;

/* The fastest that this CPU can run. All give the same results. */
gtf_surveyor gtf_choose_surveyor(void);

/* Reads little more than 512 words, however long the glyph. */
gtf_survey gtf_survey_glyph(gtf_surveyor surveyor, gc_bytes input, uint32_t start,
                            gtf_box font_box);

#endif
