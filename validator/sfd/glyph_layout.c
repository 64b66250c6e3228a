/* A glyph's part in the layout and MATH tables. Spec: "Outline Character Data", from "Anchor". */
#include <inttypes.h>

#include "sfd/fonts.h"
#include "sfd/layout.h"
#include "sfd/symbols.h"
#include "sfd/values.h"

void sfd_read_anchor_point(sfd_parser *p)
{
    enum {
        OF_LIGATURE = 2 /* which has one for each component */
    };
    const gc_bytes name = sfd_name(p);
    const gc_span span = p->token;
    sfd_symbol *const anchors = sfd_use_name(p, SFD_ANCHOR_CLASS, name);

    sfd_read_form(p, "rr");
    const size_t kind = sfd_choice(p, "mark basechar baselig basemark entry exit");
    if (kind != OF_LIGATURE)
        sfd_require_one_use(p, anchors, (uint8_t)(1U << kind), span);
    sfd_read_form(p, "hdd");
    if (sfd_more(p))
        sfd_integer(p, INT16_MIN, UINT16_MAX);
}

void sfd_read_kerns(sfd_parser *p)
{
    sfd_link link = {.kind = SFD_LINK_KERN, .naming = SFD_BY_GID};

    while (sfd_more(p)) {
        link.target = sfd_int32(p);
        link.span = p->token;
        sfd_short(p);
        sfd_read_subtable(p, SFD_PAIR_POS);
        sfd_device_table(p);
        sfd_add_link(p, link);
    }
}

static sfd_lookup_type read_owner(sfd_parser *p)
{
    const sfd_lookup_type type = (sfd_lookup_type)p->keyword->argument;

    if (sfd_is_old(p->keyword))
        sfd_read_old_feature(p);
    else
        sfd_read_subtable(p, type);
    return type;
}

static bool accept_label(sfd_parser *p, const char *label)
{
    sfd_peek(p);
    if (!gc_starts_with(sfd_rest(p), label))
        return false;
    p->cursor.at += strlen(label);
    return true;
}

static void read_adjustment(sfd_parser *p)
{
    static const char *const labels[] = {"dx=", "dy=", "dh=", "dv="};
    static const char *const device_labels[] = {"ddx=", "ddy=", "ddh=", "ddv="};

    for (size_t i = 0; i < GC_COUNT(labels); i++) {
        if (!accept_label(p, labels[i]))
            sfd_expected(p, labels[i]);
        sfd_short(p);
    }
    if (!sfd_accept(p, '['))
        return;
    for (size_t i = 0; i < GC_COUNT(device_labels); i++)
        if (accept_label(p, device_labels[i]))
            sfd_device_table(p);
    sfd_expect(p, ']');
}

void sfd_read_positioning(sfd_parser *p)
{
    if (read_owner(p) == SFD_PAIR_POS) {
        sfd_read_glyph_name(p);
        read_adjustment(p);
        sfd_accept(p, '|');
    }
    read_adjustment(p);
}

void sfd_read_substitution(sfd_parser *p)
{
    const sfd_lookup_type type = read_owner(p);
    gc_bytes names = sfd_text(p);
    const gc_span span = names.size > 0 ? p->token : p->keyword_span;
    uint32_t count = 0;

    /* Version 1 puts a semicolon between ligatures that share a line. */
    const uint8_t *semicolon;
    while (sfd_is_old(p->keyword) && (semicolon = memchr(names.data, ';', names.size))) {
        const size_t size = (size_t)(semicolon - names.data);
        count += sfd_use_glyph_names(p, gc_slice(names, 0, size));
        names = gc_slice(names, size + 1, SIZE_MAX);
    }
    count += sfd_use_glyph_names(p, names);

    const bool fits = type == SFD_SINGLE_SUB ? count == 1 : count > 0 || type == SFD_MULTIPLE_SUB;
    if (!fits && !p->failed && !p->drawing.in_history)
        sfd_report(p, RULE_SFD_SUBSTITUTION_COUNT, span, "expected %s glyph, but found %" PRIu32,
                   type == SFD_SINGLE_SUB ? "one" : "at least one", count);
}

void sfd_read_carets(sfd_parser *p)
{
    if (sfd_is_old(p->keyword))
        sfd_read_old_feature(p);
    sfd_read_counted_items(p, UINT16_MAX, sfd_skip_short, "carets");
}

/* name%extender,start overlap,end overlap,full length. */
static void read_math_part(sfd_parser *p)
{
    const gc_bytes word = sfd_word(p);
    size_t size = word.size;

    while (size > 0 && word.data[size - 1] != '%')
        size--;
    p->cursor.at = word.data + size;
    if (size <= 1) {
        p->cursor.at = word.data;
        sfd_expected(p, "a part, as name%extender,start,end,length");
        return;
    }
    sfd_use_glyph_names(p, gc_slice(word, 0, size - 1));
    sfd_integer(p, 0, 1);
    for (size_t i = 0; i < 3; i++) {
        sfd_expect(p, ',');
        sfd_integer(p, INT16_MIN, UINT16_MAX);
    }
}

void sfd_read_math_parts(sfd_parser *p)
{
    sfd_read_counted_items(p, UINT16_MAX, read_math_part, "parts");
}

static void read_math_kern(sfd_parser *p)
{
    sfd_read_form(p, "hd,hd");
}

void sfd_read_math_kerns(sfd_parser *p)
{
    sfd_read_counted_items(p, UINT16_MAX, read_math_kern, "pairs of height and kern");
}
