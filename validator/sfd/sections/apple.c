/* Apple's state machines and feature names. Spec: "Font Header", "apple state machines". */
#include <inttypes.h>

#include "sfd/sections/counts.h"
#include "sfd/sections/forms.h"
#include "sfd/sections/losses.h"
#include "sfd/sections/names.h"
#include "sfd/sections/readers.h"
#include "sfd/sections/subtables.h"
#include "sfd/sections/walk.h"
#include "sfd/text/edits.h"
#include "sfd/text/spacing.h"

enum {
    FIXED_CLASSES = 4
};

typedef struct machine {
    sfd_lookup_type type;
    bool is_old;
    sfd_count classes, states;
} machine;

static void read_called_lookup(const sfd_reader *r, const machine *m, sfd_fields field)
{
    if (sfd_accept(r->in, '~'))
        return;
    sfd_set_fields(r->in, field);
    if (m->is_old)
        sfd_tag(r->in);
    else
        sfd_read_call(r, m->type, 0);
}

static void read_kern(const sfd_reader *r)
{
    sfd_short(r->in);
}

/* The next state and flags; then, by type, what to do at the marked and the current glyph. */
static void read_entry(const sfd_reader *r, const machine *m)
{
    static const char *const lookups[][2] = {{"mark_lookup"}, {"current_lookup"}};

    sfd_name_object_line(r->in, "entries");
    SFD_FIELDS(r->in, "next_state", "flags");
    sfd_check_index(r, sfd_integer(r->in, 0, UINT16_MAX), m->states, "state");
    sfd_short(r->in);
    if (m->type == SFD_MAC_CONTEXT) {
        read_called_lookup(r, m, lookups[0]);
        read_called_lookup(r, m, lookups[1]);
    } else if (m->type == SFD_MAC_INSERT) {
        SFD_FIELDS(r->in, "mark_insertion", "current_insertion");
        sfd_mention_glyphs(r, sfd_counted(r->in));
        sfd_mention_glyphs(r, sfd_counted_line(r->in, &(sfd_count){0}));
    } else if (m->type == SFD_MAC_KERN) {
        SFD_FIELDS(r->in, "kerns");
        sfd_read_counted_items(r, UINT16_MAX, read_kern, "kerns");
    }
}

/* Everywhere else a feature and its setting have angle brackets. */
static void read_old_feature(const sfd_reader *r)
{
    sfd_scanner *const in = r->in;

    if (sfd_peek(in) != '<') {
        sfd_read_form(r, "h!,h");
        return;
    }
    const gc_span opening = sfd_span(in, in->cursor.at, in->cursor.at + 1);
    sfd_read_form(r, "<h,h>");
    if (in->failed)
        return;
    const gc_span closing = sfd_span(in, in->cursor.at - 1, in->cursor.at);
    gc_diagnostic *const diagnostic = sfd_report(
        r->log, RULE_SFD_SYNTAX, sfd_span_through(opening, closing),
        "a machine's feature takes no angle brackets; with them FontForge reads an empty machine");
    gc_add_edit(r->list, diagnostic, GC_FIX_SAFE, opening, gc_bytes_of(""));
    gc_add_edit(r->list, diagnostic, GC_FIX_SAFE, closing, gc_bytes_of(""));
}

void sfd_read_machine(const sfd_reader *r)
{
    machine m = {.type = (sfd_lookup_type)sfd_argument(r), .is_old = sfd_is_old(r)};
    sfd_block block = {.scope = IN_MACHINE, .end = "EndASM"};
    int64_t classes = FIXED_CLASSES;
    int64_t entries = 0;
    bool all_counted = true;
    bool is_disordered = false;
    sfd_filling filling = {.use = SFD_NONE};

    if (m.is_old)
        read_old_feature(r);
    else /* FontForge gives a kerning machine from a TrueType font the type of an insertion. */
        filling = sfd_begin_filling(r, m.type, m.type == SFD_MAC_KERN ? SFD_MAC_INSERT : 0);
    sfd_short(r->in);
    m.classes = sfd_read_count(r->in, FIXED_CLASSES, UINT16_MAX);
    m.states = sfd_read_count(r->in, 0, UINT16_MAX);

    sfd_open_block(r->syntax, &block);
    while (sfd_block_line(r)) {
        if (r->syntax->keyword) {
            sfd_take_keyword(r->syntax);
            if (entries > 0 && !is_disordered)
                sfd_report(
                    r->log, RULE_SFD_KEYWORD_MISPLACED, r->syntax->keyword_span,
                    "a Class belongs before the machine's first entry; FontForge misreads both");
            is_disordered |= entries > 0;
            sfd_read_class(r);
            classes++;
        } else if (sfd_next_is_number(r->in)) {
            sfd_resynchronize(r->recovery);
            read_entry(r, &m);
            entries++;
        } else {
            all_counted &= sfd_looks_like_keyword(r->recovery);
            sfd_report_stray_line(r->recovery);
        }
        sfd_end_like_line(r);
    }
    sfd_end_filling(r, filling);
    if (all_counted && classes != m.classes.value)
        sfd_check_count(r, m.classes, classes, "classes (with the four fixed ones)");
    else if (all_counted)
        sfd_check_count(r, (sfd_count){classes * m.states.value, m.states.span}, entries,
                        "entries (one for each class in each state)");
    sfd_stop_hiding(r->log);
}

void sfd_read_mac_features(const sfd_reader *r)
{
    sfd_read_block(r, (sfd_block){.scope = IN_MAC_FEATURES, .end = "EndMacFeatures"});
}

/* Outside Apple's features, a run of names is that of the last axis or named instance. */
static void check_name_has_owner(const sfd_reader *r)
{
    sfd_header *const header = r->at->header;
    const bool goes_on = header->after_mac_name == r->syntax->keyword_span.offset;

    header->after_mac_name = sfd_span_ahead(r->in, sfd_line_ahead(r->in)).offset;
    if (goes_on)
        return;
    if (!header->awaits_mac_names)
        sfd_report(r->log, RULE_SFD_KEYWORD_MISPLACED, r->syntax->keyword_span,
                   "MacName belongs after the MacFeat, MacSetting, MMAxisMap or MMNamedInstance "
                   "that it names; here FontForge loses a name");
    header->awaits_mac_names = false;
}

/* An encoding, a language, a length, and quoted bytes, of which \ooo is one. */
void sfd_read_mac_name(const sfd_reader *r)
{
    if (r->syntax->block->scope == IN_HEADER && !r->at->header->is_disturbed)
        check_name_has_owner(r);
    sfd_read_form(r, "hh");
    const sfd_count length = sfd_read_count(r->in, 0, INT32_MAX);
    sfd_read_form(r, "_\"");
    if (r->in->failed)
        return;

    const gc_bytes text = sfd_rest(r->in);
    int64_t found = 0;
    size_t at = 0;
    for (; at < text.size && text.data[at] != '"'; found++)
        at += text.data[at] == '\\' ? sizeof "\\ooo" - 1 : 1;
    if (at >= text.size) {
        sfd_fail(r->in, RULE_SFD_STRING_UNCLOSED, sfd_span(r->in, text.data - 1, r->in->cursor.end),
                 "this string is never closed");
        return;
    }
    sfd_emit_text(r->in, SFD_NODE_TEXT, sfd_take(r->in, at));
    sfd_take_sign(r->in, 1);
    if (found == length.value && (size_t)found < at)
        sfd_report_lost(r, sfd_span(r->in, text.data, text.data + at),
                        "the escaped bytes of a Mac name");
    if (found == length.value)
        return;
    gc_diagnostic *const diagnostic =
        sfd_fail(r->in, RULE_SFD_STRING_LENGTH, length.span,
                 "the length is given as %" PRId64 ", but the name has %" PRId64 " bytes",
                 length.value, found);
    gc_add_subject_number(r->list, diagnostic, length.value);
    sfd_replace_number(r->list, diagnostic, GC_FIX_SAFE, length.span, found);
}
