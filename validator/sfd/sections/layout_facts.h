/* What is noted of layout: lookups, and all that fills them. facts.h says how facts are kept. */
#ifndef GC_SFD_SECTIONS_LAYOUT_FACTS_H
#define GC_SFD_SECTIONS_LAYOUT_FACTS_H

#include "sfd/sections/glyph_facts.h"
#include "sfd/sections/lookup_types.h"

/* Four characters, the first in the high byte. */
#define SFD_TAG(a, b, c, d) ((uint32_t)(a) << 24 | (uint32_t)(b) << 16 | (uint32_t)(c) << 8 | (d))

/* A glyph's name in a class, a rule, a substitution or any other list. */
typedef struct sfd_mention {
    uint32_t name; /* a symbol */
    gc_span span;
} sfd_mention;

typedef struct sfd_script {
    uint32_t tag;
    gc_span span;
    gc_range languages;
} sfd_script;

typedef struct sfd_feature {
    uint32_t tag; /* of Apple's, the feature in the high half and the setting in the low */
    gc_span span;
    gc_range scripts;
    bool is_apple;
} sfd_feature;

enum {
    SFD_USES_MARK_SET = 1 << 4 /* among a lookup's flags */
};

typedef struct sfd_lookup {
    uint32_t name; /* a symbol */
    gc_span named, flags_span, line;
    sfd_lookup_type type; /* 0 if it is none that we know */
    uint32_t flags;
    gc_range subtables, features;
    bool is_damaged;
} sfd_lookup;

typedef struct sfd_subtable {
    uint32_t name; /* a symbol */
    gc_span named;
    uint32_t lookup;
    uint32_t asked_types; /* the set of types that its uses have needed */
    bool is_vertical;
} sfd_subtable;

/* A use of a declared subtable: each block that fills one, and the first of every other kind. */
typedef struct sfd_subtable_use {
    gc_span span;
    uint32_t subtable, glyph;
    uint32_t types; /* the set of those that would do */
    gc_span block;  /* the whole block that fills it, or empty */
} sfd_subtable_use;

/* A lookup called by a contextual rule, a state machine or JSTF. */
typedef struct sfd_call {
    uint32_t lookup; /* a symbol */
    gc_span span;
    sfd_lookup_type caller; /* 0 for JSTF */
    uint32_t position;      /* in a rule's input */
} sfd_call;

typedef struct sfd_anchor_class {
    uint32_t name, subtable; /* symbols; the subtable may be 0 */
    gc_span named;
    gc_span subtable_span;   /* empty if it has none */
    bool has_empty_subtable; /* written as "" */
} sfd_anchor_class;

typedef enum sfd_anchor_kind {
    SFD_MARK_ANCHOR,
    SFD_BASE_ANCHOR,
    SFD_LIGATURE_ANCHOR,
    SFD_BASE_MARK_ANCHOR,
    SFD_ENTRY_ANCHOR,
    SFD_EXIT_ANCHOR
} sfd_anchor_kind;

typedef struct sfd_anchor {
    gc_fixed x, y;
    gc_span named, line;
    uint32_t glyph;
    uint32_t name; /* of its class: a symbol */
    sfd_anchor_kind kind;
    int32_t component;   /* of a ligature */
    uint32_t extra_size; /* the bytes that its device tables or its point take in a TTF */
} sfd_anchor;

/* A pair on a Kerns2 line, or one of its like. */
typedef struct sfd_kern {
    sfd_target to;
    uint32_t length; /* of the whole pair's text, from the start of `to` */
    uint32_t glyph;
    uint32_t subtable; /* a symbol; 0 in version 1 */
    int16_t amount;
    uint8_t naming; /* sfd_naming */
    bool is_vertical : 1, has_device_table : 1;
} sfd_kern;

/* A glyph's substitution, ligature, Position2 or PairPos2. */
typedef struct sfd_entry {
    gc_span line, subtable_span;
    uint32_t glyph;
    uint32_t subtable; /* a symbol; 0 in version 1 */
    sfd_lookup_type type;
    gc_range mentions;
    int16_t adjustments[2][4]; /* dx, dy, dh and dv, of this glyph and of a pair's second */
} sfd_entry;

/* A line of glyph names: a class of any kind, a mark set, a coverage or a string. */
typedef struct sfd_class {
    gc_span line;
    gc_range mentions;
    sfd_count length; /* of its text, if that is counted and the count is right */
} sfd_class;

/* A KernClass2 block, or one of its like. */
typedef struct sfd_kern_classes {
    gc_span line;
    uint32_t subtable;        /* a symbol; 0 in version 1 */
    gc_range firsts, seconds; /* of classes, each with class 0, whose line is empty if unlisted */
    gc_range amounts;         /* a row for each first class */
    gc_span first_amount;
    uint64_t device_bytes; /* that its device tables take in a generated font */
    bool is_vertical;
    bool is_damaged; /* else there is an amount for each pair of classes */
} sfd_kern_classes;

typedef enum sfd_rule_format {
    SFD_BY_GLYPH,
    SFD_BY_CLASS,
    SFD_BY_COVERAGE,
    SFD_BY_REVERSE_COVERAGE
} sfd_rule_format;

/* The input, what comes before it, and what comes after. */
enum {
    SFD_SIDES = 3
};

typedef struct sfd_context_rule {
    gc_span line;                /* its first */
    uint32_t lengths[SFD_SIDES]; /* in glyphs */
    /* In classes: one string, or a coverage for each glyph. By class: in `class_numbers`. */
    gc_range sides[SFD_SIDES];
    gc_range calls;
    gc_range replacements; /* of mentions */
} sfd_context_rule;

typedef struct sfd_context {
    gc_span line;
    uint32_t subtable; /* a symbol; 0 in version 1 */
    sfd_lookup_type type;
    sfd_rule_format format;
    gc_range classes[SFD_SIDES]; /* each with class 0, unless it has none at all */
    gc_range rules;
    bool is_damaged;
} sfd_context;

typedef enum sfd_mark_kind {
    SFD_MARK_CLASSES,
    SFD_MARK_SETS
} sfd_mark_kind;

typedef struct sfd_mark_groups {
    sfd_count count;
    gc_range classes; /* mark class 0 has no line, and is not among them */
} sfd_mark_groups;

#endif
