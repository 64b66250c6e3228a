/*
 * Names in lists that are no glyph. All uses of one are a single fault, and those that one line or
 * one block is the first to use are a single diagnostic. So are those of one subtable, if many.
 */
#include <inttypes.h>
#include <stdio.h>

#include "core/text.h"
#include "sfd/link/checks.h"
#include "sfd/link/suggestions.h"
#include "sfd/text/edits.h"

enum {
    NAMES_SHOWN = 4
};

/* What became of a name. */
typedef struct verdict {
    uint32_t diagnostic; /* its number, or 0 */
    uint32_t meant;      /* a symbol, or 0 */
    bool widens;         /* it is in a rule that lists its glyphs one by one */
    gc_span first_use;   /* empty unless the name is unknown */
    uint32_t subtable;   /* the symbol of that of the entry that first uses it, or 0 */
} verdict;

typedef struct search {
    sfd_linker *l;
    const sfd_symbols *names;
    GC_LIST(sfd_dangling) unknown;
    verdict *verdicts; /* by symbol */
    sfd_suggester suggester;
} search;

/* FontForge leaves such a name out, and the rule then asks for a glyph less. */
static void find_widened_rules(const search *s)
{
    const sfd_face *const face = s->l->face;

    for (uint32_t i = 0; i < face->contexts.count; i++) {
        const sfd_context *const context = &face->contexts.items[i];
        for (uint32_t j = 0; j < context->rules.count && context->format == SFD_BY_GLYPH; j++) {
            const gc_range *const sides = face->rules.items[context->rules.first + j].sides;
            const uint32_t end = sides[SFD_SIDES - 1].first + sides[SFD_SIDES - 1].count;
            for (uint32_t string = sides[0].first; string < end; string++) {
                const gc_range names = face->classes.items[string].mentions;
                for (uint32_t k = names.first; k < names.first + names.count; k++)
                    s->verdicts[face->mentions.items[k].name].widens = true;
            }
        }
    }
}

static const char *consequence(const search *s, const sfd_dangling *uses, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        if (s->verdicts[uses[i].symbol].widens)
            return ", so a contextual rule asks for less and applies more often";
    return "";
}

static gc_diagnostic *report_one(const search *s, const sfd_dangling *use)
{
    gc_diagnostics *const list = s->l->list;
    gc_diagnostic *const diagnostic =
        sfd_report_in(s->l, use->first.glyph, RULE_SFD_GLYPH_UNKNOWN, use->first.span,
                      "glyph \"%.*s\" does not exist%s",
                      GC_QUOTE(sfd_name_of(s->names, use->symbol)), consequence(s, use, 1));

    gc_set_uses(list, diagnostic, use->uses);
    gc_set_suggestion(list, diagnostic, sfd_name_of(s->names, s->verdicts[use->symbol].meant));
    sfd_relate(list, diagnostic, use->second, "it is next used here");
    return diagnostic;
}

static gc_diagnostic *report_several(const search *s, const sfd_dangling *uses, uint32_t count)
{
    char shown[NAMES_SHOWN * ((size_t)2 * GC_QUOTE_MAX + sizeof ", \"\" (did you mean \"\"?)") +
               sizeof " and 4294967295 more"];
    int size = 0;

    for (uint32_t i = 0; i < count && i < NAMES_SHOWN; i++) {
        const uint32_t meant = s->verdicts[uses[i].symbol].meant;
        size += snprintf(shown + size, sizeof shown - (size_t)size, "%s\"%.*s\"", i > 0 ? ", " : "",
                         GC_QUOTE(sfd_name_of(s->names, uses[i].symbol)));
        if (meant != 0)
            size += snprintf(shown + size, sizeof shown - (size_t)size, " (did you mean \"%.*s\"?)",
                             GC_QUOTE(sfd_name_of(s->names, meant)));
    }
    if (count > NAMES_SHOWN)
        (void)snprintf(shown + size, sizeof shown - (size_t)size, " and %" PRIu32 " more",
                       count - NAMES_SHOWN);
    return sfd_report_in(s->l, uses->first.glyph, RULE_SFD_GLYPH_UNKNOWN, uses->first.span,
                         "%" PRIu32 " glyphs do not exist%s: %s", count,
                         consequence(s, uses, count), shown);
}

/* A character that was typed or pasted in place of a name means the glyph with its code point. */
static uint32_t find_meant(search *s, uint32_t symbol)
{
    const sfd_symbol *const unknown = &s->names->list.items[symbol];
    const gc_character first =
        unknown->name.size > 0 ? gc_character_at(unknown->name, 0) : (gc_character){.size = 1};
    const uint32_t glyph =
        first.size == unknown->name.size ? sfd_index_find(&s->l->codes, first.code) : SFD_NONE;

    return glyph != SFD_NONE ? s->l->face->glyphs.items[glyph].name
                             : sfd_suggest(&s->suggester, s->names, unknown);
}

static void report(search *s, const sfd_dangling *uses, uint32_t count)
{
    gc_diagnostics *const list = s->l->list;
    const uint32_t subtable = s->verdicts[uses->symbol].subtable;

    s->l->cause = (gc_cause){subtable != 0 ? GC_MANY_FAULTS : GC_ALONE, subtable};
    for (uint32_t i = 0; i < count && gc_would_keep(list, RULE_SFD_GLYPH_UNKNOWN); i++)
        s->verdicts[uses[i].symbol].meant = find_meant(s, uses[i].symbol);
    gc_diagnostic *const diagnostic =
        count == 1 ? report_one(s, uses) : report_several(s, uses, count);
    for (uint32_t i = 0; i < count; i++) {
        gc_add_subject_name(list, diagnostic, sfd_name_of(s->names, uses[i].symbol));
        s->verdicts[uses[i].symbol].diagnostic = sfd_number_of(diagnostic);
    }
}

static void note_subtables(const search *s)
{
    const sfd_face *const face = s->l->face;

    for (uint32_t i = 0; i < s->unknown.count; i++)
        s->verdicts[s->unknown.items[i].symbol].first_use = s->unknown.items[i].first.span;
    for (uint32_t i = 0; i < face->entries.count; i++) {
        const sfd_entry *const entry = &face->entries.items[i];
        for (uint32_t j = 0; j < entry->mentions.count; j++) {
            const sfd_mention *const mention = &face->mentions.items[entry->mentions.first + j];
            verdict *const found = &s->verdicts[mention->name];
            if (found->first_use.length > 0 && found->first_use.source == mention->span.source &&
                found->first_use.offset == mention->span.offset)
                found->subtable = entry->subtable;
        }
    }
}

static void add_users(const search *s)
{
    const sfd_face *const face = s->l->face;

    for (uint32_t i = 0; i < face->entries.count; i++) {
        const sfd_entry *const entry = &face->entries.items[i];
        for (uint32_t j = 0; j < entry->mentions.count; j++) {
            const verdict found = s->verdicts[face->mentions.items[entry->mentions.first + j].name];
            sfd_add_user(s->l, sfd_diagnostic_numbered(s->l->list, found.diagnostic), entry->glyph);
        }
    }
}

static bool share_list(const sfd_dangling *one, const sfd_dangling *other)
{
    return one->first.list == other->first.list &&
           one->first.span.source == other->first.span.source;
}

/* Gives the name that was meant, and says by how much the text grows. */
static int64_t rename_mention(const search *s, const sfd_mention *mention)
{
    const verdict found = s->verdicts[mention->name];
    const gc_bytes meant = sfd_name_of(s->names, found.meant);

    gc_add_edit(s->l->list, sfd_diagnostic_numbered(s->l->list, found.diagnostic), GC_FIX_UNSAFE,
                mention->span, meant);
    return (int64_t)meant.size - mention->span.length;
}

/* Only one fix at a time can change a class's length, so the others wait for the next round. */
static void mend_class(const search *s, const sfd_class *names, bool may_drop)
{
    const sfd_mention *const mentions = s->l->face->mentions.items + names->mentions.first;
    gc_diagnostics *const list = s->l->list;
    uint32_t owner = 0;
    int64_t length = names->length.value;
    bool keeps_one = false;

    for (uint32_t i = 0; i < names->mentions.count; i++) {
        const verdict found = s->verdicts[mentions[i].name];
        const bool is_mended = found.diagnostic != 0 && (found.meant != 0 || may_drop) &&
                               (owner == 0 || owner == found.diagnostic);
        if (is_mended)
            owner = found.diagnostic;
        if (is_mended && found.meant == 0) {
            /* A name goes with the space before it, or at the start with the one after. */
            gc_span span = mentions[i].span;
            const bool has_space = keeps_one || i + 1 < names->mentions.count;
            span.offset -= keeps_one;
            span.length += has_space;
            sfd_delete_span(list, sfd_diagnostic_numbered(list, owner), GC_FIX_UNSAFE, span);
            length -= span.length;
            continue;
        }
        length += is_mended ? rename_mention(s, &mentions[i]) : 0;
        keeps_one = true;
    }
    sfd_replace_number(list, sfd_diagnostic_numbered(list, owner), GC_FIX_UNSAFE,
                       names->length.span, length);
}

static void mend_classes(const search *s, gc_range range, bool may_drop)
{
    for (uint32_t i = range.first; i < range.first + range.count; i++) {
        const sfd_class *const names = &s->l->face->classes.items[i];
        if (names->mentions.count > 0 && names->length.span.length > 0 &&
            names->length.span.offset + names->length.span.length + 1 + names->length.value ==
                names->line.offset + names->line.length)
            mend_class(s, names, may_drop);
    }
}

/* Alternates lose only the name, but any other entry is nothing without all its glyphs. */
static void mend_entry(const search *s, const sfd_entry *entry)
{
    const sfd_mention *const mentions = s->l->face->mentions.items + entry->mentions.first;
    gc_diagnostics *const list = s->l->list;

    for (uint32_t i = 0; i < entry->mentions.count; i++) {
        const verdict found = s->verdicts[mentions[i].name];
        gc_diagnostic *const diagnostic = sfd_diagnostic_numbered(list, found.diagnostic);
        const gc_span span = mentions[i].span;
        if (!diagnostic)
            continue;
        if (found.meant != 0)
            rename_mention(s, &mentions[i]);
        else if (entry->type == SFD_ALTERNATE_SUB && entry->mentions.count > 1)
            sfd_delete_span(list, diagnostic, GC_FIX_UNSAFE,
                            (gc_span){span.source, span.offset - 1, span.length + 1});
        else
            sfd_delete_lines(list, diagnostic, GC_FIX_UNSAFE, entry->line);
        return;
    }
}

/* To drop a name from a contextual rule would change where the rule applies. */
static void mend(const search *s)
{
    const sfd_face *const face = s->l->face;

    for (uint32_t i = 0; i < face->entries.count; i++)
        if (face->entries.items[i].mentions.count > 0)
            mend_entry(s, &face->entries.items[i]);
    for (uint32_t i = 0; i < face->kern_classes.count; i++) {
        mend_classes(s, face->kern_classes.items[i].firsts, true);
        mend_classes(s, face->kern_classes.items[i].seconds, true);
    }
    for (size_t kind = 0; kind < GC_COUNT(face->marks); kind++)
        mend_classes(s, face->marks[kind].classes, true);
    for (uint32_t i = 0; i < face->contexts.count; i++) {
        const sfd_context *const context = &face->contexts.items[i];
        for (size_t side = 0; side < SFD_SIDES; side++) {
            mend_classes(s, context->classes[side], false);
            for (uint32_t j = 0; j < context->rules.count && context->format != SFD_BY_CLASS; j++)
                mend_classes(s, face->rules.items[context->rules.first + j].sides[side], false);
        }
    }
}

/* FontForge's dialogs show a name with its character after it, as in "one(1)", and may save that.
 */
static bool is_glyph_with_remark(const sfd_symbols *names, gc_bytes name)
{
    const uint8_t *const remark = memchr(name.data, '(', name.size);
    if (!remark)
        return false;

    const gc_bytes before = {name.data, (size_t)(remark - name.data)};
    return sfd_meaning_of(names, sfd_find_symbol(names, SFD_GLYPH_NAME, before)) != SFD_NONE;
}

void sfd_check_unknown_glyphs(sfd_linker *l)
{
    search s = {.l = l, .names = &l->face->names};

    for (uint32_t i = 0; i < s.names->dangling.count && sfd_is_whole(l); i++) {
        const sfd_dangling *const use = &s.names->dangling.items[i];
        const sfd_symbol *const symbol = &s.names->list.items[use->symbol];
        if (symbol->space == SFD_GLYPH_NAME && !symbol->is_declared && !symbol->is_explained &&
            !is_glyph_with_remark(s.names, symbol->name) && !sfd_excuse(&l->excuses.names))
            *GC_APPEND(l->arena, s.unknown) = *use;
    }
    if (s.unknown.count == 0)
        return;
    s.verdicts = gc_allocate(l->arena, s.names->list.count, sizeof *s.verdicts);
    find_widened_rules(&s);
    note_subtables(&s);
    const sfd_dangling *const uses = s.unknown.items;
    for (uint32_t first = 0, end = 0; first < s.unknown.count; first = end) {
        while (end < s.unknown.count && share_list(&uses[first], &uses[end]))
            end++;
        report(&s, &uses[first], end - first);
    }
    add_users(&s);
    mend(&s);
    gc_release(l->arena, s.unknown.items);
}
