#include "conformance/levels/fields.h"

#include "output/json_stream.h"

#define NAMES(...)                                                                                 \
    (const char *const[])                                                                          \
    {                                                                                              \
        __VA_ARGS__, NULL                                                                          \
    }

/* Any owner will do. */
#define ANYWHERE NULL

enum {
    NO_LEVEL = 0,
    LAYOUT = 1 << CF_LAYOUT | 1 << CF_WRITE,
    SOURCE = 1 << CF_SOURCE | 1 << CF_WRITE
};

typedef struct field_group {
    uint32_t value;
    const char *owner;
    const char *const *names;
} field_group;

/*
 * The skills that compare a field. A font's or a glyph's own field is compared only if it is
 * listed, so that one which dump gains fails no adapter. Any other goes with its owner, unless it
 * is listed.
 */
static const field_group by_skill[] = {
    {LAYOUT | SOURCE, "", NAMES("glyphs", "masters")},
    {LAYOUT | SOURCE, "glyphs", NAMES("name")},
    {LAYOUT, "",
     NAMES("anchor_classes", "baselines", "class_kerning", "contexts", "feature_names",
           "group_kerns", "groups", "justification", "lookups", "mac_features", "mark_classes",
           "mark_sets", "math", "state_machines", "vertical_group_kerns")},
    {LAYOUT, "glyphs",
     NAMES("anchors", "carets", "class", "has_fixed_caret_count", "kerns", "math", "pairs",
           "positionings", "substitutions")},
    {SOURCE, "",
     NAMES("ascent", "cid", "descent", "design_size", "em", "encoding", "further_slots", "gasp",
           "guides", "header", "hhea", "layers", "multiple_master", "name", "names", "os2",
           "pickles", "pickles_with_lists", "postscript", "private", "strikes", "subfonts",
           "tables", "tex", "woff")},
    {SOURCE, "glyphs",
     NAMES("advance", "alternate_codes", "bitmaps", "cid", "code", "colour", "comment", "contours",
           "decomposition", "fill_gradient", "fill_pattern", "guidelines", "hints", "images",
           "instruction_bytes", "instructions", "layers", "manual_hints", "paint", "pickles",
           "pickles_with_lists", "references", "script", "slot", "stale_hints", "stroke_gradient",
           "stroke_pattern", "subfont", "tex", "tile_bounds", "tile_margin", "type1_program",
           "ufo_name", "unlink_and_remove_overlap", "vertical_advance", "width_set")},
    /* These repeat another field, or tell how it was written. */
    {NO_LEVEL, "references", NAMES("glyph", "exact_matrix")},
    {NO_LEVEL, "points", NAMES("exact")},
    {NO_LEVEL, "lookups", NAMES("is_generated")},
};

static const field_group by_feature[] = {
    {CF_OLD_VERSIONS, "glyphs", NAMES("instruction_bytes", "script", "type1_program")},
    {CF_OLD_VERSIONS, "hints", NAMES("minimum_distances", "old_diagonal")},
    {CF_OLD_VERSIONS, "tex", NAMES("subscript_position", "superscript_position")},
    {CF_OUTLINES, ANYWHERE, NAMES("contours", "guides")},
    {CF_OUTLINES, "glyphs", NAMES("references")},
    {CF_OUTLINES, "layers", NAMES("references")},
    {CF_STRIKES, "", NAMES("strikes")},
    {CF_STRIKES, "glyphs", NAMES("bitmaps", "rows")},
    {CF_APPLE, "", NAMES("mac_features", "state_machines")},
    {CF_APPLE, "features", NAMES("apple_setting", "apple_type")},
    {CF_BASELINES, "", NAMES("baselines")},
    {CF_MATH, ANYWHERE, NAMES("math")},
    {CF_CONTEXTS, "", NAMES("contexts")},
    {CF_DEVICE_TABLES, ANYWHERE,
     NAMES("advance_device", "device", "height_device", "kern_device", "vertical_advance_device",
           "x_device", "y_device")},
    {CF_DEVICE_TABLES, "class_kerning", NAMES("cells")},
    {CF_MARK_SETS, "", NAMES("mark_sets")},
    {CF_MARK_SETS, "lookups", NAMES("mark_set")},
    {CF_FEATURE_NAMES, "", NAMES("feature_names")},
    {CF_JUSTIFICATION, "", NAMES("justification")},
    {CF_HINT_MASKS, "hints", NAMES("counter_masks")},
    {CF_HINT_MASKS, "points", NAMES("hint_mask")},
    {CF_HINT_MASKS, "horizontal", NAMES("ghost", "ranges")},
    {CF_HINT_MASKS, "vertical", NAMES("ghost", "ranges")},
    {CF_HINT_MASKS, "diagonal", NAMES("ranges")},
    {CF_IMAGES, ANYWHERE, NAMES("images")},
    {CF_UFO, ANYWHERE,
     NAMES("group_kerns", "groups", "guidelines", "pickles", "pickles_with_lists",
           "preferred_kerning", "style_map_family_name", "ufo_ascent", "ufo_descent", "ufo_name",
           "ufo_path", "vertical_group_kerns")},
    {CF_UFO, "os2", NAMES("family_name", "style_name")},
    {CF_UFO, "first_classes", NAMES("flags", "name")},
    {CF_UFO, "second_classes", NAMES("flags", "name")},
    {CF_POINT_FLAGS, "points", NAMES("control_number", "flags", "number")},
    {CF_POINT_FLAGS, "contours", NAMES("is_clip_path", "start_offset")},
    {CF_POINT_FLAGS, "guides", NAMES("is_clip_path", "start_offset")},
    {CF_POINT_FLAGS, "references", NAMES("base_point", "flags", "own_point")},
    {CF_POINT_FLAGS, "anchors", NAMES("point")},
    {CF_SETTINGS, "", NAMES("further_slots", "tex")},
    {CF_SETTINGS, "header", NAMES("extrema_bound", "invalid_em", "width_separation")},
    {CF_SETTINGS, "encoding", NAMES("name_list", "remaps", "unicode_interpretation")},
    {CF_SETTINGS, "values", NAMES("comment")},
    {CF_SETTINGS, "os2", NAMES("pfm_family")},
    {CF_SETTINGS, "postscript", NAMES("use_unique_id", "use_xuid")},
    {CF_SETTINGS, "lookups", NAMES("store_in_afm")},
    {CF_SETTINGS, "subtables", NAMES("kerning_flags", "least_kern", "separation", "suffix")},
    {CF_SETTINGS, "glyphs", NAMES("has_fixed_caret_count", "stale_hints", "width_set")},
};

/* Where the document lacks one of these, the font has none, and no default stands in for it. */
static const field_group without_default[] = {
    {1, "glyphs",
     NAMES("colour", "comment", "decomposition", "has_fixed_caret_count", "manual_hints",
           "stale_hints", "unlink_and_remove_overlap", "width_set")},
    {1, "hints", NAMES("counter_masks", "diagonal", "horizontal", "vertical")},
    {1, "lookups", NAMES("features", "flags", "mark_class", "mark_set", "store_in_afm")},
    {1, "subtables", NAMES("suffix", "vertical")},
    {1, "anchors", NAMES("component", "x_device", "y_device")},
    {1, "kerns", NAMES("device")},
    {1, "alternate_codes", NAMES("selector")},
    {1, "rules", NAMES("backtrack", "calls", "lookahead")},
    {1, "layers", NAMES("contours", "images", "references")},
    {1, "contours", NAMES("is_clip_path", "name")},
    {1, "guides", NAMES("is_clip_path", "name")},
    {1, "points", NAMES("flags", "hint_mask", "name")},
    {1, "references", NAMES("flags")},
    {1, "horizontal", NAMES("ghost", "ranges")},
    {1, "vertical", NAMES("ghost", "ranges")},
    {1, "math", NAMES("is_extended_shape")},
    {1, "header",
     NAMES("has_quadratic_guides", "has_vertical_metrics", "invalid_em", "is_stroked", "is_type3")},
    {1, "postscript", NAMES("use_unique_id", "use_xuid")},
    {1, "multiple_master", NAMES("is_apple")},
    {1, "os2", NAMES("use_typo_metrics", "weight_width_slope_only")},
};

/* What FontForge writes into a font that does not have it: 0, true or a text of its own. */
static const field_group filled_in[] = {
    {1, "encoding", NAMES("name", "name_list", "unicode_interpretation")},
    {1, "hhea",
     NAMES("ascent", "ascent_is_offset", "descent", "descent_is_offset", "line_gap",
           "vertical_line_gap")},
    {1, "os2",
     NAMES("typo_ascent", "typo_ascent_is_offset", "typo_descent", "typo_descent_is_offset",
           "typo_line_gap", "vendor", "win_ascent", "win_ascent_is_offset", "win_descent",
           "win_descent_is_offset")},
    {1, "postscript", NAMES("xuid")},
    {1, ANYWHERE, NAMES("value")}, /* of each constant of MATH, if the font has any */
};

/* Gives NULL if no group has the field. */
static const field_group *find_group(const field_group *groups, size_t count, const char *owner,
                                     const char *name)
{
    for (const field_group *group = groups; group < groups + count; group++) {
        if (group->owner && (*group->owner != *owner || strcmp(group->owner, owner) != 0))
            continue;
        for (const char *const *listed = group->names; *listed; listed++)
            if (**listed == *name && strcmp(*listed, name) == 0)
                return group;
    }
    return NULL;
}

#define FIND_GROUP(groups, owner, name) find_group(groups, GC_COUNT(groups), owner, name)

const char *cf_owner_within(const char *name)
{
    return strcmp(name, "masters") == 0 || strcmp(name, "subfonts") == 0 ? "" : name;
}

bool cf_is_empty(json_t *value)
{
    const char *name;
    json_t *member;

    json_object_foreach(value, name, member)
    {
        if (!cf_is_empty(member))
            return false;
    }
    return !value || json_is_null(value) || json_is_false(value) || json_is_object(value) ||
           (json_is_array(value) && json_array_size(value) == 0);
}

static bool is_font_or_glyph(const char *owner)
{
    return !*owner || strcmp(owner, "glyphs") == 0;
}

bool cf_is_compared(const char *owner, const char *name, cf_skill skill)
{
    const field_group *group = FIND_GROUP(by_skill, owner, name);

    return group ? group->value >> skill & 1 : !is_font_or_glyph(owner);
}

static json_t *copy_fields(const char *owner, json_t *value, cf_skill skill)
{
    json_t *copy = json_is_object(value)  ? json_object()
                   : json_is_array(value) ? json_array()
                                          : json_incref(value);
    const char *name;
    json_t *member;

    for (size_t i = 0; i < json_array_size(value); i++)
        copy = gc_json_plus(copy, copy_fields(owner, json_array_get(value, i), skill));
    json_object_foreach(value, name, member)
    {
        if (cf_is_compared(owner, name, skill))
            copy = gc_json_with(copy, name, copy_fields(cf_owner_within(name), member, skill));
    }
    return copy;
}

json_t *cf_copy_fields(json_t *document, cf_skill skill)
{
    return copy_fields("", document, skill);
}

/* Apple's lookups and features stand in the same lists as OpenType's. */
static bool is_apple_item(const char *owner, const json_t *item)
{
    const char *type = json_string_value(json_object_get(item, "type"));

    if (strcmp(owner, "lookups") == 0)
        return type && gc_starts_with(gc_bytes_of(type), "apple_");
    return strcmp(owner, "features") == 0 && json_object_get(item, "apple_type");
}

/* Gives the features of the fields that stay and are not empty. */
static cf_features sift_fields(const char *owner, json_t *value, cf_features removed)
{
    cf_features found = 0;
    const char *name;
    json_t *member;
    void *next;

    for (size_t i = json_array_size(value); i-- > 0;) {
        if (removed & CF_APPLE && is_apple_item(owner, json_array_get(value, i)))
            (void)json_array_remove(value, i);
        else
            found |= sift_fields(owner, json_array_get(value, i), removed);
    }
    json_object_foreach_safe(value, next, name, member)
    {
        const field_group *group = FIND_GROUP(by_feature, owner, name);
        if (group && group->value & removed) {
            (void)json_object_del(value, name);
            continue;
        }
        found |= group && !cf_is_empty(member) ? group->value : 0;
        found |= sift_fields(cf_owner_within(name), member, removed);
    }
    return found;
}

void cf_remove_features(json_t *model, cf_features features)
{
    if (features)
        (void)sift_fields("", model, features);
}

cf_features cf_features_in(json_t *document)
{
    return sift_fields("", document, 0);
}

bool cf_must_be_absent(const char *owner, const char *name, const json_t *value, cf_skill skill)
{
    if (skill == CF_WRITE)
        return !FIND_GROUP(filled_in, owner, name) || json_integer_value(value) != 0;
    if (json_is_array(value) && is_font_or_glyph(owner))
        return true;
    const bool is_blank = json_is_string(value)
                              ? json_string_length(value) == 0
                              : json_is_number(value) && json_number_value(value) == 0;
    return !is_blank && FIND_GROUP(without_default, owner, name);
}
