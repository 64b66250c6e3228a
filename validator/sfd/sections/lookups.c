/* Lookups, subtables, mark classes and anchor classes. Spec: "Font Header", from "lookups". */
#include <inttypes.h>

#include "sfd/sections/counts.h"
#include "sfd/sections/forms.h"
#include "sfd/sections/names.h"
#include "sfd/sections/readers.h"
#include "sfd/sections/subtables.h"
#include "sfd/sections/version1.h"
#include "sfd/sections/walk.h"
#include "sfd/text/spacing.h"

/* Gives the symbol, or 0 if the name could not be read. The first declaration of a name stands. */
static uint32_t declare_name(const sfd_reader *r, sfd_space space, uint32_t index)
{
    sfd_symbols *const names = &r->at->face->names;
    const gc_bytes name = sfd_name(r->in);

    if (r->in->failed)
        return 0;
    sfd_mark_name(r, space);
    const uint32_t symbol = sfd_symbol_for(names, space, name);
    if (name.size == 0 && space != SFD_LOOKUP)
        gc_set_remedy(sfd_report(r->log, RULE_SFD_LIST_CUT, r->in->token,
                                 "FontForge ends the list at this empty name"),
                      "Give it a name.");
    sfd_declare(names, symbol, r->in->token, index);
    return symbol;
}

/* A name that stands on such a line was meant to be declared, so its uses are not faults. */
static void end_declarations(const sfd_reader *r, gc_bytes line)
{
    if (!sfd_end_line(r->in) && r->log->last_error_is_unsuppressed)
        *SFD_NOTE(r, lost.declarations) = line;
}

static sfd_lookup_type read_type(const sfd_reader *r)
{
    const int32_t type = sfd_int32(r->in);
    const bool is_known = sfd_types_between(type, type) != 0;

    if (!is_known && !r->in->failed)
        sfd_report(r->log, RULE_SFD_VALUE_RANGE, r->in->token,
                   "%" PRId32 " is no type of lookup; expected 1 to 6, 8, 253 to 255, 257 to 264 "
                   "or 511",
                   type);
    return (sfd_lookup_type)(is_known ? type : 0);
}

/* A default suffix or the mark of vertical kerning, then autokerning's settings. */
static void read_subtable_settings(const sfd_reader *r, sfd_subtable *subtable)
{
    sfd_scanner *const in = r->in;

    if (sfd_peek(in) == '(' || sfd_peek(in) == '[')
        sfd_forbid_tab(in);
    if (sfd_accept(in, '(')) {
        if (sfd_peek(in) == '"') {
            SFD_FIELDS(in, "suffix");
            sfd_string(in);
            sfd_read_form(r, "_)");
        } else {
            sfd_forbid_gap(in);
            SFD_FIELDS(in, "vertical");
            subtable->is_vertical = sfd_integer(in, 0, 9) != 0;
            sfd_read_form(r, "!)");
        }
        if (sfd_peek(in) == '[')
            sfd_forbid_gap(in);
    }
    if (!sfd_accept(in, '['))
        return;
    SFD_FIELDS(in, "separation", "least_kern", "kerning_flags");
    sfd_read_form(r, "i!,i!,!");
    sfd_integer(in, 0, 9);
    sfd_read_form(r, "!]");
}

static void read_subtables(const sfd_reader *r)
{
    const sfd_face *const face = r->at->face;

    sfd_forbid_tab(r->in);
    sfd_expect(r->in, '{');
    sfd_open_list(r->in, "subtables");
    while (sfd_peek(r->in) == '"') {
        SFD_ITEM(r->in, "name");
        sfd_subtable subtable = {.name = declare_name(r, SFD_SUBTABLE, face->subtables.count),
                                 .lookup = face->lookups.count};
        subtable.named = r->in->token;
        read_subtable_settings(r, &subtable);
        if (subtable.name != 0)
            *SFD_NOTE(r, subtables) = subtable;
    }
    sfd_close_list(r->in);
    sfd_expect(r->in, '}');
}

static void read_script(const sfd_reader *r)
{
    sfd_forbid_tab(r->in);
    SFD_ITEM(r->in, "tag");
    sfd_script script = {.tag = sfd_read_tag(r), .languages.first = r->at->face->languages.count};

    script.span = r->in->token;
    sfd_read_form(r, "_<");
    sfd_open_list(r->in, "languages");
    for (; sfd_peek(r->in) == '\''; script.languages.count++) {
        const uint32_t language = sfd_read_tag(r);
        *SFD_NOTE(r, languages) = language;
    }
    sfd_close_list(r->in);
    sfd_expect(r->in, '>');
    *SFD_NOTE(r, scripts) = script;
}

static void read_features(const sfd_reader *r)
{
    sfd_read_form(r, "_[");
    sfd_open_list(r->in, "features");
    while (sfd_more(r->in) && sfd_peek(r->in) != ']') {
        sfd_forbid_tab(r->in);
        SFD_ITEM(r->in, "tag");
        sfd_feature feature = sfd_read_feature(r);
        feature.scripts.first = r->at->face->scripts.count;
        sfd_read_form(r, "_(");
        sfd_open_list(r->in, "scripts");
        for (; sfd_peek(r->in) == '\''; feature.scripts.count++)
            read_script(r);
        sfd_close_list(r->in);
        sfd_read_form(r, "_)");
        *SFD_NOTE(r, features) = feature;
    }
    sfd_close_list(r->in);
    sfd_read_form(r, "_]");
}

void sfd_read_lookup(const sfd_reader *r)
{
    const sfd_face *const face = r->at->face;
    const gc_bytes line = sfd_rest(r->in);
    const uint32_t first_subtable = face->subtables.count;
    const uint32_t first_feature = face->features.count;
    sfd_lookup lookup = {.line = sfd_line_span(r->in)};

    lookup.type = read_type(r);
    lookup.flags = (uint32_t)sfd_integer(r->in, INT32_MIN, UINT32_MAX);
    lookup.flags_span = r->in->token;
    sfd_integer(r->in, 0, 1);
    lookup.name = declare_name(r, SFD_LOOKUP, face->lookups.count);
    lookup.named = r->in->token;
    read_subtables(r);
    read_features(r);
    end_declarations(r, line);
    lookup.subtables = sfd_range_since(first_subtable, face->subtables.count);
    lookup.features = sfd_range_since(first_feature, face->features.count);
    lookup.is_damaged = r->in->failed || lookup.type == 0;
    *SFD_NOTE(r, lookups) = lookup;
}

/* Mark class 0 is counted but has no line; mark set 0 has one. */
void sfd_read_mark_groups(const sfd_reader *r)
{
    const sfd_mark_kind kind = (sfd_mark_kind)sfd_argument(r);
    sfd_count count = sfd_read_count(r->in, 0, kind == SFD_MARK_CLASSES ? 256 : UINT16_MAX + 1);
    const int64_t unlisted = kind == SFD_MARK_CLASSES && count.value > 0;
    const uint32_t first = r->at->face->classes.count;
    int64_t found = unlisted;

    if (count.value > unlisted && !sfd_more(r->in))
        sfd_forbid_trailing_gap(r->in, "loses the marks that are listed below");
    sfd_open_list(r->in, NULL);
    for (; sfd_next_statement(r->recovery); found++) {
        if (sfd_peek(r->in) != '"' &&
            (found >= count.value || sfd_looks_like_keyword(r->recovery))) {
            sfd_hold_line(r->in);
            break;
        }
        SFD_ITEM(r->in, "name", "glyphs");
        sfd_string(r->in);
        sfd_read_class(r);
    }
    if (r->in->cursor.held)
        sfd_check_stale_count(
            r, count, found, kind == SFD_MARK_CLASSES ? "mark classes (with class 0)" : "mark sets",
            GC_FIX_UNSAFE);
    if (found > count.value)
        count.value = found;
    r->at->face->marks[kind] =
        (sfd_mark_groups){count, sfd_range_since(first, r->at->face->classes.count)};
}

/* Gives the new class, or NULL if its name could not be read. */
static sfd_anchor_class *read_anchor_class(const sfd_reader *r)
{
    const uint32_t name = declare_name(r, SFD_ANCHOR_CLASS, r->at->face->anchor_classes.count);

    if (name == 0)
        return NULL;
    sfd_anchor_class *const added = SFD_NOTE(r, anchor_classes);
    *added = (sfd_anchor_class){.name = name, .named = r->in->token};
    return added;
}

void sfd_read_anchor_classes(const sfd_reader *r)
{
    const gc_bytes line = sfd_rest(r->in);
    const uint32_t earlier = r->at->face->anchor_classes.count;

    sfd_open_list(r->in, NULL);
    while (sfd_more(r->in)) {
        SFD_ITEM(r->in, "name", "subtable");
        sfd_anchor_class *const added = read_anchor_class(r);
        if (added && sfd_peek(r->in) == '"') {
            const gc_bytes subtable = sfd_name(r->in);
            added->subtable_span = r->in->token;
            added->has_empty_subtable = subtable.size == 0;
            if (subtable.size > 0)
                added->subtable = sfd_use_subtable(
                    r, subtable, sfd_types_between(SFD_CURSIVE_POS, SFD_MARK_TO_MARK));
        }
        SFD_FIELDS(r->in, "type");
        if (sfd_next_is_number(r->in))
            sfd_int32(r->in);
        /* A second line mostly repeats the first, and that line is the fault. */
        if (added && r->at->face->names.list.items[added->name].value < earlier &&
            gc_is_unsuppressed(r->list, RULE_SFD_LIST_REPEATED))
            r->at->face->anchor_classes.count--;
    }
    end_declarations(r, line);
}

/* A name, a feature (0 for none), and then flags, a script index, a merge group and a type. */
void sfd_read_old_anchor_classes(const sfd_reader *r)
{
    const gc_bytes line = sfd_rest(r->in);

    sfd_open_list(r->in, NULL);
    while (sfd_more(r->in)) {
        SFD_ITEM(r->in, "name", "tag", "flags", "script_list", "merge_group", "type");
        read_anchor_class(r);
        if (sfd_more(r->in) && sfd_peek(r->in) != '"')
            sfd_bare_tag(r->in);
        for (size_t i = 0; i < 4 && sfd_next_is_number(r->in); i++) {
            if (i == 1)
                sfd_read_script_index(r);
            else
                sfd_int32(r->in);
        }
    }
    end_declarations(r, line);
}
