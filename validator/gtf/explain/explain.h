/*
 * Reads a font that the strict reader refused, to report every error once, at its likeliest cause.
 * Guesses are made here and nowhere else. They choose words and places, and never the verdict.
 */
#ifndef GC_GTF_EXPLAIN_EXPLAIN_H
#define GC_GTF_EXPLAIN_EXPLAIN_H

#include "gtf/report.h"
#include "gtf/strict.h"

/* Reports at least one error, and fills the empty layout with what could be made out. */
void gtf_explain(gtf_layout *layout, gtf_reporter *out, gtf_breach breach, gtf_surveyor surveyor);

#endif
