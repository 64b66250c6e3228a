/*
 * Features that some text never gets. A shaper picks one script of a table and one language of
 * that, and applies only the features listed there; it does not add those of the defaults.
 */
#include "sfd/lint/attachment.h"
#include "sfd/lint/checks.h"
#include "sfd/lint/unicode.h"

#define ANY 0 /* in a key, for any feature, script or language */

typedef struct language {
    uint32_t tag, next; /* the next of its script, or SFD_NONE */
    gc_span span;       /* of the script, where it first has this language */
} language;

/* Of GSUB, or of GPOS. */
typedef struct script_check {
    const sfd_linter *b;
    bool is_positioning;
    sfd_met listed; /* a feature, a script and a language; a script alone leads to its languages */
    sfd_met judged; /* a feature and a script */
    GC_LIST(language) languages;
    uint32_t tags[SFD_SCRIPT_COUNT]; /* that a shaper picks for each script, or ANY */
    const sfd_script *first_script;  /* that is not the default */
    uint32_t *scripts_of_lookup;     /* a bit for each of sfd_scripts; NULL until needed */
} script_check;

typedef struct tag_text {
    char text[sizeof "latn"];
} tag_text;

static tag_text text_of(uint32_t tag)
{
    return (tag_text){{(char)(tag >> 24), (char)(tag >> 16), (char)(tag >> 8), (char)tag}};
}

/* The list is of tags with a space after each. */
static bool is_among(uint32_t tag, const char *list)
{
    for (; *list; list += sizeof "latn")
        if (memcmp(list, text_of(tag).text, 4) == 0)
            return true;
    return false;
}

static uint32_t find(const script_check *c, uint32_t feature, uint32_t script, uint32_t tag)
{
    const uint32_t key[] = {feature, script, tag};

    return sfd_recall(&c->listed, key, sizeof key);
}

static bool is_listed(const script_check *c, uint32_t feature, uint32_t script, uint32_t tag)
{
    return find(c, feature, script, tag) != SFD_NONE;
}

static uint32_t note(script_check *c, uint32_t feature, uint32_t script, uint32_t tag)
{
    const uint32_t key[] = {feature, script, tag};

    return sfd_meet(c->b, &c->listed, key, sizeof key, c->languages.count);
}

static void note_script(script_check *c, uint32_t feature, const sfd_script *script)
{
    note(c, feature, script->tag, ANY);
    if (script->tag != SFD_DEFAULT_SCRIPT) {
        note(c, feature, ANY, ANY);
        c->first_script = c->first_script ? c->first_script : script;
    }
    for (uint32_t i = script->languages.first; i < sfd_end_of(script->languages); i++) {
        const uint32_t tag = c->b->face->languages.items[i];
        note(c, feature, script->tag, tag);
        if (note(c, ANY, script->tag, tag) != SFD_NONE)
            continue;
        const uint32_t first = note(c, ANY, script->tag, ANY), index = c->languages.count;
        *GC_APPEND(c->b->arena, c->languages) = (language){tag, SFD_NONE, script->span};
        if (first != SFD_NONE) {
            c->languages.items[index].next = c->languages.items[first].next;
            c->languages.items[first].next = index;
        }
    }
}

static void note_glyph(const script_check *c, uint32_t subtable, uint32_t glyph)
{
    const uint32_t script = subtable == SFD_NONE || glyph == SFD_NONE
                                ? SFD_NONE
                                : sfd_script_of(c->b->face->glyphs.items[glyph].code);

    if (script != SFD_NONE)
        c->scripts_of_lookup[sfd_lookup_of(c->b, subtable)] |= 1U << script;
}

static void note_classes(const script_check *c, uint32_t subtable, gc_range classes)
{
    for (uint32_t i = classes.first; i < sfd_end_of(classes); i++) {
        const gc_range mentions = c->b->face->classes.items[i].mentions;
        for (uint32_t j = mentions.first; j < sfd_end_of(mentions); j++)
            note_glyph(c, sfd_meaning(c->b, subtable), sfd_mentioned(c->b, j));
    }
}

/* By the glyphs at which each lookup starts to act. */
static void find_scripts_of_lookups(script_check *c)
{
    const sfd_linter *const b = c->b;
    const sfd_face *const face = b->face;

    c->scripts_of_lookup = gc_allocate(b->arena, face->lookups.count, sizeof(uint32_t));
    for (uint32_t i = 0; i < face->entries.count; i++) {
        const sfd_entry *const entry = &face->entries.items[i];
        const bool is_ligature = entry->type == SFD_LIGATURE_SUB && entry->mentions.count > 0;
        note_glyph(c, sfd_meaning(b, entry->subtable),
                   is_ligature ? sfd_mentioned(b, entry->mentions.first) : entry->glyph);
    }
    for (uint32_t i = 0; c->is_positioning && i < face->kerns.count; i++) {
        const sfd_kern *const kern = &face->kerns.items[i];
        if (i == 0 || kern[-1].glyph != kern->glyph || kern[-1].subtable != kern->subtable)
            note_glyph(c, sfd_meaning(b, kern->subtable), kern->glyph);
    }
    for (uint32_t i = 0; c->is_positioning && i < face->anchors.count; i++) {
        const sfd_attachment *const class = sfd_attachment_of(b, &face->anchors.items[i]);
        if (class && face->anchors.items[i].kind == sfd_base_kind_of(class))
            note_glyph(c, class->subtable, face->anchors.items[i].glyph);
    }
    for (uint32_t i = 0; c->is_positioning && i < face->kern_classes.count; i++)
        note_classes(c, face->kern_classes.items[i].subtable, face->kern_classes.items[i].firsts);
    for (uint32_t i = 0; i < face->contexts.count; i++) {
        const sfd_context *const context = &face->contexts.items[i];
        note_classes(c, context->subtable, context->classes[0]);
        for (uint32_t j = context->rules.first;
             j < sfd_end_of(context->rules) && context->format != SFD_BY_CLASS; j++)
            note_classes(c, context->subtable, face->rules.items[j].sides[0]);
    }
}

/* True once for each feature and script. */
static bool is_new(script_check *c, uint32_t feature, uint32_t script)
{
    const uint32_t key[] = {feature, script};

    return sfd_meet(c->b, &c->judged, key, sizeof key, 0) == SFD_NONE;
}

/* All the features that one script or language lacks have one cause: the lookup that names it. */
static void report(const script_check *c, const sfd_feature *feature, uint32_t script,
                   uint32_t place)
{
    const sfd_linter *const b = c->b;
    const language *const named = &c->languages.items[place];
    const bool lacks_script = !is_listed(c, feature->tag, script, ANY);
    const char *const missing = lacks_script
                                    ? gc_print(b->arena, "the script '%s'", text_of(script).text)
                                    : gc_print(b->arena, "the language '%s' of '%s'",
                                               text_of(named->tag).text, text_of(script).text);
    gc_diagnostic *const diagnostic =
        sfd_warn(b, RULE_SFD_FEATURE_MISSING, SFD_NONE, feature->span,
                 "'%s' is not listed under %s, which another lookup of %s names, so it does not "
                 "apply to such text",
                 text_of(feature->tag).text, missing, c->is_positioning ? "GPOS" : "GSUB");

    gc_add_subject_name(b->list, diagnostic, gc_bytes_of(text_of(feature->tag).text));
    gc_add_subject_name(b->list, diagnostic, gc_bytes_of(text_of(script).text));
    gc_set_cause(sfd_group_all(diagnostic), (uint64_t)place << 1 | c->is_positioning);
    sfd_relate(b->list, diagnostic, named->span, "it is named here");
}

/* Languages with a dotless i are left without the ligature fi on purpose. */
static void check_languages(script_check *c, const sfd_feature *feature, uint32_t script)
{
    if (script == SFD_DEFAULT_SCRIPT || !is_listed(c, feature->tag, script, SFD_DEFAULT_LANGUAGE) ||
        !is_new(c, feature->tag, script))
        return;
    for (uint32_t i = find(c, ANY, script, ANY); i != SFD_NONE; i = c->languages.items[i].next) {
        const uint32_t tag = c->languages.items[i].tag;
        if (!is_listed(c, feature->tag, script, tag) &&
            !(is_among(feature->tag, "liga ") && is_among(tag, "AZE  CRT  KAZ  TAT  TRK  "))) {
            report(c, feature, script, i);
            return;
        }
    }
}

/* The tag that a shaper picks for the script, or ANY if the table has none. */
static uint32_t tag_in_table(const script_check *c, const sfd_script_tags *script)
{
    for (size_t i = 0; i < GC_COUNT(script->tags) && script->tags[i][0]; i++) {
        const char *const text = script->tags[i];
        const uint32_t tag = SFD_TAG(text[0], text[1], text[2], (uint32_t)text[3]);
        if (is_listed(c, ANY, tag, ANY))
            return tag;
    }
    return ANY;
}

static bool is_in_table(const script_check *c, uint32_t lookup)
{
    return c->b->is_lookup_generated[lookup] &&
           sfd_is_positioning(&c->b->face->lookups.items[lookup]) == c->is_positioning;
}

/*
 * A script lacks a feature that acts on its letters. Digits and punctuation take the script of the
 * text around them, so every script lacks a feature for those that is listed under DFLT alone.
 */
static void check_scripts(script_check *c, uint32_t lookup, const sfd_feature *feature)
{
    static const char for_any_script[] = "c2sc calt clig dlig kern liga mark smcp ";
    const bool is_default = is_listed(c, feature->tag, SFD_DEFAULT_SCRIPT, SFD_DEFAULT_LANGUAGE);

    if (!c->first_script || (!is_default && !is_among(feature->tag, for_any_script)))
        return;
    for (uint32_t i = 0; i < SFD_SCRIPT_COUNT; i++) {
        const uint32_t tag = c->tags[i];
        if (tag == ANY || is_listed(c, feature->tag, tag, ANY))
            continue;
        if (!c->scripts_of_lookup)
            find_scripts_of_lookups(c);
        const bool is_shared = c->scripts_of_lookup[lookup] == 1U << SFD_SHARED_SCRIPT &&
                               is_default && !is_listed(c, feature->tag, ANY, ANY);
        if (((c->scripts_of_lookup[lookup] >> i & 1) ||
             (is_shared && tag == c->first_script->tag)) &&
            is_new(c, feature->tag, tag))
            report(c, feature, tag, find(c, ANY, tag, ANY));
    }
}

static bool has_default_language(const sfd_face *face, const sfd_feature *feature)
{
    for (uint32_t i = feature->scripts.first; i < sfd_end_of(feature->scripts); i++) {
        const gc_range languages = face->scripts.items[i].languages;
        for (uint32_t j = languages.first; j < sfd_end_of(languages); j++)
            if (face->languages.items[j] == SFD_DEFAULT_LANGUAGE)
                return true;
    }
    return false;
}

static void check_feature(script_check *c, uint32_t lookup, const sfd_feature *feature)
{
    /* No text asks for the first two, and the last differs by language on purpose. */
    if (feature->is_apple || is_among(feature->tag, "aalt size locl ") ||
        !has_default_language(c->b->face, feature))
        return;
    check_scripts(c, lookup, feature);
    for (uint32_t i = feature->scripts.first; i < sfd_end_of(feature->scripts); i++)
        check_languages(c, feature, c->b->face->scripts.items[i].tag);
}

static void note_feature(script_check *c, uint32_t lookup, const sfd_feature *feature)
{
    (void)lookup;
    for (uint32_t i = feature->scripts.first;
         i < sfd_end_of(feature->scripts) && !feature->is_apple; i++)
        if (c->b->face->scripts.items[i].languages.count > 0)
            note_script(c, feature->tag, &c->b->face->scripts.items[i]);
}

static void visit_features(script_check *c, void (*visit)(script_check *c, uint32_t lookup,
                                                          const sfd_feature *feature))
{
    for (uint32_t i = 0; i < c->b->face->lookups.count; i++) {
        const gc_range features = c->b->face->lookups.items[i].features;
        for (uint32_t j = features.first; j < sfd_end_of(features) && is_in_table(c, i); j++)
            visit(c, i, &c->b->face->features.items[j]);
    }
}

static void check_table(const sfd_linter *b, bool is_positioning)
{
    script_check c = {.b = b, .is_positioning = is_positioning};

    visit_features(&c, note_feature);
    for (size_t i = 0; i < SFD_SCRIPT_COUNT; i++)
        c.tags[i] = tag_in_table(&c, &sfd_scripts[i]);
    visit_features(&c, check_feature);
}

/* A tag of four NUL bytes would be taken for ANY. */
static bool are_all_tags_usable(const sfd_face *face)
{
    bool are_usable = true;

    for (uint32_t i = 0; i < face->lookups.count; i++)
        are_usable &= !face->lookups.items[i].is_damaged;
    for (uint32_t i = 0; i < face->features.count; i++)
        are_usable &= face->features.items[i].tag != ANY || face->features.items[i].is_apple;
    for (uint32_t i = 0; i < face->scripts.count; i++)
        are_usable &= face->scripts.items[i].tag != ANY;
    for (uint32_t i = 0; i < face->languages.count; i++)
        are_usable &= face->languages.items[i] != ANY;
    return are_usable;
}

void sfd_lint_scripts(const sfd_linter *b)
{
    if (!b->is_whole || b->face->lookups.count < 2 || !are_all_tags_usable(b->face))
        return;
    check_table(b, false);
    check_table(b, true);
}
