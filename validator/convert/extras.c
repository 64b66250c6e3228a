#include "convert/extras.h"

#include "sfd/sections/facts.h"

/* The starts of the keywords that give away each kind. Those not here are told by the facts. */
static const char *const keyword_starts[GC_EXTRA_COUNT][8] = {
    [GC_EXTRA_IMAGES] = {"Image"},
    [GC_EXTRA_MASTERS] = {"MMCounts:"},
    [GC_EXTRA_SUBFONTS] = {"BeginSubFonts:"},
    [GC_EXTRA_KERNING] = {"Kern", "VKern", "PairPos", "GroupKern:", "GroupVKern:", "MacKern"},
    [GC_EXTRA_ANCHORS] = {"Anchor"},
    [GC_EXTRA_LAYOUT] = {"Lookup:", "ScriptLang:", "Ligature", "LCarets",
                         "BaseScript:", "Justify:"},
    [GC_EXTRA_MATH] = {"MATH:", "TeX", "ItalicCorrection:", "TopAccent", "GlyphVariants",
                       "GlyphComposition"},
    [GC_EXTRA_VERTICAL] = {"HasVMetrics:"},
    [GC_EXTRA_HINTS] = {"HStem:", "VStem:", "DStem", "CounterMasks:", "BeginPrivate:"},
    [GC_EXTRA_INSTRUCTIONS] = {"TtInstrs:", "TtfInstrs:", "TtTable:"},
    [GC_EXTRA_TABLES] = {"ShortTable:", "TtfTable:", "GaspTable:"},
    [GC_EXTRA_SPIROS] = {"Spiro"},
    [GC_EXTRA_GUIDES] = {"Guideline:"},
    [GC_EXTRA_COMMENTS] = {"Comment", "UComments:", "FontLog:"},
    [GC_EXTRA_PICKLES] = {"PickledData"},
    [GC_EXTRA_HISTORY] = {"UndoRedoHistory"},
};

static void note_keyword(gc_extras *extras, const sfd_keyword *keyword)
{
    for (size_t kind = 0; kind < GC_EXTRA_COUNT; kind++)
        for (const char *const *start = keyword_starts[kind]; *start; start++)
            extras->has[kind] |= gc_starts_with(gc_bytes_of(keyword->name), *start);
    /* As a start, it would match GridOrder2 too. */
    extras->has[GC_EXTRA_GUIDES] |= strcmp(keyword->name, "Grid") == 0;
}

/* A font has few keywords many times over, so each is looked up once. */
static void note_keywords(gc_extras *extras, const sfd_tree *tree)
{
    bool is_seen[SFD_KEYWORD_SLOTS] = {0};

    for (uint32_t i = 0; i < tree->nodes.count; i++) {
        const sfd_keyword *const keyword = sfd_keyword_of(&tree->nodes.items[i]);
        if (keyword && !is_seen[keyword - sfd_keywords]) {
            is_seen[keyword - sfd_keywords] = true;
            note_keyword(extras, keyword);
        }
    }
}

static void note_face(gc_extras *extras, const sfd_face *face)
{
    const sfd_header *const header = face->headers.count > 0 ? face->headers.items[0] : NULL;

    if (!header)
        return;
    extras->has[GC_EXTRA_PAINT] = header->switches[SFD_TYPE3];
    for (uint32_t i = 0; i < face->contours.count; i++) {
        const sfd_contour *const contour = &face->contours.items[i];
        extras->has[GC_EXTRA_LAYERS] |=
            contour->glyph != SFD_NONE && sfd_drawing_of(header, contour->layer) != SFD_FORE;
    }
    for (uint32_t i = 0; i < face->references.count; i++)
        extras->has[GC_EXTRA_LAYERS] |=
            sfd_drawing_of(header, face->references.items[i].layer) != SFD_FORE;
    for (uint32_t i = 0; i < face->further_codes.count; i++)
        extras->has[GC_EXTRA_SELECTORS] |= face->further_codes.items[i].selector != SFD_NONE;
}

gc_extras gc_find_extras(const gc_job *job)
{
    gc_extras extras = {0};

    if (job->sfd) {
        extras.has[GC_EXTRA_HEADER] = true;
        note_keywords(&extras, &job->sfd->tree);
        note_face(&extras, sfd_main_face(job->sfd));
    }
    return extras;
}
