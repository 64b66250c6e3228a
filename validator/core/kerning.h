/*
 * A font's pair kerning, arranged as in OpenType: every lookup of the text's script has its turn,
 * and within a lookup the first subtable that knows a pair decides it. Part of the font model.
 */
#ifndef GC_CORE_KERNING_H
#define GC_CORE_KERNING_H

#include "core/font.h"

#define GC_KERN_NONE UINT32_MAX

/* In font units: where a glyph is drawn, from the pen, and what is added to its advance. */
typedef struct gc_adjustment {
    int16_t x, y, advance;
} gc_adjustment;

typedef struct gc_kern_pair {
    gc_adjustment first, second;
} gc_kern_pair;

typedef struct gc_kern_subtable {
    bool has_classes;
    bool takes_second; /* it adjusts second glyphs, so one of those cannot begin the next pair */
} gc_kern_subtable;

typedef struct gc_kern_lookup {
    gc_range subtables; /* empty unless it is of pairs */
    uint32_t flags;     /* OpenType's, with the mark filtering set in the high half */
} gc_kern_lookup;

/* As numbered in OpenType's GDEF table. */
typedef enum gc_glyph_class {
    GC_CLASS_NONE,
    GC_CLASS_BASE,
    GC_CLASS_LIGATURE,
    GC_CLASS_MARK
} gc_glyph_class;

/* What can be looked up: each kind's key, and what that gives. */
typedef enum gc_kern_question {
    GC_KERN_PAIR,        /* subtable, first glyph, second glyph: its place in `pairs` */
    GC_KERN_ROW,         /* subtable, first glyph: where its class's row starts in `amounts` */
    GC_KERN_COLUMN,      /* subtable, second glyph: its class */
    GC_KERN_SCRIPT,      /* tag: 0, if any lookup of the font names the script */
    GC_KERN_APPLIES,     /* tag, lookup: 0, if it kerns that script's default language */
    GC_KERN_GLYPH_CLASS, /* glyph: its gc_glyph_class, unless it is a base */
    GC_KERN_MARK_CLASS,  /* glyph: its mark attachment class */
    GC_KERN_MARK_SET     /* glyph, set: 0, if it is in it */
} gc_kern_question;

typedef struct gc_kern_key {
    gc_kern_question question;
    uint32_t parts[3]; /* those that are not used are 0 */
} gc_kern_key;

typedef struct gc_kern_answer {
    gc_kern_key key;
    uint32_t value;
} gc_kern_answer;

struct gc_kerning {
    GC_LIST(gc_kern_lookup) lookups;
    GC_LIST(gc_kern_subtable) subtables;
    GC_LIST(gc_kern_pair) pairs;
    const int16_t *amounts;
    GC_LIST(gc_kern_answer) answers;
};

/* Sorts the answers. Of several to one key, the greatest stays, which is the last in the file. */
void gc_index_kerning(gc_kerning *kerning);

/* Gives GC_KERN_NONE if there is no answer. */
uint32_t gc_ask_kerning(const gc_kerning *kerning, gc_kern_key key);

#endif
