/* The levels that an implementation can claim. Each is one skill in one format. */
#ifndef CF_LEVELS_LEVEL_H
#define CF_LEVELS_LEVEL_H

#include "core/arena.h"

typedef enum cf_skill {
    CF_READ,
    CF_REJECT,
    CF_RENDER,
    CF_LAYOUT, /* SFD only */
    CF_SOURCE, /* SFD only */
    CF_WRITE,
    CF_SKILL_COUNT
} cf_skill;

/* A level's number is its place in cf_levels. */
enum {
    CF_BASIC_LEVEL_COUNT = 9, /* these come first, and are claimed unless others are named */
    CF_LEVEL_COUNT = 14
};

typedef struct cf_level_facts {
    const char *name;
    gtfcheck_format format;
    cf_skill skill;
    const char *command; /* of the adapter */
    const char *subject; /* what goes uncompared without it */
} cf_level_facts;

extern const cf_level_facts cf_levels[CF_LEVEL_COUNT];

/* These give CF_LEVEL_COUNT if there is no such level. */
uint32_t cf_level_of(gtfcheck_format format, cf_skill skill);
uint32_t cf_find_level(const char *name);

static inline gtfcheck_format cf_format_of(uint32_t level)
{
    return cf_levels[level].format;
}

static inline cf_skill cf_skill_of(uint32_t level)
{
    return cf_levels[level].skill;
}

/* Whether its tests expect a model, which the adapter prints or writes a font of. */
static inline bool cf_expects_model(uint32_t level)
{
    return cf_skill_of(level) != CF_REJECT && cf_skill_of(level) != CF_RENDER;
}

/* Whether the adapter is given a model in place of a font. */
static inline bool cf_is_encoding(uint32_t level)
{
    return cf_skill_of(level) == CF_WRITE && cf_format_of(level) != GTFCHECK_FORMAT_SFD;
}

/* What no level of the format compares. */
const char *cf_never_compared(gtfcheck_format format);

#endif
