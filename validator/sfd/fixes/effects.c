/*
 * The effects are worked out from the edits themselves, so they cannot differ from what is done.
 * A whole line is named by its keyword, and a part of a line by the rule. What neither table lists
 * is a "line" or a "value".
 */
#include "sfd/fixes/effects.h"

#include "sfd/text/lines.h"

enum {
    VALUE_SHOWN_MAX = 80
};

typedef struct line_kind {
    const char *prefix;
    gc_noun what;
    bool is_list; /* of items that each have one quoted name */
} line_kind;

static const line_kind line_kinds[] = {
    {"Kerns", GC_NOUN("kerning pair"), true},
    {"VKerns", GC_NOUN("kerning pair"), true},
    {"PairPos", GC_NOUN("pair positioning"), false},
    {"Position", GC_NOUN("single positioning"), false},
    {"Substitution", GC_NOUN("single substitution"), false},
    {"MultipleSubs", GC_NOUN("multiple substitution"), false},
    {"AlternateSubs", {"set of alternates", "sets of alternates"}, false},
    {"Ligature", GC_NOUN("ligature"), false},
    {"AnchorPoint:", GC_NOUN("anchor point"), false},
    {"Refer:", GC_NOUN("reference"), false},
    {"Ref:", GC_NOUN("reference"), false},
    {"BDFChar:", GC_NOUN("bitmap"), false},
    {"BDFRefChar:", GC_NOUN("bitmap reference"), false},
    {"DupEnc:", GC_NOUN("further encoding slot"), false},
    {"SeqLookup:", {"lookup call of a contextual rule", "lookup calls of contextual rules"}, false},
};

typedef struct rule_kind {
    gc_rule_id rule;
    bool is_block; /* the lines of one edit are one such thing, whatever their keywords */
    gc_noun what;
} rule_kind;

static const rule_kind rule_kinds[] = {
    {RULE_SFD_KEYWORD_UNKNOWN, false, GC_NOUN("unknown keyword")},
    {RULE_SFD_KEYWORD_STOPS, false, GC_NOUN("unknown keyword")},
    {RULE_SFD_BLOCK_UNCLOSED, false, GC_NOUN("end marker")},
    {RULE_SFD_SFDIR_PROPS_UNENDED, false, GC_NOUN("end marker")},
    {RULE_SFD_SPIRO_END, false, GC_NOUN("closing Spiro point")},
    {RULE_SFD_STRING_LENGTH, false, GC_NOUN("length")},
    {RULE_SFD_VALUE_RANGE, false, GC_NOUN("encoding slot")},
    {RULE_SFD_SLOT_CODE, false, GC_NOUN("encoding slot")},
    {RULE_SFD_COUNT, false, GC_NOUN("count")},
    {RULE_SFD_INSTRUCTION_UNKNOWN, false, GC_NOUN("TrueType instruction")},
    {RULE_SFD_HISTORY_LEAKS, true, {"undo history", "undo histories"}},
    {RULE_SFD_GLYPH_NAME_SPACE, false, GC_NOUN("glyph name")},
    {RULE_SFD_GLYPH_UNKNOWN, false, {"use of a glyph name", "uses of glyph names"}},
    {RULE_SFD_REFER_TARGET, false, GC_NOUN("reference target")},
    {RULE_SFD_REFER_OMITTED, false, GC_NOUN("reference target")},
    {RULE_SFD_REFER_WRONG_GLYPH, false, GC_NOUN("reference target")},
    {RULE_SFD_REFER_METRICS, false, GC_NOUN("advance width")},
    {RULE_SFD_WIDTH_NEGATIVE, false, GC_NOUN("advance width")},
    {RULE_SFD_SUBTABLE_UNDECLARED, false, {"use of a subtable name", "uses of subtable names"}},
    {RULE_SFD_LOOKUP_UNDECLARED, false, {"use of a lookup name", "uses of lookup names"}},
    {RULE_SFD_ANCHOR_CLASS_UNDECLARED, false, {"anchor point's class", "anchor points' classes"}},
    {RULE_SFD_FONT_NAME, false, GC_NOUN("font name")},
    {RULE_SFD_NAME_MISMATCH, false, GC_NOUN("font name")},
    {RULE_SFD_METRICS_SIGN, false, GC_NOUN("line metric")},
    {RULE_SFD_METRICS_OFFSET, false, GC_NOUN("offset flag")},
    {RULE_SFD_METRICS_ZERO, false, GC_NOUN("offset flag")},
    {RULE_SFD_COUNTER_MASK, true, {"line of counter masks", "lines of counter masks"}},
    {RULE_SFD_OS2_VERSION, false, GC_NOUN("OS/2 version")},
    {RULE_SFD_GASP, false, GC_NOUN("gasp size")},
    {RULE_SFD_GLYPH_BLANK, false, GC_NOUN("width flag")},
    {RULE_SFD_VARIATION_SELECTOR, false, GC_NOUN("variation selector")},
    {RULE_SFD_CONTOUR_POINT, true, GC_NOUN("one-point contour")},
    {RULE_SFD_SCRIPT_DEFAULT, false, GC_NOUN("default language")},
};

typedef struct description {
    gc_arena *arena;
    gc_diagnostic *diagnostic;
    rule_kind kind;
} description;

static void add(const description *d, gc_action action, gc_noun what, uint64_t count)
{
    gc_add_effect(d->arena, &d->diagnostic->effects,
                  (gc_effect){.action = action, .what = what, .count = count});
}

static uint64_t count_quoted(gc_bytes text)
{
    uint64_t quotes = 0;

    for (size_t i = 0; i < text.size; i++)
        quotes += text.data[i] == '"';
    return quotes > 2 ? quotes / 2 : 1;
}

static const line_kind *kind_of_line(gc_bytes line)
{
    while (sfd_is_blank(gc_u8(line, 0)))
        line = gc_slice(line, 1, SIZE_MAX);
    for (size_t i = 0; i < GC_COUNT(line_kinds); i++)
        if (gc_equal_folded(gc_slice(line, 0, strlen(line_kinds[i].prefix)),
                            gc_bytes_of(line_kinds[i].prefix)))
            return &line_kinds[i];
    return NULL;
}

/* Lines without a known keyword are the data of the one before them, if there is one. */
static void describe_deleted_lines(const description *d, gc_bytes text)
{
    const uint8_t *const end = text.data + text.size;
    bool has_keyword = false;

    if (d->kind.is_block) {
        add(d, GC_DELETES, d->kind.what, 1);
        return;
    }
    for (const uint8_t *at = text.data; at < end;) {
        const gc_bytes line = {at, (size_t)(sfd_find_line_end(at, end) - at)};
        const line_kind *const kind = kind_of_line(line);
        if (kind)
            add(d, GC_DELETES, kind->what, kind->is_list ? count_quoted(line) : 1);
        else if (!has_keyword)
            add(d, GC_DELETES, (gc_noun)GC_NOUN("line"), 1);
        has_keyword |= kind != NULL;
        at = sfd_after_line_end(at + line.size, end);
    }
}

static void describe_change(const description *d, gc_bytes from, gc_bytes to)
{
    char values[2][VALUE_SHOWN_MAX + 1] = {{0}};
    gc_effect effect = {.action = GC_CHANGES, .what = d->kind.what, .count = 1};

    if (from.size <= VALUE_SHOWN_MAX && to.size <= VALUE_SHOWN_MAX) {
        effect.from = memcpy(values[0], from.data, from.size);
        effect.to = memcpy(values[1], to.data, to.size);
    }
    gc_add_effect(d->arena, &d->diagnostic->effects, effect);
}

/* The length of a class follows the names that are changed in it, and is nothing of the font. */
static bool is_class_length(const description *d, gc_bytes from, gc_bytes to)
{
    return d->diagnostic->rule == RULE_SFD_GLYPH_UNKNOWN && gc_is_digit(gc_u8(from, 0)) &&
           gc_is_digit(gc_u8(to, 0)) && d->diagnostic->edit_count > 1;
}

static void describe_edit(const description *d, gc_bytes file, const gc_edit *edit)
{
    const gc_rule_id rule = d->diagnostic->rule;
    const gc_bytes old = gc_slice(file, edit->span.offset, edit->span.length);

    if (old.size == 0)
        add(d, GC_ADDS, d->kind.what, 1);
    else if (edit->text.size == 0 && gc_is_line_end(old.data[old.size - 1]))
        describe_deleted_lines(d, old);
    else if (edit->text.size == 0)
        add(d, GC_DELETES,
            rule == RULE_SFD_KERN_TARGET || rule == RULE_SFD_SUBTABLE_UNDECLARED
                ? line_kinds[0].what
                : d->kind.what,
            1);
    else if (!is_class_length(d, old, edit->text))
        describe_change(d, old, edit->text);
}

void sfd_describe_fix(gc_diagnostics *list, gc_diagnostic *diagnostic)
{
    description d = {list->arena, diagnostic, {.what = GC_NOUN("value")}};

    for (size_t i = 0; i < GC_COUNT(rule_kinds); i++)
        if (rule_kinds[i].rule == diagnostic->rule)
            d.kind = rule_kinds[i];
    for (uint32_t i = 0; i < diagnostic->edit_count; i++) {
        const gc_edit *const edit = &diagnostic->edits[i];
        describe_edit(&d, list->sources.items[edit->span.source].bytes, edit);
    }
}
