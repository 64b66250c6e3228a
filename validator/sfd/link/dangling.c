/* Names and numbers that are used but not declared. All uses of one are a single fault. */
#include <inttypes.h>

#include "core/suggest.h"
#include "sfd/link/checks.h"
#include "sfd/text/lines.h"

enum {
    /* For a whole font: a million unknown names must not each be held against every glyph. */
    SEARCH_WORK_MAX = 1 << 25
};

static const struct {
    gc_rule_id rule;
    const char *kind, *verdict;
} named_spaces[] = {
    [SFD_GLYPH_NAME] = {RULE_SFD_GLYPH_UNKNOWN, "glyph", "does not exist"},
    [SFD_SUBTABLE] = {RULE_SFD_SUBTABLE_UNDECLARED, "subtable", "is on no Lookup line"},
    [SFD_LOOKUP] = {RULE_SFD_LOOKUP_UNDECLARED, "lookup", "is on no Lookup line"},
    [SFD_ANCHOR_CLASS] = {RULE_SFD_ANCHOR_CLASS_UNDECLARED, "anchor class",
                          "is not declared in the header"},
};

typedef struct search {
    sfd_linker *l;
    uint64_t line_work, suggestion_work;
    bool has_encoded_line; /* a damaged one, on which a name cannot be found by its bytes */
    uint32_t said;         /* a bit for each space that was reported as missing altogether */
} search;

/* A name that stands on such a line was meant to be declared, so its uses are not faults. */
static bool stands_on_damaged_line(search *s, gc_bytes name)
{
    const sfd_losses *const lost = &s->l->face->lost;

    if (lost->header || s->has_encoded_line)
        return true;
    for (uint32_t i = 0; i < lost->declarations.count; i++) {
        const gc_bytes line = lost->declarations.items[i];
        if (++s->line_work > SEARCH_WORK_MAX)
            return true;
        for (size_t at = 0; gc_has(line, at, name.size); at++) {
            s->line_work += name.size + 1;
            if (s->line_work > SEARCH_WORK_MAX || gc_equal(gc_slice(line, at, name.size), name))
                return true;
        }
    }
    return false;
}

/* uni0234 is one letter from uni0230, but another character and no misspelling. */
static bool names_code_point(gc_bytes name)
{
    size_t at = gc_starts_with(name, "uni") ? 3 : 1;
    const size_t first = at;

    while (sfd_is_digit(gc_u8(name, at)) || (gc_u8(name, at) >= 'A' && gc_u8(name, at) <= 'F'))
        at++;
    return gc_u8(name, 0) == 'u' && at == name.size && at - first >= 4;
}

static gc_bytes suggest(search *s, const sfd_symbol *symbol)
{
    const sfd_symbols *const names = &s->l->face->names;
    gc_suggestion suggestion = gc_suggest_for(symbol->name);

    for (uint32_t i = 1; i < names->list.count; i++) {
        const sfd_symbol *const other = &names->list.items[i];
        if (s->suggestion_work + ++suggestion.work > SEARCH_WORK_MAX) {
            suggestion.best.size = 0;
            break;
        }
        if (other->is_declared && other->space == symbol->space)
            gc_consider(&suggestion, other->name);
    }
    s->suggestion_work += suggestion.work;
    return suggestion.best;
}

static void report_name(search *s, const sfd_dangling *use, const sfd_symbol *symbol)
{
    gc_diagnostics *const list = s->l->list;
    const uint32_t space = symbol->space;
    gc_diagnostic *const diagnostic = sfd_report_in(
        s->l, use->first.glyph, named_spaces[space].rule, use->first.span, "%s \"%.*s\" %s",
        named_spaces[space].kind, GC_QUOTE(symbol->name),
        symbol->is_declared ? "is used before it is declared" : named_spaces[space].verdict);

    gc_set_uses(list, diagnostic, use->uses);
    if (symbol->is_declared)
        sfd_relate(list, diagnostic, symbol->declared, "it is declared here");
    else if (diagnostic && !names_code_point(symbol->name))
        gc_set_suggestion(list, diagnostic, suggest(s, symbol));
    sfd_relate(list, diagnostic, use->second, "it is next used here");
}

static bool is_fault(search *s, const sfd_symbol *symbol)
{
    sfd_linker *const l = s->l;
    const sfd_face *const face = l->face;

    if (symbol->space == SFD_GLYPH_NAME)
        return !symbol->is_declared && sfd_is_whole(l) && !sfd_excuse(&l->excuses.names);
    /* Layout is declared in the header, so a cut among the glyphs takes none of it. */
    if (l->font->is_autosave || (face->lost.rest && face->glyphs.count == 0) ||
        stands_on_damaged_line(s, symbol->name))
        return false;
    const uint32_t declared =
        symbol->space == SFD_ANCHOR_CLASS ? face->anchor_classes.count : face->lookups.count;
    const bool was_said = s->said >> symbol->space & 1;
    s->said |= (uint32_t)(declared == 0) << symbol->space;
    return !was_said;
}

static void check_names(sfd_linker *l)
{
    const sfd_symbols *const names = &l->face->names;
    search s = {.l = l};

    for (uint32_t i = 0; i < l->face->lost.declarations.count; i++) {
        const gc_bytes line = l->face->lost.declarations.items[i];
        s.has_encoded_line |= memchr(line.data, '+', line.size) != NULL;
    }
    for (uint32_t i = 0; i < names->dangling.count; i++) {
        const sfd_dangling *const use = &names->dangling.items[i];
        if (is_fault(&s, &names->list.items[use->symbol]))
            report_name(&s, use, &names->list.items[use->symbol]);
    }
}

static gc_diagnostic *report_number(sfd_linker *l, sfd_use use, const sfd_symbol *symbol)
{
    const gc_rule_id rule = (gc_rule_id)symbol->value;
    const int32_t number = sfd_first_number(symbol);
    const char *const named = symbol->space == SFD_MISSING_SLOT ? "the glyph in slot" : "glyph";

    if (symbol->space == SFD_MISSING_BITMAP)
        return sfd_report_in(l, use.glyph, rule, use.span,
                             "this names glyph %" PRId32 ", which has no bitmap in the strike",
                             number);
    if (use.glyph == SFD_NONE)
        return sfd_report_in(l, SFD_NONE, rule, use.span,
                             "this names %s %" PRId32 ", which does not exist", named, number);
    return sfd_report_in(l, use.glyph, rule, use.span,
                         "glyph \"%.*s\" %s %s %" PRId32 ", which does not exist",
                         GC_QUOTE(sfd_glyph_name(l->face, use.glyph)),
                         rule == RULE_SFD_KERN_TARGET ? "kerns with" : "refers to", named, number);
}

static void check_numbers(sfd_linker *l)
{
    for (uint32_t i = 0; i < l->numbers.dangling.count; i++) {
        const sfd_dangling *const use = &l->numbers.dangling.items[i];
        const sfd_symbol *const symbol = &l->numbers.list.items[use->symbol];
        if (symbol->space == SFD_MISSING_BITMAP && sfd_excuse(&l->excuses.bitmaps))
            continue;
        gc_diagnostic *const diagnostic = report_number(l, use->first, symbol);
        gc_set_uses(l->list, diagnostic, use->uses);
        sfd_relate(l->list, diagnostic, use->second, "it is next used here");
    }
}

void sfd_check_dangling(sfd_linker *l)
{
    check_names(l);
    if (sfd_is_whole(l))
        check_numbers(l);
}
