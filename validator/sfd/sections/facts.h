/*
 * Facts: what the section readers note, for the later layers to judge.
 *
 * They lie in flat lists, in the file's order, and name each other by index or by range. A field
 * called `glyph` is an index into the face's glyphs. Names are symbols of the face's table, which
 * sfd_meaning_of turns into indexes. Nothing is noted of an undo history, nor of a line that could
 * not be read. Text points into the sources.
 */
#ifndef GC_SFD_SECTIONS_FACTS_H
#define GC_SFD_SECTIONS_FACTS_H

#include "sfd/sections/layout_facts.h"
#include "sfd/sections/symbols.h"
#include "sfd/syntax/keywords.h"
#include "sfd/tree/tree.h"

/* A header line whose keyword may be given only once. */
typedef struct sfd_setting {
    const sfd_keyword *keyword;
    gc_span span;   /* of its values */
    gc_bytes text;  /* of its values, as written */
    int64_t number; /* the first of them, if it is a number; of a real, the whole part */
    bool is_damaged;
} sfd_setting;

typedef struct sfd_private_entry {
    gc_bytes key;
    gc_bytes value; /* of several lines, with their line ends as in the file */
    gc_span named, span;
} sfd_private_entry;

enum {
    SFD_US_ENGLISH = 0x409
};

/* A string of a LangName line that is not empty. */
typedef struct sfd_name_record {
    gc_span span; /* with its quotes */
    uint16_t language, id;
} sfd_name_record;

/* One range of a GaspTable line. */
typedef struct sfd_gasp_range {
    gc_span span; /* of the size */
    int32_t size, flags;
} sfd_gasp_range;

/* A TrueType table that the header gives whole. */
typedef struct sfd_table {
    gc_span tag;
    bool is_empty;   /* of instructions or bytes; FontForge leaves out an empty ShortTable */
    sfd_count zones; /* of a whole maxp */
} sfd_table;

typedef enum sfd_switch {
    SFD_ALL_QUADRATIC,
    SFD_GRID_QUADRATIC,
    SFD_TYPE3,
    SFD_SWITCH_COUNT
} sfd_switch;

/* A list whose length is declared on one line, and whose items are on others. */
typedef struct sfd_tally {
    sfd_count declared;
    int64_t found;
} sfd_tally;

enum {
    SFD_STANDARD_ASCENT = 800,
    SFD_STANDARD_DESCENT = 200
};

/* Each subfont and master has its own. */
typedef struct sfd_header {
    GC_LIST(sfd_setting) settings;
    GC_LIST(sfd_private_entry) private_entries;
    GC_LIST(sfd_name_record) names;
    GC_LIST(sfd_table) tables;
    GC_LIST(sfd_gasp_range) gasp;
    int32_t gasp_version;
    gc_bytes name; /* its data is NULL without a FontName line */
    int32_t ascent, descent;
    gc_span em_span;
    bool switches[SFD_SWITCH_COUNT];
    uint8_t quadratic[SFD_LAYERS_MAX / 8],
        background[SFD_LAYERS_MAX / 8]; /* a bit for each layer */
    sfd_count layer_count;
    sfd_count least_slots, slots; /* that the encoding needs, and that BeginChars declares */
    sfd_tally remaps;
    sfd_count baselines;
    bool has_baselines;
    bool is_subfont;
    bool is_disturbed; /* a line of it made no sense */
    bool has_layer_count;
    bool has_moved_references;             /* for want of a LayerCount, which was reported */
    bool awaits_mac_names;                 /* an axis or a named instance has had none yet */
    uint32_t after_mac_name;               /* the offset of the line after the last MacName */
    gc_span first_layer, last_extra_layer; /* of Layer lines */
    uint32_t node; /* in the tree, the parent of its statements; SFD_NONE if it has none */
} sfd_header;

/* What damage took from a face. Each thing lost excuses one that seems to be missing. */
typedef struct sfd_losses {
    uint32_t glyphs, names, bitmaps;
    GC_LIST(gc_bytes) declarations; /* lines that could not be read */
    bool header;                    /* any declaration may be missing */
    bool rest;                      /* any glyph may be missing */
} sfd_losses;

/* Everything that shares names and ids: a plain font, all subfonts of a CID font, or one master. */
typedef struct sfd_face {
    GC_LIST(sfd_header *) headers; /* the font's own, and then its subfonts' */
    sfd_symbols names;
    sfd_losses lost;
    uint32_t first_node; /* in the tree */

    GC_LIST(sfd_glyph) glyphs;
    GC_LIST(sfd_further_code) further_codes;
    GC_LIST(sfd_further_slot) further_slots;
    GC_LIST(sfd_contour) contours;
    GC_LIST(gc_point) points;
    GC_LIST(sfd_long_step) long_steps;
    GC_LIST(sfd_far_point) far_points;
    GC_LIST(sfd_reference) references;
    GC_LIST(sfd_stems) stems;
    GC_LIST(sfd_program) programs;
    GC_LIST(sfd_flow) flow;
    int64_t next_gid; /* above all ids so far */

    GC_LIST(sfd_lookup) lookups;
    GC_LIST(sfd_subtable) subtables;
    GC_LIST(sfd_feature) features;
    GC_LIST(sfd_script) scripts;
    GC_LIST(uint32_t) languages;
    GC_LIST(sfd_subtable_use) subtable_uses;
    GC_LIST(sfd_call) calls;
    GC_LIST(sfd_anchor_class) anchor_classes;
    GC_LIST(sfd_anchor) anchors;
    GC_LIST(sfd_kern) kerns;
    GC_LIST(sfd_entry) entries;
    GC_LIST(sfd_mention) mentions;
    GC_LIST(sfd_mention) early_uses; /* of layout names that were not declared by then */
    GC_LIST(sfd_class) classes;
    GC_LIST(sfd_kern_classes) kern_classes;
    GC_LIST(int16_t) amounts;
    GC_LIST(sfd_context) contexts;
    GC_LIST(sfd_context_rule) rules;
    GC_LIST(uint16_t) class_numbers;
    sfd_mark_groups marks[2]; /* by sfd_mark_kind */
    sfd_count script_lists;   /* version 1 */

    GC_LIST(sfd_strike) strikes;
    GC_LIST(sfd_bitmap) bitmaps;
    GC_LIST(sfd_bitmap_reference) bitmap_references;
    GC_LIST(uint32_t) bitmap_order;
    GC_LIST(uint8_t) pixels;
} sfd_face;

/* What the top header of a multiple master font says. */
typedef struct sfd_masters {
    sfd_count masters, axes, named;
    int64_t axis_maps, named_found;
    bool has_counts, has_names, has_positions, has_weights;
    bool is_apple;
} sfd_masters;

typedef struct sfd_font {
    /* One, unless masters follow it: then it has only a header, and the last is the blend. */
    GC_LIST(sfd_face *) faces;
    sfd_masters masters;
    sfd_tree tree;            /* empty unless the job asks for it */
    bool marks_open_contours; /* from version 3.2 on, the writer always does */
    bool has_old_gids;        /* version 1, whose ids mean little */
    bool is_autosave, is_directory;
} sfd_font;

/* Adds a face. Its tables suit about that many glyphs. */
sfd_face *sfd_add_face(sfd_font *font, gc_arena *arena, uint64_t glyphs);

sfd_header *sfd_add_header(sfd_face *face, gc_arena *arena);

/* The last line with that keyword, which is given with its colon; or NULL. */
const sfd_setting *sfd_find_setting(const sfd_header *header, const char *keyword);

/* The same, but NULL too if the line could not be read. */
const sfd_setting *sfd_sound_setting(const sfd_header *header, const char *keyword);

/* The face that is drawn and dumped. */
static inline sfd_face *sfd_main_face(const sfd_font *font)
{
    return font->faces.items[font->faces.count - 1];
}

/* Empty for SFD_NONE, and for any other index that the face does not have. */
static inline gc_bytes sfd_glyph_name(const sfd_face *face, uint32_t glyph)
{
    return sfd_name_of(&face->names,
                       glyph < face->glyphs.count ? face->glyphs.items[glyph].name : 0);
}

static inline bool sfd_is_quadratic(const sfd_header *header, uint32_t layer)
{
    return layer < SFD_LAYERS_MAX && (header->quadratic[layer / 8] >> layer % 8 & 1);
}

static inline bool sfd_is_background(const sfd_header *header, uint32_t layer)
{
    return layer < SFD_LAYERS_MAX && (header->background[layer / 8] >> layer % 8 & 1);
}

/* The sum of the ascent and the descent, or 0 if that is not positive. It is the default VWidth. */
static inline int64_t sfd_stated_em(const sfd_header *header)
{
    const int64_t sum = (int64_t)header->ascent + header->descent;
    return sum > 0 ? sum : 0;
}

/* The layers of a Type 3 glyph are all one drawing. */
static inline uint32_t sfd_drawing_of(const sfd_header *header, uint32_t layer)
{
    return header->switches[SFD_TYPE3] && layer > SFD_FORE ? SFD_FORE : layer;
}

#endif
