/* How lookups are reached: by features and scripts, or by rules. */
#include "sfd/lint/checks.h"

/* What the lookups of GSUB, or of GPOS, say of the default script. */
typedef struct default_script {
    const sfd_script *first; /* that has a language */
    bool has_default_language;
} default_script;

static const bool *find_called_lookups(const sfd_linter *b)
{
    bool *const is_called = gc_allocate(b->arena, b->face->lookups.count, sizeof *is_called);

    for (uint32_t i = 0; i < b->face->calls.count; i++) {
        const uint32_t lookup = sfd_meaning(b, b->face->calls.items[i].lookup);
        if (lookup != SFD_NONE)
            is_called[lookup] = true;
    }
    return is_called;
}

/* A call may have been in a rule that could not be read, or may be misspelt. */
static bool are_all_calls_known(const sfd_linter *b)
{
    for (uint32_t i = 0; i < b->face->contexts.count; i++)
        if (b->face->contexts.items[i].is_damaged)
            return false;
    return true;
}

/* What the lookup's features lack to apply it, or NULL. */
static const char *lack_of(const sfd_linter *b, const sfd_lookup *lookup)
{
    const char *lack = lookup->features.count == 0 ? "feature" : "script";

    for (uint32_t i = lookup->features.first; i < sfd_end_of(lookup->features); i++) {
        const sfd_feature *const feature = &b->face->features.items[i];
        if (feature->is_apple)
            return NULL;
        for (uint32_t j = feature->scripts.first; j < sfd_end_of(feature->scripts); j++) {
            if (b->face->scripts.items[j].languages.count > 0)
                return NULL;
            lack = "language";
        }
    }
    return lack;
}

static void check_reach(const sfd_linter *b, const sfd_lookup *lookup)
{
    const char *const lack = lack_of(b, lookup);
    const gc_bytes name = sfd_name(b, lookup->name);

    if (lack)
        gc_add_subject_name(
            b->list,
            sfd_warn(b, RULE_SFD_LOOKUP_UNUSED, SFD_NONE, lookup->named,
                     "the lookup \"%.*s\" has no %s and no rule calls it, so it never applies",
                     GC_QUOTE(name), lack),
            name);
}

static void note_script(const sfd_linter *b, const sfd_script *script, default_script *table)
{
    if (script->tag != SFD_DEFAULT_SCRIPT || script->languages.count == 0)
        return;
    table->first = table->first ? table->first : script;
    for (uint32_t i = script->languages.first; i < sfd_end_of(script->languages); i++)
        table->has_default_language |= b->face->languages.items[i] == SFD_DEFAULT_LANGUAGE;
}

static void note_scripts(const sfd_linter *b, const sfd_lookup *lookup, default_script *table)
{
    for (uint32_t i = lookup->features.first; i < sfd_end_of(lookup->features); i++) {
        const gc_range scripts = b->face->features.items[i].scripts;
        for (uint32_t j = scripts.first; j < sfd_end_of(scripts); j++)
            note_script(b, &b->face->scripts.items[j], table);
    }
}

static void check_default_script(const sfd_linter *b, default_script table, const char *name)
{
    if (!table.first || table.has_default_language)
        return;
    const gc_span tag = table.first->span;
    gc_diagnostic *const diagnostic = sfd_warn(
        b, RULE_SFD_SCRIPT_DEFAULT, SFD_NONE, tag,
        "no lookup of %s has the language 'dflt' under 'DFLT', so browsers refuse the font", name);

    gc_add_subject_name(b->list, diagnostic, gc_bytes_of(name));
    const gc_span opening = {tag.source, tag.offset + tag.length, 2};
    if (gc_is(sfd_text_at(b->list, opening), " <"))
        gc_add_edit(b->list, diagnostic, GC_FIX_UNSAFE, opening, gc_bytes_of(" <'dflt' "));
}

void sfd_lint_lookups(const sfd_linter *b)
{
    if (!b->is_whole)
        return;
    const bool *const is_called = find_called_lookups(b);
    const bool knows_calls = are_all_calls_known(b);
    default_script gsub = {0}, gpos = {0};

    for (uint32_t i = 0; i < b->face->lookups.count; i++) {
        const sfd_lookup *const lookup = &b->face->lookups.items[i];
        default_script *const table = sfd_is_positioning(lookup) ? &gpos : &gsub;
        table->has_default_language |= lookup->is_damaged;
        if (!b->is_lookup_generated[i] || lookup->is_damaged)
            continue;
        note_scripts(b, lookup, table);
        if (knows_calls && !is_called[i])
            check_reach(b, lookup);
    }
    check_default_script(b, gsub, "GSUB");
    check_default_script(b, gpos, "GPOS");
}
