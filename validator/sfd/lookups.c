/* Lookups, subtables, mark classes and anchor classes. Spec: "Font Header", from "lookups". */
#include <inttypes.h>

#include "sfd/blocks.h"
#include "sfd/layout.h"
#include "sfd/symbols.h"
#include "sfd/values.h"

/* A symbol's value has a bit for each of these, as one name may be declared twice. */
static const struct {
    sfd_lookup_type type;
    const char *name;
} lookup_types[] = {
    {SFD_SINGLE_SUB, "single substitution"},
    {SFD_MULTIPLE_SUB, "multiple substitution"},
    {SFD_ALTERNATE_SUB, "alternate substitution"},
    {SFD_LIGATURE_SUB, "ligature substitution"},
    {SFD_CONTEXT_SUB, "contextual substitution"},
    {SFD_CHAIN_SUB, "chaining substitution"},
    {SFD_REVERSE_SUB, "reverse chaining substitution"},
    {SFD_MAC_INDIC, "Mac rearrangement"},
    {SFD_MAC_CONTEXT, "Mac contextual substitution"},
    {SFD_MAC_INSERT, "Mac insertion"},
    {SFD_SINGLE_POS, "single positioning"},
    {SFD_PAIR_POS, "pair positioning"},
    {SFD_CURSIVE_POS, "cursive attachment"},
    {SFD_MARK_TO_BASE, "mark to base attachment"},
    {SFD_MARK_TO_LIGATURE, "mark to ligature attachment"},
    {SFD_MARK_TO_MARK, "mark to mark attachment"},
    {SFD_CONTEXT_POS, "contextual positioning"},
    {SFD_CHAIN_POS, "chaining positioning"},
    {SFD_MAC_KERN, "Mac kerning"},
};

#define ANY_TYPE UINT32_MAX

enum {
    USE_MARK_SET = 1 << 4
};

static uint32_t types_between(int64_t first, int64_t last)
{
    uint32_t types = 0;

    /* Unrolled, this folds to a few comparisons, which matters for every kerning pair. */
#pragma GCC unroll 32
    for (size_t i = 0; i < GC_COUNT(lookup_types); i++)
        types |= (uint32_t)(lookup_types[i].type >= first && lookup_types[i].type <= last) << i;
    return types;
}

static const char *name_of_types(uint32_t types)
{
    size_t i = 0;

    if (types == types_between(SFD_CURSIVE_POS, SFD_MARK_TO_MARK))
        return "cursive or mark attachment";
    while (i + 1 < GC_COUNT(lookup_types) && !(types >> i & 1))
        i++;
    return lookup_types[i].name;
}

static void declare_name(sfd_parser *p, sfd_space space, const char *kind, uint32_t types)
{
    const gc_bytes name = sfd_name(p);
    if (p->failed)
        return;
    const uint32_t index = sfd_symbol_for(p, space, name);
    if (sfd_declare(p, index, p->token, types))
        return;
    /* FontForge itself repeats anchor classes that are in no subtable, and nothing is lost. */
    if (space == SFD_ANCHOR_CLASS && sfd_peek(p) == '"' && gc_starts_with(sfd_rest(p), "\"\""))
        return;

    sfd_symbol *const symbol = &p->symbols.items[index];
    symbol->value |= types;
    symbol->is_repeated = true;
    gc_diagnostic *const diagnostic =
        sfd_report(p, RULE_SFD_DECLARATION_DUPLICATE, p->token, "a second %s is named \"%.*s\"",
                   kind, GC_QUOTE(name));
    sfd_relate(p, diagnostic, symbol->declared, "the first is here");
}

/* A name that stands on such a line was meant to be declared, so its uses are not faults. */
static void end_declarations(sfd_parser *p, gc_bytes line)
{
    if (sfd_end_line(p))
        return;
    if (p->face.damaged_count < SFD_DAMAGED_LINES_MAX)
        p->face.damaged_lines[p->face.damaged_count] = line;
    p->face.damaged_count++;
}

static uint32_t read_type(sfd_parser *p)
{
    const int32_t type = sfd_int32(p);
    const uint32_t bit = types_between(type, type);

    if (bit == 0 && !p->failed)
        sfd_report(p, RULE_SFD_VALUE_RANGE, p->token,
                   "%" PRId32 " is no type of lookup; expected 1 to 6, 8, 253 to 255, 257 to 264 "
                   "or 511",
                   type);
    return bit != 0 ? bit : ANY_TYPE;
}

static void read_flags(sfd_parser *p)
{
    const uint32_t flags = (uint32_t)sfd_integer(p, INT32_MIN, UINT32_MAX);
    const uint32_t mark_class = flags >> 8 & 0xFF;

    if (mark_class != 0)
        *GC_APPEND(p->arena, p->face.mark_uses) =
            (sfd_mark_use){p->token, SFD_MARK_CLASSES, mark_class};
    if (flags & USE_MARK_SET)
        *GC_APPEND(p->arena, p->face.mark_uses) =
            (sfd_mark_use){p->token, SFD_MARK_SETS, flags >> 16};
}

/* After the name: a default suffix or the mark of vertical kerning, then settings for autokerning.
 */
static void read_subtables(sfd_parser *p, uint32_t types)
{
    sfd_expect(p, '{');
    while (sfd_peek(p) == '"') {
        declare_name(p, SFD_SUBTABLE, "subtable", types);
        if (sfd_accept(p, '('))
            sfd_read_form(p, sfd_peek(p) == '"' ? "u)" : "i)");
        if (sfd_peek(p) == '[')
            sfd_read_form(p, "[i,i,i]");
    }
    sfd_expect(p, '}');
}

static void read_features(sfd_parser *p)
{
    sfd_expect(p, '[');
    while (sfd_more(p) && sfd_peek(p) != ']') {
        sfd_feature(p);
        sfd_expect(p, '(');
        while (sfd_peek(p) == '\'') {
            sfd_read_form(p, "t<");
            while (sfd_peek(p) == '\'')
                sfd_tag(p);
            sfd_expect(p, '>');
        }
        sfd_expect(p, ')');
    }
    sfd_expect(p, ']');
}

void sfd_read_lookup(sfd_parser *p)
{
    const gc_bytes line = sfd_rest(p);
    const uint32_t types = read_type(p);

    p->face.has_lookups = true;
    read_flags(p);
    sfd_integer(p, 0, 1);
    declare_name(p, SFD_LOOKUP, "lookup", types);
    read_subtables(p, types);
    read_features(p);
    end_declarations(p, line);
}

static sfd_symbol *use_subtable(sfd_parser *p, gc_bytes name, uint32_t types)
{
    sfd_symbol *const subtable = sfd_use_name(p, SFD_SUBTABLE, name);
    if (!subtable || (subtable->value & types))
        return subtable;

    gc_diagnostic *const diagnostic =
        sfd_report(p, RULE_SFD_SUBTABLE_TYPE, p->token,
                   "subtable \"%.*s\" is for %s, but this needs one for %s", GC_QUOTE(name),
                   name_of_types(subtable->value), name_of_types(types));
    sfd_relate(p, diagnostic, subtable->declared, "it is declared here");
    /* If the Lookup line is what is wrong, every further use of this kind would repeat the fault.
     */
    subtable->value |= types;
    return NULL;
}

void sfd_read_subtable(sfd_parser *p, sfd_lookup_type type)
{
    sfd_symbol *const subtable = use_subtable(p, sfd_name(p), types_between(type, type));

    /* A glyph can start many pairs, and stand for many ligatures. */
    if (type != SFD_PAIR_POS && type != SFD_LIGATURE_SUB)
        sfd_require_one_use(p, subtable, 1, p->token);
}

void sfd_fill_subtable(sfd_parser *p, sfd_lookup_type type, sfd_lookup_type also)
{
    const sfd_symbol *const subtable =
        use_subtable(p, sfd_name(p), types_between(type, type) | types_between(also, also));
    if (!subtable || subtable->is_repeated)
        return;

    const gc_bytes name = subtable->name;
    const uint32_t filler = sfd_symbol_for(p, SFD_FILLED_SUBTABLE, name);
    if (sfd_declare(p, filler, p->token, 0))
        return;
    gc_diagnostic *const diagnostic =
        sfd_report(p, RULE_SFD_SUBTABLE_REUSED, p->token, "subtable \"%.*s\" is already filled",
                   GC_QUOTE(name));
    sfd_relate(p, diagnostic, p->symbols.items[filler].declared, "by this block");
}

void sfd_read_nested_lookup(sfd_parser *p, sfd_lookup_type caller)
{
    const bool positions = caller >= SFD_SINGLE_POS;
    const uint32_t table = positions ? types_between(SFD_SINGLE_POS, SFD_MAC_KERN)
                                     : types_between(SFD_SINGLE_SUB, SFD_MAC_INSERT);
    sfd_symbol *const lookup = sfd_use_name(p, SFD_LOOKUP, sfd_name(p));
    if (!lookup || caller == 0 || (lookup->value & table))
        return;

    gc_diagnostic *const diagnostic =
        sfd_report(p, RULE_SFD_LOOKUP_TYPE, p->token,
                   "lookup \"%.*s\" is for %s; expected one that %s", GC_QUOTE(lookup->name),
                   name_of_types(lookup->value), positions ? "positions" : "substitutes");
    sfd_relate(p, diagnostic, lookup->declared, "it is declared here");
    lookup->value |= table;
}

/* Mark class 0 is counted but has no line; mark set 0 has one. */
void sfd_read_mark_groups(sfd_parser *p)
{
    const sfd_mark_kind kind = (sfd_mark_kind)p->keyword->argument;
    sfd_count count = sfd_read_count(p, 0, kind == SFD_MARK_CLASSES ? 256 : UINT16_MAX + 1);
    const int64_t unlisted = kind == SFD_MARK_CLASSES && count.value > 0;
    int64_t found = unlisted;

    for (; sfd_next_line(p, SFD_STATEMENT); found++) {
        if (sfd_peek(p) != '"' && (found >= count.value || sfd_looks_like_keyword(p))) {
            sfd_hold_line(p);
            break;
        }
        sfd_string(p);
        sfd_use_glyph_names(p, sfd_counted(p, true));
    }
    if (p->cursor.held)
        sfd_check_count(p, count, found,
                        kind == SFD_MARK_CLASSES ? "mark classes (with class 0)" : "mark sets");
    if (found > count.value)
        count.value = found;
    p->face.marks[kind] = count;
}

void sfd_read_anchor_classes(sfd_parser *p)
{
    const gc_bytes line = sfd_rest(p);

    p->face.has_anchor_classes = true;
    while (sfd_more(p)) {
        declare_name(p, SFD_ANCHOR_CLASS, "anchor class", 0);
        const gc_bytes subtable = sfd_peek(p) == '"' ? sfd_name(p) : gc_bytes_of("");
        if (subtable.size > 0)
            use_subtable(p, subtable, types_between(SFD_CURSIVE_POS, SFD_MARK_TO_MARK));
        if (sfd_next_is_number(p))
            sfd_int32(p);
    }
    end_declarations(p, line);
}

/* A name, a feature (0 for none), and then flags, a script index, a merge group and a type. */
void sfd_read_old_anchor_classes(sfd_parser *p)
{
    const gc_bytes line = sfd_rest(p);

    p->face.has_anchor_classes = true;
    while (sfd_more(p)) {
        declare_name(p, SFD_ANCHOR_CLASS, "anchor class", 0);
        if (sfd_more(p) && sfd_peek(p) != '"')
            sfd_bare_tag(p);
        for (size_t i = 0; i < 4 && sfd_next_is_number(p); i++) {
            if (i == 1)
                sfd_read_script_index(p);
            else
                sfd_int32(p);
        }
    }
    end_declarations(p, line);
}
