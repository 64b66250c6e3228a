/* What the build rules need to know of characters. */
#ifndef GC_SFD_LINT_UNICODE_H
#define GC_SFD_LINT_UNICODE_H

#include "sfd/sections/facts.h"

/* A script, as OpenType names it. A shaper takes the first of its tags that a table has. */
typedef struct sfd_script_tags {
    char tags[2][sizeof "latn"]; /* the second may be empty */
} sfd_script_tags;

enum {
    SFD_SCRIPT_COUNT = 28,
    SFD_SHARED_SCRIPT = SFD_SCRIPT_COUNT /* of digits, punctuation and accents */
};

extern const sfd_script_tags sfd_scripts[SFD_SCRIPT_COUNT];

/* An index in sfd_scripts, SFD_SHARED_SCRIPT, or SFD_NONE for a rarer character. */
uint32_t sfd_script_of(int32_t code);

/* A mark that takes no space of its own. */
bool sfd_is_combining(int32_t code);

/* Any mark, and any other character that a font may rightly treat as one. */
bool sfd_may_be_mark(int32_t code);

#endif
