/* What the checks of one face share. */
#ifndef GC_SFD_LINK_LINKER_H
#define GC_SFD_LINK_LINKER_H

#include "sfd/link/index.h"
#include "sfd/sections/facts.h"

/* The spaces of the linker's own table. */
typedef enum sfd_number_space {
    /* Numbers that name nothing are symbols too, so that all uses of one are one fault. */
    SFD_MISSING_GID,
    SFD_MISSING_SLOT,
    SFD_MISSING_BITMAP,
    SFD_GLYPH_IN_LAYER,
    SFD_CLASH,     /* of two glyphs, whose value is the most severe rule that reported it */
    SFD_SHARED_GID /* whose value is the number of the diagnostic that lists its uses */
} sfd_number_space;

typedef struct sfd_linker {
    gc_diagnostics *list;
    gc_arena *arena;
    const sfd_font *font;
    sfd_face *face;
    sfd_index gids, slots, codes; /* to glyphs */
    sfd_symbols numbers;
    gc_cause cause;     /* of the next fault only; all zeros for one that stands alone */
    sfd_losses excuses; /* those that are not yet spent */
} sfd_linker;

/* Reports a fault of a glyph, or of the font for SFD_NONE. */
gc_diagnostic *sfd_report_in(sfd_linker *l, uint32_t glyph, gc_rule_id rule, gc_span span,
                             const char *format, ...) GC_PRINTF(5, 6) SFD_RARE;

/* For a fault that stands for many uses: adds the glyph of one. Call in the order of the file. */
void sfd_add_user(const sfd_linker *l, gc_diagnostic *diagnostic, uint32_t glyph);

/* Sets the target's glyph, or notes the use of a missing one under the rule. */
void sfd_resolve(sfd_linker *l, sfd_target *target, sfd_naming naming, gc_rule_id rule,
                 uint32_t user);

/* Gives the diagnostic, which may be NULL, the unsafe edit that deletes the pair. */
void sfd_drop_kern(sfd_linker *l, gc_diagnostic *diagnostic, const sfd_kern *kern);

/* FontForge writes -1 for a blank glyph that it does not save. */
static inline gc_rule_id sfd_rule_for_missing(const sfd_reference *reference)
{
    return reference->to.number == -1 && reference->naming == SFD_BY_GID ? RULE_SFD_REFER_OMITTED
                                                                         : RULE_SFD_REFER_TARGET;
}

/* Whether the id is reported as that of two glyphs, so that its uses may be meant for either. */
bool sfd_is_shared_id(const sfd_linker *l, int32_t gid);

/* Whether the face is all there, so that a use of something absent is a fault. */
static inline bool sfd_is_whole(const sfd_linker *l)
{
    return !l->face->lost.rest && !l->font->is_autosave;
}

/* Each thing that could not be read excuses one thing that seems to be missing. */
static inline bool sfd_excuse(uint32_t *lost)
{
    if (*lost == 0)
        return false;
    --*lost;
    return true;
}

#endif
