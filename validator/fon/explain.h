/*
 * Explains a font that the strict reader has refused: says what is wrong, and leaves in dec->font
 * the likeliest reading, so that the rest can be checked. Nothing here runs on a valid font.
 */
#ifndef GC_FON_EXPLAIN_H
#define GC_FON_EXPLAIN_H

#include "fon/decoder.h"

/* In the order of their calls. The first gives false if there is no header to go on with. */
bool fon_explain_signature(fon_decoder *dec);
void fon_explain_size(fon_decoder *dec);
void fon_explain_codes(fon_decoder *dec);
void fon_explain_bitmap(fon_decoder *dec);
void fon_explain_table(fon_decoder *dec);
void fon_explain_checksum(const fon_decoder *dec);

#endif
