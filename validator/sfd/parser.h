/*
 * The state of the SFD decoder.
 *
 * A file is read once, a line at a time (lines.h). Each line's keyword is looked up in the scope of
 * the open block (blocks.h), and its reader (readers.h) takes the values (values.h). Uses of names
 * and ids are noted on the way, and checked when the font ends (crossrefs.h).
 */
#ifndef GC_SFD_PARSER_H
#define GC_SFD_PARSER_H

#include "core/job.h"
#include "sfd/keywords.h"

#define SFD_NONE UINT32_MAX
#define SFD_RARE __attribute__((cold, noinline))

enum {
    SFD_BACK,
    SFD_FORE,
    SFD_LAYERS_MAX = 256,
    SFD_CODE_MAX = 0x10FFFF
};

/* Where a line that was joined by a backslash goes on in the file. */
typedef struct sfd_join {
    uint32_t index, offset;
} sfd_join;

/* The place in a file. Copying it saves the place, and copying it back returns there. */
typedef struct sfd_cursor {
    const uint8_t *line;    /* in the file, or a copy if it was joined */
    const uint8_t *at;      /* the next unread byte of the line */
    const uint8_t *end;     /* of the line, without its trailing blanks */
    const uint8_t *raw_end; /* with them */
    const uint8_t *next;    /* the next line, in the file */
    const sfd_join *joins;
    uint32_t join_count;
    bool held; /* the line is to be read again */
    bool in_conflict;
} sfd_cursor;

typedef struct sfd_file {
    uint32_t source;
    const uint8_t *start;
    const uint8_t *end;      /* before a last line that was cut short */
    const uint8_t *text_end; /* before trailing NULs */
    const uint8_t *true_end;
    const uint8_t *markers_seen;     /* merge markers before this were reported */
    const uint8_t *no_closer_before; /* a search for ">>>>>>>" gave up here */
    bool ends_with_marker;
    bool may_lack_marker; /* font.props and strike.props */
    bool is_cut;          /* the truncation has been reported */
} sfd_file;

/* A number from the file that something else must agree with. */
typedef struct sfd_count {
    int64_t value;
    gc_span span; /* empty when it was not given, or could not be read */
} sfd_count;

typedef struct sfd_symbol {
    gc_bytes name;
    uint32_t space, hash;
    uint32_t children[2];
    gc_span declared;
    uint32_t value;     /* what the declaration says: a glyph's index, a lookup's types */
    uint32_t dangling;  /* its entry in the list of uses that came before any declaration */
    uint32_t last_user; /* the serial number of a glyph's block */
    uint8_t ways_used;  /* by that glyph */
    bool is_declared, is_repeated;
} sfd_symbol;

typedef struct sfd_dangling {
    uint32_t symbol, glyph;
    uint32_t uses;
    gc_span first, second;
} sfd_dangling;

typedef struct sfd_glyph {
    uint32_t name; /* a symbol */
    gc_span named, encoded;
    int32_t slot, code, gid; /* -1 for none */
    int32_t width;
    uint32_t shape; /* a digest of its structure, for comparing masters */
    uint32_t clash; /* an earlier glyph that it was already reported against */
    bool is_damaged;
} sfd_glyph;

typedef enum sfd_link_kind {
    SFD_LINK_REFERENCE,
    SFD_LINK_KERN,
    SFD_LINK_FURTHER_SLOT
} sfd_link_kind;

typedef enum sfd_naming {
    SFD_BY_GID,
    SFD_BY_SLOT
} sfd_naming;

/* A use of a glyph by number. */
typedef struct sfd_link {
    gc_span span;
    uint32_t from;
    int32_t target;
    int32_t detail; /* a reference's code point, or -1; a further slot */
    uint32_t layer; /* of a reference */
    uint32_t model; /* its place among the model's references */
    uint8_t kind;   /* sfd_link_kind */
    uint8_t naming; /* sfd_naming */
    bool has_code, takes_metrics;
} sfd_link;

typedef struct sfd_further_code {
    gc_span span;
    uint32_t glyph, code;
} sfd_further_code;

/* Numbers in the high half and what they belong to in the low half, for sorting and searching. */
typedef GC_LIST(uint64_t) sfd_index;

typedef enum sfd_mark_kind {
    SFD_MARK_CLASSES,
    SFD_MARK_SETS
} sfd_mark_kind;

typedef struct sfd_mark_use {
    gc_span span;
    sfd_mark_kind kind;
    uint32_t index;
} sfd_mark_use;

enum {
    SFD_DAMAGED_LINES_MAX = 8
};

/* Everything that shares names and ids: a plain font, all subfonts of a CID font, or one master. */
typedef struct sfd_face {
    uint32_t number;
    uint32_t first_symbol;
    GC_LIST(sfd_glyph) glyphs;
    GC_LIST(sfd_link) links;
    GC_LIST(sfd_further_code) further_codes;
    GC_LIST(sfd_dangling) dangling;
    GC_LIST(sfd_mark_use) mark_uses;
    sfd_index gids, slots;
    int64_t next_gid;
    uint32_t lost_glyphs, lost_names; /* ids and names that could not be read */
    sfd_count marks[2];               /* by sfd_mark_kind */
    sfd_count script_lists;           /* version 1 */
    bool has_lookups, has_anchor_classes;
    gc_bytes damaged_lines[SFD_DAMAGED_LINES_MAX]; /* declarations that could not be read */
    uint32_t damaged_count;
} sfd_face;

typedef enum sfd_switch {
    SFD_ALL_QUADRATIC,
    SFD_GRID_QUADRATIC,
    SFD_TYPE3,
    SFD_SWITCH_COUNT
} sfd_switch;

/* What a header says that later lines depend on. Each subfont and master has its own. */
typedef struct sfd_header {
    bool is_top; /* the name and metrics go into the model */
    bool switches[SFD_SWITCH_COUNT];
    bool quadratic[SFD_LAYERS_MAX];
    sfd_count layer_count;
    int32_t ascent, descent;
    gc_span em_span;
    sfd_count least_slots, slots;
    bool slots_passed;
    sfd_count remaps, baselines, priorities;
    int64_t remaps_found, priorities_found;
    bool has_baselines, has_language;
} sfd_header;

typedef struct sfd_master_glyph {
    uint32_t symbol;
    gc_span named;
    int32_t gid;
    uint32_t shape;
    uint32_t last_face, faces;
    bool is_settled; /* reported, or damaged in some master */
} sfd_master_glyph;

typedef struct sfd_masters {
    sfd_count masters, axes, named;
    int64_t axis_maps, named_found;
    uint32_t faces_read, faces_compared, lost_names;
    bool has_names, has_positions, has_weights;
    bool has_counts, is_apple, in_master;
    GC_LIST(sfd_master_glyph) glyphs;
} sfd_masters;

typedef struct sfd_bitmap {
    gc_span span;
    int32_t target;
    uint32_t strike;
    sfd_naming naming;
    gc_bitmap model;
} sfd_bitmap;

typedef struct sfd_bitmap_link {
    gc_span spans[2];
    int32_t gids[2]; /* the composite and its part */
    int32_t x, y;
    uint32_t strike;
    uint32_t part; /* its bitmap, once resolved */
} sfd_bitmap_link;

typedef struct sfd_strikes {
    uint32_t count;
    int32_t depth; /* of the one being read; 0 if that could not be read */
    GC_LIST(sfd_bitmap) bitmaps;
    GC_LIST(sfd_bitmap_link) links;
    uint32_t lost_bitmaps;
    uint32_t misfits; /* bitmaps in a row with bad data */
} sfd_strikes;

/* The glyph being read. */
typedef struct sfd_drawing {
    uint32_t glyph; /* or SFD_NONE */
    uint32_t layer;
    const uint8_t *after_layer; /* the line after the one that named the layer */
    uint64_t outlined_layers;
    bool in_history;
    bool has_encoding, has_width, has_unknown;
} sfd_drawing;

/* The outline being read. */
typedef struct sfd_outline {
    bool is_quadratic, is_drawn;
    bool has_contour;
    bool forced_open;
    uint32_t first_point;
} sfd_outline;

typedef enum sfd_generation {
    SFD_EITHER,
    SFD_VERSION_1,
    SFD_LATER
} sfd_generation;

typedef struct sfd_block sfd_block;

typedef struct sfd_sighting {
    uint32_t block; /* the serial number of the block that last had the keyword */
    gc_span span;
} sfd_sighting;

typedef struct sfd_parser {
    gc_job *job;
    gc_arena *arena;
    gc_font *model; /* or NULL */

    sfd_file file;
    sfd_cursor cursor;
    gc_span token;       /* of the value last read */
    gc_span long_string; /* the opening of a string of this line that began on an earlier one */
    const uint8_t *after_long_string;
    bool failed;    /* the line has a fault, so the rest of it is passed over */
    bool had_comma; /* the line's decimal comma was reported */
    bool skipping;  /* lines that make no sense follow from a fault that was reported */

    sfd_keyword_index keywords;
    const sfd_keyword *keyword; /* of this line */
    gc_span keyword_span;
    bool keyword_is_exact; /* so that its letter case needs no second look */
    sfd_sighting *sightings;
    sfd_block *block;
    uint32_t blocks_opened;
    gc_span last_unclosed;
    sfd_count exceeded; /* the count that an index last went beyond, and how often */

    gc_span version_span;
    sfd_generation generation;
    bool generation_confirmed;
    bool has_old_gids, has_bare_outlines;
    bool is_autosave, is_directory, in_subfont;
    bool is_incomplete; /* part of the font is missing, so what refers to it is not checked */

    GC_LIST(sfd_symbol) symbols;
    uint32_t *symbol_roots;
    uint32_t root_bits;
    uint64_t search_work, suggestion_work;
    uint32_t failed_lookaheads;

    sfd_face face;
    sfd_header *header;
    sfd_masters masters;
    sfd_strikes strikes;
    sfd_drawing drawing;
    sfd_outline outline;
} sfd_parser;

/* Reports a fault in the glyph being read, if any. Faults are rare, and the compiler is told so. */
gc_diagnostic *sfd_report(sfd_parser *p, gc_rule_id rule, gc_span span, const char *format, ...)
    GC_PRINTF(4, 5) SFD_RARE;

/* Reports a fault after which the line cannot be read on, unless it has had one. */
gc_diagnostic *sfd_fail(sfd_parser *p, gc_rule_id rule, gc_span span, const char *format, ...)
    GC_PRINTF(4, 5) SFD_RARE;

gc_diagnostic *sfd_report_in(sfd_parser *p, uint32_t glyph, gc_rule_id rule, gc_span span,
                             const char *format, ...) GC_PRINTF(5, 6) SFD_RARE;

/* Does nothing with an empty span. */
void sfd_relate(sfd_parser *p, gc_diagnostic *diagnostic, gc_span span, const char *label);

/* Reports a list whose length is not the declared one. `items` is a plural noun. */
void sfd_check_count(sfd_parser *p, sfd_count declared, int64_t found, const char *items);

/* The same for a list that is all of this line, and whose length was declared on another. */
void sfd_check_line_count(sfd_parser *p, sfd_count declared, int64_t found, const char *items);

/* Reports the value last read if it is not below `count`. */
void sfd_check_index(sfd_parser *p, int64_t index, sfd_count count, const char *item);

/* Empty for SFD_NONE. */
gc_bytes sfd_glyph_name(const sfd_parser *p, uint32_t glyph);

#endif
