/*
 * What a section's reader is given. It only points at the layers, each of which keeps its own
 * state. A section's own state lies on its stack, and its block points at it.
 */
#ifndef GC_SFD_SECTIONS_READER_H
#define GC_SFD_SECTIONS_READER_H

#include "sfd/recover/recovery.h"
#include "sfd/sections/facts.h"
#include "sfd/text/values.h"

/* Kept by layer_place.c. */
typedef struct sfd_layer_place {
    uint32_t number;
    const uint8_t *first_line; /* after the one that named the layer */
    uint64_t outlined;         /* a bit for each of the glyph's layers that has had outlines */
    uint64_t referring;        /* and references */
    uint64_t open_references;  /* the bit of the layer whose references FontForge can add to */
    uint64_t pictured;         /* a bit for each layer in which FontForge has put an image */
    bool has_open_images;      /* it can add to those that it read last */
    gc_span named;             /* the keyword that led to this layer */
    sfd_count count;           /* the glyph's own LayerCount */
    uint32_t needed;           /* one more than the last layer that holds anything */
    gc_span last_used;         /* where that layer was named */
    bool has_bare_background;
} sfd_layer_place;

/* Whom the facts that are read belong to. A part is set by the section that opens it. */
typedef struct sfd_place {
    sfd_face *face;
    sfd_header *header;
    uint32_t glyph; /* or SFD_NONE */
    sfd_layer_place layer;
    bool in_history;
} sfd_place;

typedef struct sfd_reader sfd_reader;

/* Reads a statement, from just after its keyword and its form. */
typedef void sfd_section(const sfd_reader *r);

typedef struct sfd_handler {
    sfd_section *read; /* or NULL */
    uint16_t argument;
} sfd_handler;

struct sfd_reader {
    sfd_scanner *in;
    sfd_syntax *syntax;
    sfd_recovery *recovery;
    sfd_place *at;
    sfd_font *font;
    sfd_log *log;
    gc_diagnostics *list;
    gc_arena *arena;
    const sfd_handler *handlers;           /* for each keyword */
    sfd_symbols *given;                    /* kept by counts.c */
    struct sfd_known_lines **instructions; /* kept by instructions.c; NULL until needed */
    bool keeps_drawings;                   /* points and pixels, which only the model needs */
};

/* Adds a fact to one of the face's lists, and gives its address. */
#define SFD_NOTE(r, list) GC_APPEND((r)->arena, (r)->at->face->list)

/* What the table of keywords tells the reader of this line. */
static inline uint32_t sfd_argument(const sfd_reader *r)
{
    return r->handlers[r->syntax->keyword - sfd_keywords].argument;
}

/* Whether the line's keyword is version 1's. */
static inline bool sfd_is_old(const sfd_reader *r)
{
    return (r->syntax->keyword->flags & OLD) != 0;
}

/* Whether the line, so far, is one to note facts from. */
static inline bool sfd_takes_notes(const sfd_reader *r)
{
    return !r->in->failed && !r->at->in_history;
}

/* The index in the tree of the statement that is being read; 0 without a tree. */
static inline uint32_t sfd_current_node(const sfd_reader *r)
{
    return r->in->builder ? sfd_open_statement(r->in->builder) : 0;
}

static inline bool sfd_is_cut(const sfd_reader *r)
{
    return r->recovery->file.is_cut;
}

static inline bool sfd_in_master(const sfd_reader *r)
{
    return r->at->face != r->font->faces.items[0];
}

static inline sfd_glyph *sfd_current_glyph(const sfd_reader *r)
{
    return &r->at->face->glyphs.items[r->at->glyph];
}

/* The items of a list from `first` to its present count. */
static inline gc_range sfd_range_since(uint32_t first, uint32_t count)
{
    return (gc_range){first, count - first};
}

#endif
