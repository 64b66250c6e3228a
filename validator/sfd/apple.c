/* Apple's state machines and feature names. Spec: "Font Header", "apple state machines". */
#include <inttypes.h>

#include "sfd/blocks.h"
#include "sfd/layout.h"
#include "sfd/symbols.h"
#include "sfd/values.h"

enum {
    FIXED_CLASSES = 4
};

typedef struct machine {
    sfd_lookup_type type;
    bool is_old;
    sfd_count classes, states;
} machine;

static void read_called_lookup(sfd_parser *p, const machine *m)
{
    if (sfd_accept(p, '~'))
        return;
    if (m->is_old)
        sfd_tag(p);
    else
        sfd_read_nested_lookup(p, m->type);
}

/* The next state and flags; then, by type, what to do at the marked and the current glyph. */
static void read_entry(sfd_parser *p, const machine *m)
{
    sfd_check_index(p, sfd_integer(p, 0, UINT16_MAX), m->states, "state");
    sfd_short(p);
    if (m->type == SFD_MAC_CONTEXT) {
        read_called_lookup(p, m);
        read_called_lookup(p, m);
    } else if (m->type == SFD_MAC_INSERT) {
        sfd_use_glyph_names(p, sfd_counted(p, false));
        sfd_use_glyph_names(p, sfd_counted(p, true));
    } else if (m->type == SFD_MAC_KERN) {
        sfd_read_counted_items(p, UINT16_MAX, sfd_skip_short, "kerns");
    }
}

void sfd_read_machine(sfd_parser *p)
{
    machine m = {.type = (sfd_lookup_type)p->keyword->argument, .is_old = sfd_is_old(p->keyword)};
    sfd_block block = {.scope = IN_MACHINE, .end = "EndASM"};
    int64_t classes = FIXED_CLASSES;
    int64_t entries = 0;
    bool all_counted = true;

    if (m.is_old)
        sfd_read_form(p, sfd_peek(p) == '<' ? "<h,h>" : "h,h");
    else /* FontForge gives a kerning machine from a TrueType font the type of an insertion. */
        sfd_fill_subtable(p, m.type, m.type == SFD_MAC_KERN ? SFD_MAC_INSERT : 0);
    sfd_short(p);
    m.classes = sfd_read_count(p, FIXED_CLASSES, UINT16_MAX);
    m.states = sfd_read_count(p, 0, UINT16_MAX);

    sfd_open_block(p, &block);
    while (sfd_block_line(p)) {
        if (p->keyword) {
            sfd_take_keyword(p);
            sfd_use_glyph_names(p, sfd_counted(p, true));
            classes++;
        } else if (sfd_next_is_number(p)) {
            p->skipping = false;
            read_entry(p, &m);
            entries++;
        } else {
            all_counted &= sfd_looks_like_keyword(p);
            sfd_report_stray_line(p);
        }
        if (sfd_gives_up(p))
            return;
    }
    if (all_counted && classes != m.classes.value)
        sfd_check_count(p, m.classes, classes, "classes (with the four fixed ones)");
    else if (all_counted)
        sfd_check_count(p, (sfd_count){classes * m.states.value, m.states.span}, entries,
                        "entries (one for each class in each state)");
}

void sfd_read_mac_features(sfd_parser *p)
{
    sfd_read_block(p, (sfd_block){.scope = IN_MAC_FEATURES, .end = "EndMacFeatures"});
}

/* An encoding, a language, a length, and quoted bytes, of which \ooo is one. */
void sfd_read_mac_name(sfd_parser *p)
{
    sfd_read_form(p, "hh");
    const sfd_count length = sfd_read_count(p, 0, INT32_MAX);
    sfd_expect(p, '"');
    if (p->failed)
        return;

    const gc_bytes text = sfd_rest(p);
    int64_t found = 0;
    size_t at = 0;
    for (; at < text.size && text.data[at] != '"'; found++)
        at += text.data[at] == '\\' ? sizeof "\\ooo" - 1 : 1;
    if (at >= text.size) {
        sfd_fail(p, RULE_SFD_STRING_UNCLOSED, sfd_span(p, text.data - 1, p->cursor.end),
                 "this string is never closed");
        return;
    }
    p->cursor.at += at + 1;
    if (found != length.value)
        sfd_fail(p, RULE_SFD_STRING_LENGTH, length.span,
                 "the length is given as %" PRId64 ", but the name has %" PRId64 " bytes",
                 length.value, found);
}
