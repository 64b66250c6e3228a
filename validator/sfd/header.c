/* The header's own fields. Spec: "Font Header". */
#include <inttypes.h>

#include "sfd/readers.h"
#include "sfd/symbols.h"
#include "sfd/values.h"

void sfd_read_font_name(sfd_parser *p)
{
    const gc_bytes name = sfd_text(p);
    if (p->model && p->header->is_top)
        p->model->name = gc_copy_text(p->arena, name);
}

/* An encoding that is not listed may be the user's own, of any size. */
void sfd_read_font_encoding(sfd_parser *p)
{
    static const struct {
        const char *name;
        bool is_prefix;
        int32_t slots;
    } encodings[] = {
        {"UnicodeFull", false, 0x110000},
        {"unicode4", false, 0x110000},
        {"UnicodeBmp", false, 0x10000},
        {"unicode", false, 0x10000},
        {"ISO10646-1", false, 0x10000},
        {"ISO8859", true, 256},
        {"ISO-8859", true, 256},
        {"latin", true, 256},
        {"koi8", true, 256},
        {"windows-125", true, 256},
        {"cp125", true, 256},
        {"AdobeStandard", false, 256},
        {"mac", false, 256},
        {"win", false, 256},
        {"Symbol", false, 256},
        {"ZapfDingbats", false, 256},
        {"zapfding", false, 256},
        {"TeX-Base-Encoding", false, 256},
        {"jis201", false, 256},
        {"isothai", false, 256},
    };
    const gc_bytes name = sfd_text(p);

    if (name.size == 0)
        sfd_expected(p, "the name of an encoding");
    p->header->least_slots = (sfd_count){0};
    for (size_t i = 0; i < GC_COUNT(encodings); i++) {
        const gc_bytes known = gc_bytes_of(encodings[i].name);
        if (gc_equal_folded(encodings[i].is_prefix ? gc_slice(name, 0, known.size) : name, known))
            p->header->least_slots = (sfd_count){encodings[i].slots, p->token};
    }
}

void sfd_read_remap_count(sfd_parser *p)
{
    p->header->remaps = sfd_read_count(p, 0, INT32_MAX);
}

void sfd_count_remap(sfd_parser *p)
{
    p->header->remaps_found++;
}

void sfd_read_em_part(sfd_parser *p)
{
    const int32_t value = sfd_short(p);
    if (p->failed)
        return;
    *(p->keyword->argument ? &p->header->ascent : &p->header->descent) = value;
    p->header->em_span = p->token;
}

/* The kind of font, its design size, and 22 parameters; the spec shows a text font's 7. */
void sfd_read_tex_data(sfd_parser *p)
{
    enum {
        TEXT_VALUES = 9,
        ALL_VALUES = 24
    };
    int64_t found = 1;

    sfd_integer(p, 0, 3);
    for (; sfd_more(p); found++)
        sfd_int32(p);
    if (!p->failed && found != TEXT_VALUES)
        sfd_check_count(p, (sfd_count){ALL_VALUES, p->keyword_span}, found, "values");
}

void sfd_read_layer_count(sfd_parser *p)
{
    p->header->layer_count = sfd_read_count(p, 2, SFD_LAYERS_MAX);
    if (p->failed)
        p->header->layer_count.value = SFD_LAYERS_MAX;
}

void sfd_read_font_layer(sfd_parser *p)
{
    sfd_count *const count = &p->header->layer_count;
    const int64_t layer = sfd_integer(p, 0, SFD_LAYERS_MAX - 1);

    if (layer >= count->value && count->span.length > 0) {
        gc_diagnostic *const diagnostic =
            sfd_report(p, RULE_SFD_LAYER_RANGE, p->token,
                       "there is no layer %" PRId64 ": LayerCount allows 0 to %" PRId64, layer,
                       count->value - 1);
        sfd_relate(p, diagnostic, count->span, "the number of layers is given here");
        count->span.length = 0;
    }
    if (layer >= count->value)
        count->value = layer + 1;
    sfd_require_once(p, (uint32_t)layer);

    const bool quadratic = sfd_integer(p, 0, 1);
    if (!p->failed)
        p->header->quadratic[layer] = quadratic;
    sfd_read_form(p, sfd_next_is_number(p) ? "iu" : "u?i?u");
}

void sfd_read_font_switch(sfd_parser *p)
{
    const sfd_switch which = (sfd_switch)p->keyword->argument;
    const bool on = sfd_int32(p) != 0;

    p->header->switches[which] = on;
    if (which == SFD_ALL_QUADRATIC)
        memset(p->header->quadratic, on, sizeof p->header->quadratic);
}

void sfd_read_language_names(sfd_parser *p)
{
    sfd_require_once(p, (uint32_t)sfd_short(p));
    sfd_read_form(p, "*u");
}

/* A character variant has up to three texts for each language, and then counted labels. */
static void read_variant_names(sfd_parser *p)
{
    enum {
        TEXTS_MAX = 3
    };
    while (sfd_more(p)) {
        const sfd_count number = sfd_read_count(p, 0, UINT16_MAX);
        int64_t strings = 0;
        for (; sfd_peek(p) == '"'; strings++)
            sfd_string(p);
        if (strings > TEXTS_MAX && !p->failed)
            sfd_check_count(p, number, strings, "labels");
    }
}

void sfd_read_feature_names(sfd_parser *p)
{
    const gc_bytes tag = sfd_tag(p);

    sfd_require_once(p, gc_u32le(tag, 0));
    if (gc_starts_with(tag, "cv"))
        read_variant_names(p);
    else
        sfd_read_form(p, "*hu");
}

void sfd_read_design_size(sfd_parser *p)
{
    sfd_read_form(p, "h?h-hh*hu");
}

/* Pairs of a size and flags, and then perhaps the table's version. */
void sfd_read_gasp(sfd_parser *p)
{
    const sfd_count pairs = sfd_read_count(p, 0, UINT16_MAX);
    int64_t numbers = 0;

    for (; sfd_more(p); numbers++)
        sfd_short(p);
    if (!p->failed)
        sfd_check_count(p, pairs, numbers / 2, "pairs of size and flags");
}
