#include "conformance/levels/features.h"

#include <ctype.h>

#include "output/json_stream.h"
#include "sfd/sections/facts.h"

const char *const cf_feature_names[CF_FEATURE_COUNT + 1] = {
    "old-versions", "cid",           "multiple-master", "type3",      "autosave", "sfdir",
    "outlines",     "strikes",       "apple",           "math",       "contexts", "device-tables",
    "mark-sets",    "feature-names", "justification",   "hint-masks", "images",   "ufo",
    "point-flags",  "settings",      "baselines",
};

/* A keyword shows a feature if it begins so. */
static const struct {
    const char *start;
    cf_feature feature;
} signs[] = {
    {"AltUni:", CF_OLD_VERSIONS},
    {"BeginSubrs:", CF_OLD_VERSIONS},
    {"DStem:", CF_OLD_VERSIONS},
    {"HHead", CF_OLD_VERSIONS},
    {"MinimumDistance:", CF_OLD_VERSIONS},
    {"OldEncoding:", CF_OLD_VERSIONS},
    {"Order2:", CF_OLD_VERSIONS},
    {"OrigType1:", CF_OLD_VERSIONS},
    {"Ref:", CF_OLD_VERSIONS},
    {"TtfInstrs:", CF_OLD_VERSIONS},
    {"BeginSubFonts:", CF_CID},
    {"CIDVersion:", CF_CID},
    {"Registry:", CF_CID},
    {"BeginMMFonts:", CF_MULTIPLE_MASTER},
    {"MM", CF_MULTIPLE_MASTER},
    {"MultiLayer:", CF_TYPE3},
    {"StrokedFont:", CF_TYPE3},
    {"Tile", CF_TYPE3},
    {"Grid", CF_OUTLINES},
    {"Ref", CF_OUTLINES},
    {"SplineSet", CF_OUTLINES},
    {"BDF", CF_STRIKES},
    {"BitmapFont:", CF_STRIKES},
    {"MacContext", CF_APPLE},
    {"MacFeat:", CF_APPLE},
    {"MacIndic", CF_APPLE},
    {"MacInsert", CF_APPLE},
    {"MacKern", CF_APPLE},
    {"MacLigature", CF_APPLE},
    {"MacSimple", CF_APPLE},
    {"BottomLeftVertex:", CF_MATH},
    {"BottomRightVertex:", CF_MATH},
    {"GlyphComposition", CF_MATH},
    {"GlyphVariants", CF_MATH},
    {"IsExtendedShape:", CF_MATH},
    {"ItalicCorrection:", CF_MATH},
    {"MATH:", CF_MATH},
    {"TopAccentHorizontal:", CF_MATH},
    {"TopLeftVertex:", CF_MATH},
    {"TopRightVertex:", CF_MATH},
};

static bool is_spelt_like(const char *given, const char *name)
{
    for (;; given++, name++) {
        while (*given && !isalnum((unsigned char)*given))
            given++;
        name += *name == '-';
        if (!*name || tolower((unsigned char)*given) != *name)
            return !*given && !*name;
    }
}

cf_features cf_find_feature(const char *name)
{
    for (uint32_t i = 0; i < CF_FEATURE_COUNT; i++)
        if (is_spelt_like(name, cf_feature_names[i]))
            return 1U << i;
    return 0;
}

static cf_features features_of_keyword(const sfd_keyword *keyword)
{
    cf_features found = keyword->flags & OLD ? CF_OLD_VERSIONS : 0;

    for (size_t i = 0; i < GC_COUNT(signs); i++)
        if (keyword->name[0] == signs[i].start[0] &&
            gc_starts_with(gc_bytes_of(keyword->name), signs[i].start))
            found |= signs[i].feature;
    return found;
}

static bool is_before_version_3(const sfd_font *font)
{
    const sfd_node *const file = font->tree.nodes.count > 0 ? font->tree.nodes.items : NULL;

    return font->has_old_gids ||
           sfd_child_integer(sfd_child(file, "format_version"), "format_version", 0) == 2;
}

cf_features cf_features_of(const gc_job *job)
{
    const sfd_font *font = job->sfd;
    cf_features found = 0;

    if (!font)
        return 0;
    found |= is_before_version_3(font) ? CF_OLD_VERSIONS : 0;
    found |= font->is_autosave ? CF_AUTOSAVE : 0;
    found |= font->is_directory ? CF_SFDIR : 0;
    /* Before version 3, no keyword comes before the points. */
    for (uint32_t i = 0; i < font->faces.count; i++)
        found |= font->faces.items[i]->contours.count > 0 ? CF_OUTLINES : 0;
    for (uint32_t i = 0; i < font->tree.nodes.count; i++)
        if (sfd_keyword_of(&font->tree.nodes.items[i]))
            found |= features_of_keyword(sfd_keyword_of(&font->tree.nodes.items[i]));
    return found;
}

json_t *cf_features_json(cf_features features)
{
    json_t *names = json_array();

    for (uint32_t i = 0; i < CF_FEATURE_COUNT; i++)
        if (features >> i & 1)
            names = gc_json_plus(names, json_string(cf_feature_names[i]));
    return names;
}

bool cf_parse_features(const json_t *names, cf_features *features)
{
    *features = 0;
    for (size_t i = 0; i < json_array_size(names); i++) {
        const char *name = json_string_value(json_array_get(names, i));
        if (!name || !cf_find_feature(name))
            return false;
        *features |= cf_find_feature(name);
    }
    return !names || json_is_array(names);
}
