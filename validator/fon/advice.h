/* The warnings and notes: what a valid font may have, but probably should not. No error is here. */
#ifndef GC_FON_ADVICE_H
#define GC_FON_ADVICE_H

#include "fon/decoder.h"

/* In the order of their calls. */
void fon_advise_on_layout(fon_decoder *dec);
void fon_advise_on_table(fon_decoder *dec);
void fon_advise_on_bitmap(fon_decoder *dec);
void fon_advise_on_header(const fon_decoder *dec);

/* For the font that ends a file. */
void fon_advise_on_trailing_data(const fon_decoder *dec);

#endif
