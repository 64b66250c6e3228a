/* Lines as keywords in blocks. A keyword is looked up in the scope of the open block. */
#ifndef GC_SFD_SYNTAX_BLOCKS_H
#define GC_SFD_SYNTAX_BLOCKS_H

#include "sfd/syntax/keywords.h"
#include "sfd/text/lines.h"

typedef struct sfd_block {
    /* Set by the caller. */
    const char *end; /* the marker; NULL if the end of the file will do */
    void *state;     /* of the section that reads it */
    sfd_scope scope;
    bool may_lack_end;

    bool is_over;
    struct sfd_block *outer;
    uint32_t outer_scopes;
    uint32_t serial;
    uint32_t node; /* in the tree: the statement that opened it, or else its file */
    uint32_t bad_lines;
    gc_span opened;
} sfd_block;

typedef enum sfd_generation {
    SFD_EITHER,
    SFD_VERSION_1,
    SFD_LATER
} sfd_generation;

/* What the first line says of the keywords that may follow. */
typedef struct sfd_version {
    gc_span span;
    sfd_generation generation;
    bool has_bare_outlines; /* points need no SplineSet line */
    bool is_confirmed;      /* by a keyword of its generation */
} sfd_version;

typedef struct sfd_sighting {
    uint32_t block; /* the serial number of the block that last had the keyword */
    gc_span span;
} sfd_sighting;

typedef struct sfd_syntax {
    sfd_scanner *in;
    sfd_log *log;
    const sfd_keyword *keyword; /* of this line, or NULL */
    gc_span keyword_span;
    bool keyword_is_exact; /* so that its letter case needs no second look */
    gc_span case_matters;  /* the next line's keyword, if its place asks for its exact case */
    gc_span doubted;  /* a keyword at which recovery ended a block, and which may be only data */
    sfd_block *block; /* NULL on the first line of a file in an .sfdir */
    uint32_t blocks_opened;
    sfd_version version;
    sfd_sighting *sightings; /* for each keyword */
    uint16_t *followers;     /* by keyword: the one that last came after it, which is tried first */
    uint16_t *expected;      /* the entry of those for the latest keyword */
    sfd_keyword_index keywords;
} sfd_syntax;

/* The syntax must be all zeros. */
void sfd_init_syntax(sfd_syntax *s, sfd_scanner *in);

/* Starts on the file that the scanner has just been given. */
void sfd_start_file(sfd_syntax *s);

/* Opens a block at the current keyword. */
void sfd_open_block(sfd_syntax *s, sfd_block *block);

/* Leaves the line to be read again, inside a block that no keyword opens. */
void sfd_hold_as_opening(sfd_syntax *s);

static inline void sfd_close_block(sfd_syntax *s)
{
    s->block = s->block->outer;
}

static inline uint32_t sfd_open_scopes(const sfd_syntax *s)
{
    return (uint32_t)s->block->scope | s->block->outer_scopes;
}

/* The start of the text, as far as it could be a keyword. */
gc_bytes sfd_leading_word(gc_bytes text);

/* Sets the line's keyword, if it has one of the open block, and gives its leading word. */
gc_bytes sfd_match_keyword(sfd_syntax *s);

SFD_HOT_INLINE void sfd_set_exact_keyword(sfd_syntax *s, uint16_t index)
{
    s->expected = &s->followers[index];
    s->keyword = &sfd_keywords[index];
    s->keyword_is_exact = true;
    s->in->field = sfd_keywords[index].name;
}

/* After sfd_next_plain_line: sets the keyword if it is the one that came here the last time. */
SFD_HOT_INLINE bool sfd_match_expected_keyword(sfd_syntax *s)
{
    const uint16_t index = *s->expected;
    const sfd_keyword *const keyword = &sfd_keywords[index];
    const gc_bytes line = sfd_rest(s->in);

    if (sfd_lowest(~sfd_same_bits(line.data, (const uint8_t *)keyword->name)) < keyword->size ||
        !(keyword->scopes & s->block->scope) ||
        (keyword->size == keyword->word_size && line.size != keyword->size))
        return false;
    sfd_set_exact_keyword(s, index);
    return true;
}

/* Whether the keyword at the cursor has its colon, or else nothing behind it. */
bool sfd_is_punctuated(const sfd_syntax *s, const sfd_keyword *keyword);

/* The keyword at the cursor, if it is spelt and punctuated exactly. */
const sfd_keyword *sfd_exact_keyword(const sfd_syntax *s, uint32_t scopes);

/* Whether a keyword of the open block comes next, so that this line is a whole statement. */
bool sfd_is_single_line(const sfd_syntax *s);

/* Starts a node of the tree at the line, if the tree is kept. */
void sfd_begin_line_node(const sfd_syntax *s);

/* Tells the tree of the lines that a fast path has taken, from `start` to the cursor's next. */
void sfd_note_skipped_lines(const sfd_syntax *s, sfd_node_type type, const uint8_t *start);

/* Moves past the line's keyword, and reports its faults. False if it is of another version than the
 * header, which then cannot declare the names that the line uses. */
bool sfd_take_keyword(sfd_syntax *s);

/* The same for a keyword that needs no report and no node. False, with no move, for any other. */
SFD_HOT_INLINE bool sfd_take_plain_keyword(sfd_syntax *s)
{
    sfd_scanner *const in = s->in;
    const sfd_keyword *const keyword = s->keyword;
    const uint8_t *const start = in->cursor.at;
    const uint8_t *const end = start + keyword->size;

    if (!s->keyword_is_exact || (keyword->flags & (FLUSH | OLD | NEW)) || in->builder ||
        in->reads_in_full || in->cursor.join_count > 0)
        return false;
    if (keyword->size != keyword->word_size &&
        (end >= in->cursor.end || memcmp(end - 1, ": ", 2) != 0))
        return false;
    const gc_span span = {in->file.source, (uint32_t)(start - in->file.start), keyword->word_size};
    if (!(keyword->flags & (MANY | ENDS))) {
        sfd_sighting *const last = &s->sightings[keyword - sfd_keywords];
        if (last->block == s->block->serial)
            return false;
        *last = (sfd_sighting){s->block->serial, span};
    }
    s->keyword_span = span;
    in->cursor.at = end;
    return true;
}

#endif
