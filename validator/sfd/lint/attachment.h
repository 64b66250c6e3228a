/* What each anchor class attaches. */
#ifndef GC_SFD_LINT_ATTACHMENT_H
#define GC_SFD_LINT_ATTACHMENT_H

#include "sfd/lint/linter.h"

/* One for each anchor class. */
const sfd_attachment *sfd_find_attachments(const sfd_linter *b);

/* The two kinds of anchor that the class's lookup joins. */
sfd_anchor_kind sfd_mark_kind_of(const sfd_attachment *attachment);
sfd_anchor_kind sfd_base_kind_of(const sfd_attachment *attachment);

/* FontForge generates only such classes. */
static inline bool sfd_attaches(const sfd_attachment *attachment)
{
    return attachment->has_mark && attachment->has_base;
}

/* The anchor's class, if that is generated and joins marks to bases; else NULL. */
static inline const sfd_attachment *sfd_attachment_of(const sfd_linter *b, const sfd_anchor *anchor)
{
    const uint32_t class = sfd_meaning(b, anchor->name);

    return class != SFD_NONE && sfd_attaches(&b->attachments[class]) &&
                   b->attachments[class].type != SFD_CURSIVE_POS
               ? &b->attachments[class]
               : NULL;
}

#endif
