/* An SFD before it is text: its glyphs and lookups, which every part of the file names. */
#ifndef GC_GENERATE_SFD_PLAN_H
#define GC_GENERATE_SFD_PLAN_H

#include "generate/generator.h"

enum {
    SFD_PLAN_GLYPHS_MAX = 32,
    SFD_PLAN_LOOKUPS_MAX = 26
};

typedef enum sfd_plan_kind {
    SFD_PLAN_PLAIN,
    SFD_PLAN_TYPE3,
    SFD_PLAN_CID,
    SFD_PLAN_MASTERS
} sfd_plan_kind;

typedef struct sfd_plan_glyph {
    const char *name;
    int32_t code, slot, gid, width;
    uint32_t subfont;
    uint32_t depth; /* it may refer only to glyphs of less depth, so there is no cycle */
    bool is_mark;
} sfd_plan_glyph;

/* Its subtables have its name, and their number from 1. */
typedef struct sfd_plan_lookup {
    const struct sfd_lookup_kind *kind;
    const char *name;
    uint32_t subtable_count;
} sfd_plan_lookup;

typedef struct sfd_plan {
    gc_generator *gen;
    gc_choices *choices;

    sfd_plan_kind kind;
    int32_t version;      /* the part before the point */
    const char *line_end; /* anything but LF bars the values that span lines */
    bool is_untidy;       /* it has needless blanks, blank lines and joins */

    const char *encoding;
    int32_t slots, layers;
    uint32_t background_layers; /* a bit for each from 2 on; FontForge keeps images only in those */
    bool is_quadratic, is_bitmap_font, is_stroked, has_math, has_vertical_metrics;
    uint32_t glyph_odds; /* of each optional part of a glyph; it differs from font to font */
    int32_t mark_classes, mark_sets;
    int32_t stem_count; /* of the glyph that is being written */
    bool is_in_guides;
    gc_fixed shift; /* of every point, by which one master differs from the next */

    sfd_plan_glyph glyphs[SFD_PLAN_GLYPHS_MAX]; /* in the file's order */
    sfd_plan_lookup lookups[SFD_PLAN_LOOKUPS_MAX];
    uint32_t glyph_count, lookup_count;
} sfd_plan;

#define SFD_PICK(plan, table) ((table)[gc_choose((plan)->choices, GC_COUNT(table))])

static inline bool sfd_plan_has_lf(const sfd_plan *plan)
{
    return plan->line_end[0] == '\n';
}

/* sfd_text.c */

/*
 * Writes a template, in which these stand for the next argument:
 *   $D  an int32_t    $R  a gc_fixed    $S  a string    $Q  it in UTF-7    $C  it, counted
 *   $X  a uint32_t, in six hexadecimal digits
 * these for any value of their kind:
 *   $b  0 or 1    $n  1 to 100    $p  1 to 999    $k  -300 to 300    $h  16 bits    $x  hexadecimal
 *   $r  a real    $u  a quoted text    $l  a text to the line's end    $d  a device table
 *   $g  a glyph's name
 * and these for spacing, which an untidy font varies:
 *   ^  a gap before a number    |  a line end that may have blanks before it and after it
 */
void sfd_say(sfd_plan *plan, const char *template, ...);

/* Some of the templates, which take no arguments, in any order. At most 64. */
void sfd_say_some(sfd_plan *plan, const char *const *templates, size_t count, uint32_t odds);

/* A multiple of 1/64, which every reader holds exactly. */
gc_fixed sfd_choose_real(sfd_plan *plan, int32_t least, int32_t most);

/* The names of some glyphs that follow one another, with spaces between. */
const char *sfd_join_names(sfd_plan *plan, uint32_t first, uint32_t count);
const char *sfd_some_names(sfd_plan *plan);

/* sfd_data.c */
void sfd_say_ascii85(sfd_plan *plan, gc_bytes data);
void sfd_say_noise(sfd_plan *plan, uint32_t size); /* so many bytes, at most 16, as ASCII85 */
void sfd_say_binary_table(sfd_plan *plan);
void sfd_say_image(sfd_plan *plan);
void sfd_say_instructions(sfd_plan *plan);

/* sfd_hints.c; a mask needs stems. */
void sfd_say_hints(sfd_plan *plan);
void sfd_say_mask(sfd_plan *plan);

/* sfd_math.c */
void sfd_say_math_constants(sfd_plan *plan);
void sfd_say_glyph_math(sfd_plan *plan);

/* sfd_header.c */
void sfd_say_header(sfd_plan *plan, bool is_top);

/* sfd_lookups.c */
void sfd_plan_lookups(sfd_plan *plan);
void sfd_say_lookups(sfd_plan *plan);
void sfd_say_anchors(sfd_plan *plan, uint32_t glyph);
void sfd_say_glyph_layout(sfd_plan *plan, uint32_t glyph);

/* sfd_blocks.c; each follows its keyword, and is given its subtable's name. */
void sfd_say_kern_classes(sfd_plan *plan, const char *subtable);
void sfd_say_named_kern_classes(sfd_plan *plan, const char *subtable);
void sfd_say_context(sfd_plan *plan, const char *subtable, const char *called, bool is_chain);
void sfd_say_reverse_chain(sfd_plan *plan, const char *subtable);
void sfd_say_machine(sfd_plan *plan, const char *subtable, int32_t type, const char *called);

/* sfd_outlines.c; only what is drawn goes into the model. */
void sfd_say_contours(sfd_plan *plan, bool is_quadratic, gc_glyph *drawn);

/* sfd_glyphs.c */
void sfd_plan_glyphs(sfd_plan *plan);
void sfd_say_glyph(sfd_plan *plan, uint32_t index);

/* sfd_strikes.c */
void sfd_say_strikes(sfd_plan *plan);

#endif
