/* Layout data from before lookups had names: each item carries its own feature and scripts. */
#include "sfd/sections/version1.h"

#include "sfd/sections/counts.h"
#include "sfd/sections/kerns.h"
#include "sfd/sections/names.h"
#include "sfd/sections/readers.h"
#include "sfd/sections/repeats.h"
#include "sfd/sections/subtables.h"
#include "sfd/sections/walk.h"
#include "sfd/text/edits.h"
#include "sfd/text/spacing.h"

enum {
    /* From here up, an index means "called from another lookup" or "unknown". */
    FIRST_SPECIAL_SCRIPT = 0xFFFE
};

uint16_t sfd_read_script_index(const sfd_reader *r)
{
    const int64_t index = sfd_integer(r->in, -2, UINT16_MAX);
    if (index < FIRST_SPECIAL_SCRIPT)
        sfd_check_index(r, index, r->at->face->script_lists, "script list");
    return (uint16_t)index;
}

/* A glyph's name can start with a digit, so numbers count only if a feature follows them. */
static sfd_old_lookup read_lookup(const sfd_reader *r, bool uses_script)
{
    sfd_old_lookup lookup = {0};
    size_t numbers = 0;
    const gc_bytes line = sfd_rest(r->in);
    size_t at = 0;

    for (; gc_is_digit(gc_u8(line, at)) || sfd_is_blank(gc_u8(line, at)); at++)
        numbers += gc_is_digit(line.data[at]) && !gc_is_digit(gc_u8(line, at + 1));
    if (gc_u8(line, at) != '\'' && gc_u8(line, at) != '<')
        return lookup;
    SFD_FIELDS(r->in, "flags", "script_list");
    if (numbers > 0)
        lookup.flags = (uint16_t)sfd_integer(r->in, 0, UINT16_MAX);
    if (numbers > 1 && uses_script)
        lookup.script_list = sfd_read_script_index(r);
    else if (numbers > 1)
        sfd_integer(r->in, 0, UINT16_MAX);
    lookup.tag = sfd_read_feature(r).tag;
    return lookup;
}

sfd_old_lookup sfd_read_old_feature(const sfd_reader *r)
{
    return read_lookup(r, true);
}

void sfd_skip_old_feature(const sfd_reader *r)
{
    read_lookup(r, false);
}

/* The scope is the glyph's block, or for a ligature the face. */
static uint32_t key_of(const sfd_reader *r, uint32_t scope, sfd_old_lookup lookup)
{
    const uint32_t feature = sfd_extend_key(r, sfd_extend_key(r, 0, scope), lookup.tag);

    return sfd_extend_key(r, feature, (uint32_t)lookup.flags << 16 | lookup.script_list);
}

static void check_repeat(const sfd_reader *r, gc_rule_id rule, uint32_t key, gc_span span,
                         const char *what)
{
    const gc_span earlier = sfd_find_repeat(r, key, span);
    /* A glyph's entry that only repeats another takes nothing from the font. */
    if (earlier.length == 0 ||
        (rule == RULE_SFD_SUBSTITUTION_DUPLICATE && sfd_are_same_lines(r->list, earlier, span)))
        return;

    r->log->cause = (gc_cause){.grouping = GC_MANY_FAULTS};
    gc_diagnostic *const diagnostic = sfd_report(
        r->log, rule, span, "%s twice for one feature and script list, and only one applies", what);
    gc_add_subject_name(r->list, diagnostic, sfd_keyword_word(r->syntax->keyword));
    sfd_relate(r->list, diagnostic, earlier, "the other is here");
}

void sfd_check_old_entry(const sfd_reader *r, sfd_old_lookup lookup, const sfd_entry *entry)
{
    const bool is_ligature = entry->type == SFD_LIGATURE_SUB;
    const bool is_pair = entry->type == SFD_PAIR_POS;
    uint32_t key = key_of(r, is_ligature ? r->font->faces.count : r->syntax->block->serial, lookup);

    for (uint32_t i = 0; i < entry->mentions.count && (is_ligature || is_pair); i++)
        key = sfd_extend_key(r, key, r->at->face->mentions.items[entry->mentions.first + i].name);
    if (is_ligature && entry->mentions.count > 0)
        check_repeat(r, RULE_SFD_LIGATURE_DUPLICATE, key, entry->line, "these glyphs are joined");
    else if (is_pair)
        check_repeat(r, RULE_SFD_KERN_DUPLICATE, key, entry->line, "the pair is positioned");
    else if (!is_ligature)
        check_repeat(r, RULE_SFD_SUBSTITUTION_DUPLICATE, key, entry->line,
                     "the glyph has an entry");
}

/* A number of scripts, and for each its tag, a number of languages, and their tags. */
static void read_script_list(const sfd_reader *r)
{
    sfd_scanner *const in = r->in;
    int64_t scripts = sfd_read_count(in, 0, UINT16_MAX).value;

    sfd_open_list(in, "scripts");
    for (; scripts > 0 && !in->failed; scripts--) {
        SFD_ITEM(in, "tag");
        sfd_forbid_tab(in);
        sfd_bare_tag(in);
        int64_t languages = sfd_read_count(in, 0, UINT16_MAX).value;
        sfd_open_list(in, "languages");
        for (; languages > 0 && !in->failed; languages--) {
            sfd_forbid_tab(in);
            sfd_bare_tag(in);
        }
        sfd_close_list(in);
    }
    sfd_close_list(in);
}

void sfd_read_script_lists(const sfd_reader *r)
{
    const sfd_count lists = sfd_read_count(r->in, 0, UINT16_MAX);
    int64_t found = 0;

    r->at->face->script_lists = lists;
    if (r->in->failed)
        sfd_enter_panic_mode(r->recovery);
    sfd_open_list(r->in, NULL);
    for (; found < lists.value && sfd_list_line(r); found++) {
        SFD_ITEM(r->in, "scripts");
        read_script_list(r);
    }
    sfd_check_count(r, lists, found, "script lists");
}

void sfd_read_table_order(const sfd_reader *r)
{
    sfd_bare_tag(r->in);
    const sfd_count features = sfd_read_count(r->in, 0, UINT16_MAX);
    int64_t found = 0;

    sfd_open_list(r->in, "features");
    for (; found < features.value && sfd_list_value(r); found++) {
        SFD_ITEM(r->in, "tag");
        sfd_read_feature(r);
    }
    if (r->in->failed)
        sfd_enter_panic_mode(r->recovery);
    else
        sfd_check_count(r, features, found, "features");
}

void sfd_read_old_kerns(const sfd_reader *r)
{
    enum {
        WITH_SCRIPT = 1,
        WITH_FLAGS,
        WITH_GIDS
    };
    const uint32_t form = sfd_argument(r);
    sfd_kern kern = {.glyph = r->at->glyph,
                     .naming = form == WITH_GIDS ? SFD_BY_GID : SFD_BY_SLOT,
                     .is_vertical = r->syntax->keyword->name[0] == 'V'};

    /* A second line of kerns replaces the first, and is a fault of its own. */
    const uint32_t line = sfd_extend_key(r, sfd_extend_key(r, 0, r->syntax->block->serial),
                                         r->syntax->keyword_span.offset);

    sfd_open_list(r->in, NULL);
    for (const uint8_t *from = r->in->cursor.at; sfd_more(r->in); from = sfd_after_kern(r, &kern)) {
        SFD_ITEM(r->in, "second", "amount", "script_list", "flags");
        kern.to = sfd_read_target(r, (sfd_naming)kern.naming);
        kern.amount = sfd_signed_short(r->in);
        sfd_old_lookup lookup = {0};
        if (form >= WITH_SCRIPT)
            lookup.script_list = sfd_read_script_index(r);
        if (form >= WITH_FLAGS)
            lookup.flags = (uint16_t)sfd_integer(r->in, 0, UINT16_MAX);
        sfd_forbid_joins(r->in, from);
        sfd_end_kern(r, &kern);
        if (!sfd_takes_notes(r))
            continue;
        const uint32_t key =
            sfd_extend_key(r, line, (uint32_t)lookup.flags << 16 | lookup.script_list);
        check_repeat(r, RULE_SFD_KERN_DUPLICATE, sfd_extend_key(r, key, (uint32_t)kern.to.number),
                     kern.to.span, "the pair is kerned");
    }
}
