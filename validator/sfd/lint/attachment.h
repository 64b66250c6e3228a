/* What each anchor class attaches. */
#ifndef GC_SFD_LINT_ATTACHMENT_H
#define GC_SFD_LINT_ATTACHMENT_H

#include "sfd/lint/linter.h"

typedef struct sfd_attachment {
    uint32_t subtable;       /* SFD_NONE unless the class is in a lookup that takes anchors */
    sfd_lookup_type type;    /* of that lookup */
    bool has_mark, has_base; /* in a cursive lookup, an entry and an exit */
} sfd_attachment;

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

#endif
