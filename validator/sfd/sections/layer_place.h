/* Which layer a glyph's lines belong to, and where FontForge puts them elsewhere or nowhere. */
#ifndef GC_SFD_SECTIONS_LAYER_PLACE_H
#define GC_SFD_SECTIONS_LAYER_PLACE_H

#include "sfd/sections/reader.h"

/* Call these as a glyph starts and as it ends. */
void sfd_begin_layers(const sfd_reader *r);
void sfd_end_layers(const sfd_reader *r);

/* Whether FontForge reads this keyword right after Back or Fore, and does not take it for points.
 */
bool sfd_may_follow_layer_name(const sfd_keyword *keyword);

/* At a Layer line. */
void sfd_enter_numbered_layer(const sfd_reader *r, uint32_t layer);

/* At a line that puts an image, outlines or a reference into the current layer. */
void sfd_place_image(const sfd_reader *r);
void sfd_place_outlines(const sfd_reader *r, gc_span span);
uint32_t sfd_place_reference(const sfd_reader *r);

#endif
