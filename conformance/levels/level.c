#include "conformance/levels/level.h"

#define GTF GTFCHECK_FORMAT_GTF
#define FON GTFCHECK_FORMAT_FON
#define SFD GTFCHECK_FORMAT_SFD

const cf_level_facts cf_levels[CF_LEVEL_COUNT] = {
    {"gtf/read", GTF, CF_READ, "decode", "the em, codes, advances, origins and outlines"},
    {"gtf/reject", GTF, CF_REJECT, "decode", "the refusal of invalid fonts"},
    {"gtf/render", GTF, CF_RENDER, "render", "drawing"},
    {"fon/read", FON, CF_READ, "decode", "the name, metrics, codes and bitmaps"},
    {"fon/reject", FON, CF_REJECT, "decode", "the refusal of invalid fonts"},
    {"fon/render", FON, CF_RENDER, "render", "drawing"},
    {"sfd/read", SFD, CF_READ, "decode", "the em, codes, advances, outlines and bitmaps"},
    {"sfd/reject", SFD, CF_REJECT, "decode", "the refusal of invalid fonts"},
    {"sfd/render", SFD, CF_RENDER, "render", "drawing"},
    {"sfd/layout", SFD, CF_LAYOUT, "decode",
     "kerning, lookups, anchors, substitutions, positionings, contextual rules, glyph classes, "
     "device tables and MATH"},
    {"sfd/source", SFD, CF_SOURCE, "decode",
     "names, metrics, alternate codes, layers, hints, instructions, colours and Private"},
    {"gtf/write", GTF, CF_WRITE, "encode", "writing"},
    {"fon/write", FON, CF_WRITE, "encode", "writing"},
    {"sfd/write", SFD, CF_WRITE, "rewrite", "writing"},
};

uint32_t cf_level_of(gtfcheck_format format, cf_skill skill)
{
    uint32_t level = 0;

    while (level < CF_LEVEL_COUNT &&
           (cf_levels[level].format != format || cf_levels[level].skill != skill))
        level++;
    return level;
}

uint32_t cf_find_level(const char *name)
{
    uint32_t level = 0;

    while (level < CF_LEVEL_COUNT && strcmp(cf_levels[level].name, name) != 0)
        level++;
    return level;
}

const char *cf_never_compared(gtfcheck_format format)
{
    static const char *const subjects[] = {
        [GTF] = "a GTF's stated bounds and smoothing hints",
        [FON] = "a FON's flags and stated widths",
        [SFD] = "an SFD's editor state",
    };

    return subjects[format];
}
