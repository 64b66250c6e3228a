/* What an SFD may have, and an implementation may leave out of its claim with --without. */
#ifndef CF_LEVELS_FEATURES_H
#define CF_LEVELS_FEATURES_H

#include <jansson.h>

#include "core/job.h"

/* Bit i is the feature cf_feature_names[i]. */
typedef enum cf_feature {
    CF_OLD_VERSIONS = 1 << 0,
    CF_CID = 1 << 1,
    CF_MULTIPLE_MASTER = 1 << 2,
    CF_TYPE3 = 1 << 3,
    CF_AUTOSAVE = 1 << 4,
    CF_SFDIR = 1 << 5,
    CF_OUTLINES = 1 << 6,
    CF_STRIKES = 1 << 7,
    CF_APPLE = 1 << 8,
    CF_MATH = 1 << 9,
    CF_CONTEXTS = 1 << 10,
    CF_DEVICE_TABLES = 1 << 11,
    CF_MARK_SETS = 1 << 12,
    CF_FEATURE_NAMES = 1 << 13,
    CF_JUSTIFICATION = 1 << 14,
    CF_HINT_MASKS = 1 << 15,
    CF_IMAGES = 1 << 16,
    CF_UFO = 1 << 17,
    CF_POINT_FLAGS = 1 << 18,
    CF_SETTINGS = 1 << 19,
    CF_BASELINES = 1 << 20
} cf_feature;

typedef uint32_t cf_features;

enum {
    CF_FEATURE_COUNT = 21,
    /* Nearly every font has these, so no test is tagged with them: only their fields are left out.
     */
    CF_COMMON_FEATURES = CF_POINT_FLAGS | CF_SETTINGS,
    /* These change how the whole font is read. The others are parts that a reader can pass over. */
    CF_KINDS_OF_FONT =
        CF_OLD_VERSIONS | CF_CID | CF_MULTIPLE_MASTER | CF_TYPE3 | CF_AUTOSAVE | CF_SFDIR
};

/* Ends with NULL. */
extern const char *const cf_feature_names[CF_FEATURE_COUNT + 1];

/* Letter case and punctuation are free, as in "Type 3" or ".sfdir". Gives 0 if there is none. */
cf_features cf_find_feature(const char *name);

/* Those that the keywords of a font show, valid or not. The job must have kept its tree. */
cf_features cf_features_of(const gc_job *job);

/* A list of their names, or NULL when memory runs out. */
json_t *cf_features_json(cf_features features);

/* From such a list, or NULL. False if it has anything but the names of features. */
bool cf_parse_features(const json_t *names, cf_features *features);

#endif
