/* The header's own fields. Spec: "Font Header". */
#include <inttypes.h>

#include "sfd/sections/counts.h"
#include "sfd/sections/forms.h"
#include "sfd/sections/losses.h"
#include "sfd/sections/readers.h"
#include "sfd/text/spacing.h"

void sfd_read_font_name(const sfd_reader *r)
{
    r->at->header->name = sfd_read_free_text(r, false);
}

/* An encoding that is not listed may be the user's own, of any size. */
void sfd_read_font_encoding(const sfd_reader *r)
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
    const gc_bytes name = sfd_text(r->in);

    if (name.size == 0)
        sfd_expected(r->in, "the name of an encoding");
    if (!gc_equal_folded(name, gc_bytes_of("Custom")))
        sfd_forbid_trailing_gap(r->in, "does not know the encoding, and takes it for Custom");
    r->at->header->least_slots = (sfd_count){0};
    for (size_t i = 0; i < GC_COUNT(encodings); i++) {
        const gc_bytes known = gc_bytes_of(encodings[i].name);
        if (gc_equal_folded(encodings[i].is_prefix ? gc_slice(name, 0, known.size) : name, known))
            r->at->header->least_slots = (sfd_count){encodings[i].slots, r->in->token};
    }
}

void sfd_read_remap_count(const sfd_reader *r)
{
    r->at->header->remaps.declared = sfd_read_count(r->in, 0, INT32_MAX);
}

void sfd_count_remap(const sfd_reader *r)
{
    r->at->header->remaps.found++;
}

void sfd_read_em_part(const sfd_reader *r)
{
    const int32_t value = sfd_short(r->in);
    if (r->in->failed)
        return;
    *(sfd_argument(r) ? &r->at->header->ascent : &r->at->header->descent) = value;
    r->at->header->em_span = r->in->token;
}

/* The kind of font, its design size, and 22 parameters; the spec shows a text font's 7. */
void sfd_read_tex_data(const sfd_reader *r)
{
    enum {
        TEXT_VALUES = 9,
        ALL_VALUES = 24
    };
    int64_t found = 1;

    sfd_integer(r->in, 0, 3);
    if (sfd_more(r->in)) {
        sfd_int32(r->in);
        found++;
    }
    sfd_open_list(r->in, "parameters");
    for (; sfd_more(r->in); found++)
        sfd_int32(r->in);
    if (!r->in->failed && found != TEXT_VALUES)
        sfd_check_count(r, (sfd_count){ALL_VALUES, r->syntax->keyword_span}, found, "values");
}

void sfd_read_layer_count(const sfd_reader *r)
{
    sfd_header *const header = r->at->header;

    header->layer_count = sfd_read_count(r->in, 2, SFD_LAYERS_MAX);
    header->has_layer_count = true;
    if (r->in->failed) {
        header->layer_count.value = SFD_LAYERS_MAX;
    } else if (header->last_extra_layer.length > 0 && header->layer_count.value > 2) {
        gc_diagnostic *const diagnostic = sfd_report(
            r->log, RULE_SFD_LAYER_COUNT, r->syntax->keyword_span,
            "LayerCount comes after the Layer lines, so FontForge forgets what they said");
        sfd_relate(r->list, diagnostic, header->last_extra_layer, "this layer is forgotten");
    }
}

static void set_bit(uint8_t *bits, int64_t index, bool is_set)
{
    const uint32_t others = bits[index / 8] & ~(1U << index % 8);

    bits[index / 8] = (uint8_t)(others | (uint32_t)is_set << index % 8);
}

void sfd_read_font_layer(const sfd_reader *r)
{
    sfd_count *const count = &r->at->header->layer_count;
    const int64_t layer = sfd_integer(r->in, 0, SFD_LAYERS_MAX - 1);

    if (layer >= count->value && count->span.length > 0) {
        gc_diagnostic *const diagnostic =
            sfd_report(r->log, RULE_SFD_LAYER_RANGE, r->in->token,
                       "there is no layer %" PRId64 ": LayerCount allows 0 to %" PRId64, layer,
                       count->value - 1);
        gc_add_subject_number(r->list, diagnostic, layer);
        sfd_relate(r->list, diagnostic, count->span, "the number of layers is given here");
        count->span.length = 0;
    }
    if (layer >= count->value)
        count->value = layer + 1;
    sfd_require_list_once(r, (uint32_t)layer,
                          "If both layers are meant, give one the next number, here and in its "
                          "glyphs, and raise LayerCount.");
    if (r->at->header->first_layer.length == 0)
        r->at->header->first_layer = sfd_line_span(r->in);
    if (layer > SFD_FORE)
        r->at->header->last_extra_layer = r->syntax->keyword_span;

    const bool quadratic = sfd_integer(r->in, 0, 1);
    if (!r->in->failed)
        set_bit(r->at->header->quadratic, layer, quadratic);
    if (sfd_next_is_number(r->in)) {
        SFD_FIELDS(r->in, "background", "name");
        set_bit(r->at->header->background, layer, sfd_int32(r->in) != 0);
        sfd_read_form(r, "u");
        return;
    }
    sfd_read_form(r, "u");
    if (sfd_more(r->in)) {
        set_bit(r->at->header->background, layer, sfd_int32(r->in) != 0);
        sfd_read_form(r, "?u");
    }
}

void sfd_read_font_switch(const sfd_reader *r)
{
    const sfd_switch which = (sfd_switch)sfd_argument(r);
    const bool on = sfd_int32(r->in) != 0;

    r->at->header->switches[which] = on;
    if (which == SFD_ALL_QUADRATIC)
        memset(r->at->header->quadratic, on ? UINT8_MAX : 0, sizeof r->at->header->quadratic);
}

void sfd_read_language_names(const sfd_reader *r)
{
    enum {
        NAMES_KEPT = 23
    };

    const int32_t language = sfd_short(r->in);

    sfd_require_once(r, (uint32_t)language);
    SFD_FIELDS(r->in, "copyright", "family", "subfamily", "unique_id", "full_name", "version",
               "postscript_name", "trademark", "manufacturer", "designer", "description",
               "vendor_url", "designer_url", "license", "license_url", "reserved",
               "preferred_family", "preferred_subfamily", "compatible_full_name", "sample_text",
               "cid_findfont_name", "wws_family", "wws_subfamily");
    for (uint32_t id = 0; sfd_more(r->in); id++) {
        if (id == NAMES_KEPT)
            sfd_open_list(r->in, "further");
        sfd_string(r->in);
        if (r->in->failed || r->in->token.length <= sizeof "\"\"" - 1)
            continue;
        if (id >= NAMES_KEPT)
            sfd_report_lost(r, r->in->token, "a language's names after the 23rd");
        else
            *GC_APPEND(r->arena, r->at->header->names) =
                (sfd_name_record){r->in->token, (uint16_t)language, (uint16_t)id};
    }
}

void sfd_read_design_size(const sfd_reader *r)
{
    sfd_read_form(r, "h?_h_-hh*_hu");
}

/* Pairs of a size and flags, and then perhaps the table's version. */
void sfd_read_gasp(const sfd_reader *r)
{
    sfd_header *const header = r->at->header;
    const sfd_count pairs = sfd_read_count(r->in, 0, UINT16_MAX);

    header->gasp.count = 0;
    sfd_open_list(r->in, "ranges");
    while (sfd_more(r->in)) {
        if (sfd_next_word(r->in).size < sfd_rest(r->in).size) {
            SFD_ITEM(r->in, "size", "flags");
        } else {
            sfd_close_list(r->in);
            SFD_FIELDS(r->in, "version");
        }
        sfd_gasp_range range = {.size = sfd_short(r->in)};
        range.span = r->in->token;
        if (!sfd_more(r->in)) {
            header->gasp_version = range.size;
            break;
        }
        range.flags = sfd_short(r->in);
        if (!r->in->failed)
            *GC_APPEND(r->arena, header->gasp) = range;
    }
    if (!r->in->failed)
        sfd_check_stale_count(r, pairs, header->gasp.count, "pairs of size and flags", GC_FIX_SAFE);
}

void sfd_read_pickle(const sfd_reader *r)
{
    sfd_pickle(r->in);
    if (!sfd_end_line(r->in))
        sfd_enter_panic_mode(r->recovery);
}
