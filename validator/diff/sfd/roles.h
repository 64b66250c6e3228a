/* How the statements of each keyword become items. One without a role is compared word by word. */
#ifndef GC_DIFF_SFD_ROLES_H
#define GC_DIFF_SFD_ROLES_H

#include "diff/sfd/face.h"

typedef struct diff_role diff_role;

/* Where a statement stands. */
typedef struct diff_reading {
    const diff_face *face;
    const diff_role *role;
    diff_statement statement;
    gc_bytes place;                         /* the layer, subfont or strike */
    uint32_t glyph;                         /* or SFD_NONE */
    uint32_t reference, kern, anchor_class; /* the facts that come next */
} diff_reading;

typedef enum diff_mention {
    DIFF_NO_NAMES,
    DIFF_BY_NAME, /* its text must be read with the renames in mind */
    DIFF_BY_ID    /* the facts have its ids, and all else that it says */
} diff_mention;

struct diff_role {
    const char *keywords;           /* without colons, and with spaces between */
    void (*read)(diff_reading *at); /* NULL for a block that is not compared here */
    gc_part part;
    diff_mention mentions;
    diff_speller *spell;
    const char *subject; /* or NULL for the keyword */
};

/* Finds a keyword's role in a table once. The table's last role is that of all other keywords. */
typedef struct diff_cast {
    const diff_role *table;
    size_t count;
    const diff_role **roles; /* by keyword; NULL until it is met */
} diff_cast;

diff_cast diff_new_cast(gc_arena *arena, const diff_role *table, size_t count);
const diff_role *diff_role_of(const diff_cast *cast, const sfd_keyword *keyword);

/* The item that the role describes, with the statement's value as its source. */
diff_item diff_plain_item(const diff_reading *at);

/* Readers: that item; the same with names spelt anew; and what was not understood, as text. */
void diff_read_plainly(diff_reading *at);
void diff_read_names(diff_reading *at);
void diff_add_unread(const diff_reading *at, gc_bytes text);

/* For a line that is no part of the font. Lines that the decoder passed over after it may be. */
void diff_read_past(diff_reading *at);

/* The value of the statement, ready to be taken apart. */
gc_bytes diff_words_of(const diff_reading *at);

/* Takes a subtable's name, if one comes next. */
gc_bytes diff_next_subtable(const diff_reading *at, gc_bytes *words);

/* The items of an outline that is the statement's value. */
void diff_read_outline(diff_reading *at);

#endif
