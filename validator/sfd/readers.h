/* The readers that the keyword tables name. Each starts just after its keyword and its form. */
#ifndef GC_SFD_READERS_H
#define GC_SFD_READERS_H

#include "sfd/parser.h"

/* As numbered on a Lookup line. */
typedef enum sfd_lookup_type {
    SFD_SINGLE_SUB = 1,
    SFD_MULTIPLE_SUB = 2,
    SFD_ALTERNATE_SUB = 3,
    SFD_LIGATURE_SUB = 4,
    SFD_CONTEXT_SUB = 5,
    SFD_CHAIN_SUB = 6,
    SFD_REVERSE_SUB = 8,
    SFD_MAC_INDIC = 253,
    SFD_MAC_CONTEXT = 254,
    SFD_MAC_INSERT = 255,
    SFD_SINGLE_POS = 257,
    SFD_PAIR_POS = 258,
    SFD_CURSIVE_POS = 259,
    SFD_MARK_TO_BASE = 260,
    SFD_MARK_TO_LIGATURE = 261,
    SFD_MARK_TO_MARK = 262,
    SFD_CONTEXT_POS = 263,
    SFD_CHAIN_POS = 264,
    SFD_MAC_KERN = 511
} sfd_lookup_type;

typedef enum sfd_history_part {
    SFD_HISTORY,
    SFD_UNDOES,
    SFD_REDOES,
    SFD_UNDO_OPERATION,
    SFD_REDO_OPERATION
} sfd_history_part;

/* The argument of a push whose first operand is the number of the others. */
enum {
    SFD_COUNTED_PUSH = 256
};

typedef void sfd_reader(sfd_parser *p);

/* fonts.c */
sfd_reader sfd_read_begin_chars, sfd_read_stray_glyphs, sfd_read_subfonts, sfd_read_further_slot;

/* header.c */
sfd_reader sfd_read_font_name, sfd_read_font_encoding, sfd_read_remap_count, sfd_count_remap,
    sfd_read_em_part, sfd_read_tex_data, sfd_read_layer_count, sfd_read_font_layer,
    sfd_read_font_switch, sfd_read_language_names, sfd_read_feature_names, sfd_read_design_size,
    sfd_read_gasp;

/* strings.c */
sfd_reader sfd_read_pickle;

/* postscript.c */
sfd_reader sfd_read_private, sfd_read_subrs, sfd_read_subroutine, sfd_read_type1_program;

/* truetype.c */
sfd_reader sfd_read_instruction_table, sfd_read_short_table, sfd_read_binary_table,
    sfd_read_binary_instructions;

/* instructions.c */
sfd_reader sfd_read_instructions;

/* lookups.c */
sfd_reader sfd_read_lookup, sfd_read_mark_groups, sfd_read_anchor_classes,
    sfd_read_old_anchor_classes;

/* version1.c */
sfd_reader sfd_read_script_lists, sfd_read_table_order, sfd_read_old_kerns;

/* kern_classes.c, contexts.c and apple.c */
sfd_reader sfd_read_kern_classes, sfd_read_context, sfd_read_machine, sfd_read_mac_features,
    sfd_read_mac_name;

/* scripts.c */
sfd_reader sfd_read_baselines, sfd_read_baseline_script, sfd_read_justification,
    sfd_end_justify_language, sfd_read_justify_language, sfd_read_justify_priority,
    sfd_read_justify_lookups;

/* glyphs.c */
sfd_reader sfd_read_glyph, sfd_read_glyph_encoding, sfd_read_further_codes, sfd_read_width,
    sfd_read_glyph_flags, sfd_read_glyph_class, sfd_read_glyph_script, sfd_read_history;

/* layers.c */
sfd_reader sfd_read_named_layer, sfd_read_glyph_layer, sfd_read_reference, sfd_read_gradient,
    sfd_read_image, sfd_read_image_file;

/* outlines.c */
sfd_reader sfd_read_grid, sfd_read_spline_set, sfd_require_contour, sfd_read_spiro;

/* hints.c */
sfd_reader sfd_read_stems, sfd_read_counter_masks, sfd_read_minimum_distances;

/* glyph_layout.c */
sfd_reader sfd_read_anchor_point, sfd_read_kerns, sfd_read_positioning, sfd_read_substitution,
    sfd_read_carets, sfd_read_math_parts, sfd_read_math_kerns;

/* strikes.c */
sfd_reader sfd_read_strike, sfd_read_strike_properties, sfd_read_bitmap, sfd_read_bitmap_reference;

/* masters.c */
sfd_reader sfd_read_master_counts, sfd_read_axis_names, sfd_read_master_values, sfd_read_axis_map,
    sfd_read_named_instance, sfd_read_masters, sfd_read_end_of_master_props;

#endif
