/* Names and numbers that are used but not declared. All uses of one are a single fault. */
#include <inttypes.h>
#include <stdio.h>

#include "core/suggest.h"
#include "sfd/crossrefs.h"
#include "sfd/lines.h"
#include "sfd/symbols.h"

enum {
    /* For a whole font: a million unknown names must not each be held against every glyph. */
    SEARCH_WORK_MAX = 1 << 25,
    NOTE_MAX = 160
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

static bool stands_on_damaged_line(sfd_parser *p, gc_bytes name)
{
    if (p->face.damaged_count > SFD_DAMAGED_LINES_MAX)
        return true;
    for (uint32_t i = 0; i < p->face.damaged_count; i++) {
        const gc_bytes line = p->face.damaged_lines[i];
        /* An encoded name cannot be found by its bytes. */
        if (memchr(line.data, '+', line.size))
            return true;
        for (size_t at = 0; gc_has(line, at, name.size); at++) {
            p->search_work += name.size + 1;
            if (p->search_work > SEARCH_WORK_MAX || gc_equal(gc_slice(line, at, name.size), name))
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

static void suggest(sfd_parser *p, const sfd_symbol *symbol, char note[NOTE_MAX])
{
    gc_suggestion suggestion = gc_suggest_for(symbol->name);

    for (uint32_t i = p->face.first_symbol; i < p->symbols.count; i++) {
        const sfd_symbol *const other = &p->symbols.items[i];
        if (p->suggestion_work + ++suggestion.work > SEARCH_WORK_MAX) {
            suggestion.best.size = 0;
            break;
        }
        if (other->is_declared && other->space == symbol->space)
            gc_consider(&suggestion, other->name);
    }
    p->suggestion_work += suggestion.work;
    if (suggestion.best.size > 0)
        (void)snprintf(note, NOTE_MAX, "; did you mean \"%.*s\"?", GC_QUOTE(suggestion.best));
}

static gc_diagnostic *report_name(sfd_parser *p, const sfd_dangling *use, const char *uses)
{
    const sfd_symbol *const symbol = &p->symbols.items[use->symbol];
    const sfd_space space = sfd_space_of(symbol);
    const gc_rule_id rule = named_spaces[space].rule;
    char note[NOTE_MAX] = "";

    if (!symbol->is_declared && !names_code_point(symbol->name) &&
        gc_would_keep(&p->job->diagnostics, rule))
        suggest(p, symbol, note);
    gc_diagnostic *const diagnostic = sfd_report_in(
        p, use->glyph, rule, use->first, "%s \"%.*s\" %s%s%s", named_spaces[space].kind,
        GC_QUOTE(symbol->name),
        symbol->is_declared ? "is used before it is declared" : named_spaces[space].verdict, uses,
        note);
    if (symbol->is_declared)
        sfd_relate(p, diagnostic, symbol->declared, "it is declared here");
    return diagnostic;
}

static gc_diagnostic *report_number(sfd_parser *p, const sfd_dangling *use, const char *uses)
{
    const sfd_symbol *const symbol = &p->symbols.items[use->symbol];
    const gc_rule_id rule = (gc_rule_id)symbol->value;
    const int32_t number = sfd_first_number(symbol);
    const char *const named =
        sfd_space_of(symbol) == SFD_MISSING_SLOT ? "the glyph in slot" : "glyph";

    if (sfd_space_of(symbol) == SFD_MISSING_BITMAP)
        return sfd_report_in(p, use->glyph, rule, use->first,
                             "this names glyph %" PRId32 ", which has no bitmap in the strike%s",
                             number, uses);
    if (use->glyph == SFD_NONE)
        return sfd_report(p, rule, use->first, "this names %s %" PRId32 ", which does not exist%s",
                          named, number, uses);
    return sfd_report_in(
        p, use->glyph, rule, use->first, "glyph \"%.*s\" %s %s %" PRId32 ", which does not exist%s",
        GC_QUOTE(sfd_glyph_name(p, use->glyph)),
        rule == RULE_SFD_KERN_TARGET ? "kerns with" : "refers to", named, number, uses);
}

/* `said` has a bit for each space that was reported as missing altogether. */
static bool is_fault(sfd_parser *p, const sfd_symbol *symbol, uint32_t *said)
{
    const sfd_space space = sfd_space_of(symbol);
    sfd_face *const face = &p->face;

    switch (space) {
    case SFD_GLYPH_NAME:
        return !symbol->is_declared && sfd_is_whole(p) && !sfd_excuse(&face->lost_names);
    case SFD_MISSING_BITMAP:
        return sfd_is_whole(p) && !sfd_excuse(&p->strikes.lost_bitmaps);
    case SFD_MISSING_GID:
    case SFD_MISSING_SLOT:
        return sfd_is_whole(p);
    default:
        break;
    }
    /* Layout is declared in the header, so a cut among the glyphs takes none of it. */
    if (p->is_autosave || (p->is_incomplete && face->glyphs.count == 0) ||
        stands_on_damaged_line(p, symbol->name))
        return false;
    const bool has_any = space == SFD_ANCHOR_CLASS ? face->has_anchor_classes : face->has_lookups;
    const bool was_said = *said >> space & 1;
    *said |= (uint32_t)!has_any << space;
    return !was_said;
}

static void check_mark_uses(sfd_parser *p)
{
    bool said[2] = {false};

    for (uint32_t i = 0; i < p->face.mark_uses.count; i++) {
        const sfd_mark_use *const use = &p->face.mark_uses.items[i];
        const sfd_count declared = p->face.marks[use->kind];
        if (use->index < declared.value || said[use->kind])
            continue;
        said[use->kind] = declared.span.length == 0;
        gc_diagnostic *const diagnostic =
            sfd_report(p, RULE_SFD_MARK_CLASS_UNDECLARED, use->span,
                       "these flags choose mark %s %" PRIu32
                       ", but they are numbered from 0, and their count is %" PRId64,
                       use->kind == SFD_MARK_CLASSES ? "class" : "set", use->index, declared.value);
        sfd_relate(p, diagnostic, declared.span, "their number is given here");
    }
}

void sfd_check_dangling(sfd_parser *p)
{
    uint32_t said = 0;

    for (uint32_t i = 0; i < p->face.dangling.count; i++) {
        const sfd_dangling *const use = &p->face.dangling.items[i];
        const sfd_symbol *const symbol = &p->symbols.items[use->symbol];
        if (!is_fault(p, symbol, &said))
            continue;
        char uses[sizeof " (used 4294967295 times)"] = "";
        if (use->uses > 1)
            (void)snprintf(uses, sizeof uses, " (used %" PRIu32 " times)", use->uses);
        gc_diagnostic *const diagnostic = (size_t)sfd_space_of(symbol) < GC_COUNT(named_spaces)
                                              ? report_name(p, use, uses)
                                              : report_number(p, use, uses);
        sfd_relate(p, diagnostic, use->second, "it is next used here");
    }
    if (sfd_is_whole(p))
        check_mark_uses(p);
}
