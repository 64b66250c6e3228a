/* The readers that the keyword tables name. Each starts just after its keyword and its form. */
#ifndef GC_SFD_SECTIONS_READERS_H
#define GC_SFD_SECTIONS_READERS_H

#include "sfd/sections/reader.h"

/* An instruction's argument is its number of operands, or one of these. */
enum {
    SFD_COUNTED_PUSH = 256, /* its first operand is the number of the others */
    SFD_FIRST_FLOW          /* plus an sfd_flow_kind */
};

/* fonts.c */
sfd_section sfd_read_begin_chars, sfd_read_stray_glyphs, sfd_read_subfonts, sfd_read_further_slot;

/* header.c */
sfd_section sfd_read_font_name, sfd_read_font_encoding, sfd_read_remap_count, sfd_count_remap,
    sfd_read_em_part, sfd_read_tex_data, sfd_read_layer_count, sfd_read_font_layer,
    sfd_read_font_switch, sfd_read_language_names, sfd_read_feature_names, sfd_read_design_size,
    sfd_read_gasp, sfd_read_pickle;

/* postscript.c */
sfd_section sfd_read_private, sfd_read_subrs, sfd_read_subroutine, sfd_read_type1_program;

/* truetype.c */
sfd_section sfd_read_instruction_table, sfd_read_short_table, sfd_read_binary_table,
    sfd_read_binary_instructions;

/* instructions.c */
sfd_section sfd_read_instructions;

/* lookups.c */
sfd_section sfd_read_lookup, sfd_read_mark_groups, sfd_read_anchor_classes,
    sfd_read_old_anchor_classes;

/* version1.c */
sfd_section sfd_read_script_lists, sfd_read_table_order, sfd_read_old_kerns;

/* kerns.c, kern_classes.c, contexts.c and apple.c */
sfd_section sfd_read_kerns, sfd_read_kern_classes, sfd_read_context, sfd_read_machine,
    sfd_read_mac_features, sfd_read_mac_name;

/* scripts.c */
sfd_section sfd_read_baselines, sfd_read_baseline_script, sfd_read_justification,
    sfd_end_justify_language, sfd_read_justify_language, sfd_read_justify_priority,
    sfd_read_justify_extenders, sfd_read_justify_lookups;

/* glyphs.c */
sfd_section sfd_read_headless_glyph; /* from its Encoding line, which was reported as a stray */
sfd_section sfd_read_glyph, sfd_read_glyph_encoding, sfd_read_further_codes, sfd_read_width,
    sfd_read_vertical_width, sfd_read_glyph_flags, sfd_read_glyph_class, sfd_read_glyph_script,
    sfd_read_file_name;

/* history.c; the argument says whether it is of redoes. */
sfd_section sfd_read_history, sfd_read_history_list, sfd_read_old_comment,
    sfd_read_history_operation;

/* layer_place.c */
sfd_section sfd_read_named_layer, sfd_read_glyph_layer_count;

/* layers.c */
sfd_section sfd_read_glyph_layer, sfd_read_spline_set, sfd_read_reference, sfd_read_gradient,
    sfd_read_image, sfd_read_image_file;

/* outlines.c */
sfd_section sfd_read_grid, sfd_read_path_setting, sfd_name_contour, sfd_read_spiro;

/* hints.c */
sfd_section sfd_read_stems, sfd_read_counter_masks, sfd_read_minimum_distances;

/* glyph_layout.c */
sfd_section sfd_read_anchor_point, sfd_read_positioning, sfd_read_substitution, sfd_read_carets,
    sfd_read_math_parts, sfd_read_math_kerns;

/* strikes.c */
sfd_section sfd_read_strike, sfd_read_strike_properties, sfd_read_bitmap, sfd_read_bitmap_reference;

/* masters.c */
sfd_section sfd_read_master_counts, sfd_read_axis_names, sfd_read_master_values, sfd_read_axis_map,
    sfd_read_named_instance, sfd_read_masters, sfd_read_end_of_master_props;

/* handlers.c: the reader and the argument of each keyword. */
extern const sfd_handler sfd_handlers[];

#endif
