/* Layout names that are used but not declared. All uses of one are a single fault. */

#include "sfd/link/checks.h"
#include "sfd/link/suggestions.h"
#include "sfd/text/edits.h"

enum {
    /* For a whole font: a million unknown names must not each be sought on every damaged line. */
    SEARCH_WORK_MAX = 1 << 25
};

static const struct {
    gc_rule_id rule;
    const char *kind, *verdict;
} named_spaces[] = {
    [SFD_SUBTABLE] = {RULE_SFD_SUBTABLE_UNDECLARED, "subtable", "is on no Lookup line"},
    [SFD_LOOKUP] = {RULE_SFD_LOOKUP_UNDECLARED, "lookup", "is on no Lookup line"},
    [SFD_ANCHOR_CLASS] = {RULE_SFD_ANCHOR_CLASS_UNDECLARED, "anchor class",
                          "is not declared in the header"},
};

typedef struct search {
    sfd_linker *l;
    uint32_t *diagnostics, *meant; /* by symbol: a number and a symbol, or 0 */
    uint64_t line_work;
    sfd_suggester suggester;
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
            /* Most places differ in the first byte, and are passed over at once. */
            const uint8_t *const start =
                name.size > 0 ? memchr(line.data + at, name.data[0], line.size - at) : line.data;
            const size_t next = start ? (size_t)(start - line.data) : line.size;
            s->line_work += (next - at + 1) * (name.size + 1);
            at = next;
            if (s->line_work > SEARCH_WORK_MAX || gc_equal(gc_slice(line, at, name.size), name))
                return true;
        }
    }
    return false;
}

static void report_name(search *s, const sfd_dangling *use, const sfd_symbol *symbol)
{
    gc_diagnostics *const list = s->l->list;
    const uint32_t space = symbol->space;
    gc_diagnostic *const diagnostic = sfd_report_in(
        s->l, use->first.glyph, named_spaces[space].rule, use->first.span, "%s \"%.*s\" %s",
        named_spaces[space].kind, GC_QUOTE(symbol->name),
        symbol->is_declared ? "is used before it is declared" : named_spaces[space].verdict);

    gc_add_subject_name(list, diagnostic, symbol->name);
    gc_set_uses(list, diagnostic, use->uses);
    if (symbol->is_declared) {
        sfd_relate(list, diagnostic, symbol->declared, "it is declared here");
    } else if (diagnostic) {
        const sfd_symbols *const names = &s->l->face->names;
        s->diagnostics[use->symbol] = sfd_number_of(diagnostic);
        s->meant[use->symbol] = sfd_suggest(&s->suggester, names, symbol);
        gc_set_suggestion(list, diagnostic, sfd_name_of(names, s->meant[use->symbol]));
    }
    sfd_relate(list, diagnostic, use->second, "it is next used here");
}

static bool is_fault(search *s, const sfd_symbol *symbol)
{
    sfd_linker *const l = s->l;
    const sfd_face *const face = l->face;

    if (symbol->space == SFD_GLYPH_NAME || symbol->is_explained)
        return false;
    /* Layout is declared in the header, so a cut among the glyphs takes none of it. */
    if (l->font->is_autosave || (face->lost.rest && face->glyphs.count == 0) ||
        stands_on_damaged_line(s, symbol->name))
        return false;
    const uint32_t declared =
        symbol->space == SFD_ANCHOR_CLASS ? face->anchor_classes.count : face->lookups.count;
    const bool was_said = s->said >> symbol->space & 1;
    s->said |=
        (uint32_t)(declared == 0 && gc_is_unsuppressed(l->list, named_spaces[symbol->space].rule))
        << symbol->space;
    return !was_said;
}

/* Gives each use the name that was meant. An anchor point of no class at all can only go. */
static void mend_names(const search *s)
{
    const sfd_face *const face = s->l->face;
    gc_diagnostics *const list = s->l->list;

    for (uint32_t i = 0; i < face->early_uses.count; i++) {
        const sfd_mention *const use = &face->early_uses.items[i];
        const sfd_symbol *const meant = &face->names.list.items[s->meant[use->name]];
        gc_diagnostic *const diagnostic = sfd_diagnostic_numbered(list, s->diagnostics[use->name]);
        if (meant->is_declared)
            gc_add_edit(list, diagnostic, GC_FIX_UNSAFE, use->span,
                        sfd_text_at(list, meant->declared));
        else if (face->names.list.items[use->name].space == SFD_ANCHOR_CLASS &&
                 face->anchor_classes.count > 0)
            sfd_delete_lines(list, diagnostic, GC_FIX_UNSAFE, use->span);
    }
}

/* The fault of a subtable that is not declared, and is no slip for another; or NULL. */
static gc_diagnostic *fault_past_mending(const search *s, uint32_t subtable)
{
    return s->meant[subtable] == 0 ? sfd_diagnostic_numbered(s->l->list, s->diagnostics[subtable])
                                   : NULL;
}

static void drop_data_of_no_subtable(const search *s)
{
    const sfd_face *const face = s->l->face;

    for (uint32_t i = 0; i < face->entries.count; i++) {
        const sfd_entry *const entry = &face->entries.items[i];
        sfd_delete_lines(s->l->list, fault_past_mending(s, entry->subtable), GC_FIX_UNSAFE,
                         entry->line);
    }
    for (uint32_t i = 0; i < face->kerns.count; i++) {
        const sfd_kern *const kern = &face->kerns.items[i];
        sfd_drop_kern(s->l, fault_past_mending(s, kern->subtable), kern);
    }
}

static void add_user(const search *s, uint32_t symbol, uint32_t glyph)
{
    sfd_add_user(s->l, sfd_diagnostic_numbered(s->l->list, s->diagnostics[symbol]), glyph);
}

static void add_users(const search *s)
{
    const sfd_face *const face = s->l->face;

    for (uint32_t i = 0; i < face->kerns.count; i++)
        add_user(s, face->kerns.items[i].subtable, face->kerns.items[i].glyph);
    for (uint32_t i = 0; i < face->entries.count; i++)
        add_user(s, face->entries.items[i].subtable, face->entries.items[i].glyph);
    for (uint32_t i = 0; i < face->anchors.count; i++)
        add_user(s, face->anchors.items[i].name, face->anchors.items[i].glyph);
}

void sfd_check_undeclared(sfd_linker *l)
{
    const sfd_symbols *const names = &l->face->names;
    search s = {.l = l};

    if (l->face->early_uses.count == 0)
        return;
    s.diagnostics = gc_allocate(l->arena, names->list.count, sizeof *s.diagnostics);
    s.meant = gc_allocate(l->arena, names->list.count, sizeof *s.meant);
    for (uint32_t i = 0; i < l->face->lost.declarations.count; i++) {
        const gc_bytes line = l->face->lost.declarations.items[i];
        s.has_encoded_line |= memchr(line.data, '+', line.size) != NULL;
    }
    for (uint32_t i = 0; i < names->dangling.count; i++) {
        const sfd_dangling *const use = &names->dangling.items[i];
        if (is_fault(&s, &names->list.items[use->symbol]))
            report_name(&s, use, &names->list.items[use->symbol]);
    }
    add_users(&s);
    mend_names(&s);
    drop_data_of_no_subtable(&s);
}
