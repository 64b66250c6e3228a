/* Warnings and notes: what is allowed, but worth saying. Nothing here can give an error. */
#ifndef GC_GTF_DECODE_ADVICE_H
#define GC_GTF_DECODE_ADVICE_H

#include "gtf/report.h"

/* On the header, the tables and the words between the parts. */
void gtf_advise_on_layout(gtf_reporter *out);

/* On the words of the globals and the glyphs. */
void gtf_advise_on_words(gtf_reporter *out);

#endif
