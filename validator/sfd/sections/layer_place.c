#include "sfd/sections/layer_place.h"

#include <inttypes.h>
#include <stdio.h>

#include "sfd/sections/counts.h"
#include "sfd/sections/readers.h"
#include "sfd/text/edits.h"
#include "sfd/text/numbers.h"

void sfd_begin_layers(const sfd_reader *r)
{
    r->at->layer = (sfd_layer_place){.number = SFD_FORE};
}

static void enter_layer(const sfd_reader *r, uint32_t layer)
{
    r->at->layer.number = layer;
    r->at->layer.named = r->syntax->keyword_span;
    r->at->layer.first_line = r->in->cursor.next;
}

void sfd_enter_numbered_layer(const sfd_reader *r, uint32_t layer)
{
    enter_layer(r, layer);
    r->at->layer.open_references = 0;
    r->at->layer.has_open_images = false;
}

static bool starts_with_any(gc_bytes line, const char *const *starts)
{
    while (*starts && !gc_starts_with(line, *starts))
        starts++;
    return *starts != NULL;
}

/* What FontForge does not take for points, after Fore or Back. */
static const char *const expected_next[] = {
    "S", "R", "I", "V", "Pickled", "EndChar", "Fore", "Back", "Layer", "EndSplineSet", NULL};

bool sfd_may_follow_layer_name(const sfd_keyword *keyword)
{
    return starts_with_any(gc_bytes_of(keyword->name), expected_next);
}

/*
 * Whether a line before the next layer or glyph needs the layer's name: to be in the right layer,
 * or, for points without a SplineSet, to be read at all.
 */
static bool name_is_needed(const sfd_reader *r, bool changes_layer)
{
    static const char *const ends[] = {"EndChars", "StartChar:", "Fore", "Back", "Layer", NULL};
    static const char *const contents[] = {"SplineSet",  "Ref",     "Image",
                                           "Guideline:", "Pickled", NULL};
    sfd_scanner ahead = *r->in;

    for (gc_bytes line; (line = sfd_line_ahead(&ahead)).size > 0 && !starts_with_any(line, ends);) {
        if (starts_with_any(line, contents))
            return changes_layer;
        if (r->syntax->version.has_bare_outlines &&
            (gc_is_digit(line.data[0]) || line.data[0] == '-'))
            return true;
        ahead.cursor.next = line.data + line.size;
    }
    return false;
}

static SFD_RARE void check_line_after_name(const sfd_reader *r, gc_bytes next, bool changes_layer)
{
    const gc_bytes word = sfd_leading_word(next);
    const sfd_keyword *const keyword = sfd_find_keyword(&r->syntax->keywords, word, IN_GLYPH);

    /* Anything else is points, or is a fault of its own. */
    if (r->in->failed || word.size == 0 || (!keyword && gc_u8(next, word.size) != ':'))
        return;
    if (keyword && sfd_may_follow_layer_name(keyword)) {
        r->syntax->case_matters = sfd_span_ahead(r->in, word);
        return;
    }
    const gc_bytes layer = sfd_keyword_word(r->syntax->keyword);
    /* All that is lost of a history is editor state, but the rest of it is read as the glyph's. */
    const gc_rule_id rule =
        gc_is(word, "UndoRedoHistory") ? RULE_SFD_HISTORY_LEAKS : RULE_SFD_LAYER_EMPTY;
    gc_diagnostic *const diagnostic =
        sfd_report(r->log, rule, sfd_span_ahead(r->in, word),
                   "%.*s comes right after %.*s, so FontForge takes it for points and loses it",
                   GC_QUOTE(word), GC_QUOTE(layer));
    gc_add_subject_name(r->list, diagnostic, word);
    sfd_relate(r->list, diagnostic, r->syntax->keyword_span, "the layer starts here");
    if (diagnostic && !name_is_needed(r, changes_layer))
        gc_add_edit(r->list, diagnostic, GC_FIX_SAFE, sfd_whole_line_span(r->in), gc_bytes_of(""));
}

void sfd_read_named_layer(const sfd_reader *r)
{
    const uint8_t *const next = r->in->cursor.next;
    const bool changes_layer = r->at->layer.number != sfd_argument(r);

    enter_layer(r, sfd_argument(r));
    if (next < r->in->file.end && (*next == 'S' || *next == 'R'))
        return;
    const gc_bytes line = sfd_line_ahead(r->in);
    if (!starts_with_any(line, expected_next))
        check_line_after_name(r, line, changes_layer);
}

/* FontForge goes back to the foreground here. */
void sfd_read_glyph_layer_count(const sfd_reader *r)
{
    r->at->layer.count = sfd_read_count(r->in, 0, INT32_MAX);
    r->at->layer.number = SFD_FORE;
}

static void use_layer(const sfd_reader *r)
{
    sfd_layer_place *const place = &r->at->layer;

    if (place->number < place->needed)
        return;
    place->needed = place->number + 1;
    place->last_used = place->named;
}

static uint64_t bit_of(uint32_t layer)
{
    return layer < 64 ? (uint64_t)1 << layer : 0;
}

static void report_second_part(const sfd_reader *r, uint32_t layer, gc_span span, const char *part,
                               const char *loss)
{
    gc_diagnostic *const diagnostic =
        sfd_report(r->log, RULE_SFD_LIST_REPEATED, span, "layer %" PRIu32 " already has %s, %s",
                   layer, part, loss);

    gc_add_subject_number(r->list, diagnostic, layer);
    gc_set_remedy(diagnostic,
                  "Bring all that the layer should hold together, under one line that names it.");
}

/* Outside a Type 3 font, FontForge moves the images of a layer that is no background to Back. */
void sfd_place_image(const sfd_reader *r)
{
    sfd_layer_place *const place = &r->at->layer;
    const sfd_header *const header = r->at->header;

    if (r->at->in_history)
        return;
    const bool stays = header->switches[SFD_TYPE3] || place->number >= SFD_LAYERS_MAX ||
                       sfd_is_background(header, place->number);
    const uint32_t layer = stays ? place->number : SFD_BACK;
    if ((place->pictured & bit_of(layer)) && !place->has_open_images)
        report_second_part(r, layer, r->syntax->keyword_span, "images",
                           layer == place->number
                               ? "and FontForge crashes on adding to them here"
                               : "and FontForge crashes on moving this one there");
    place->pictured |= bit_of(layer);
    place->has_open_images = true;
    use_layer(r);
}

void sfd_place_outlines(const sfd_reader *r, gc_span span)
{
    sfd_layer_place *const place = &r->at->layer;

    if (r->at->in_history)
        return;
    if (place->outlined & bit_of(place->number))
        report_second_part(r, place->number, span, "outlines", "which these replace");
    place->outlined |= bit_of(place->number);
    use_layer(r);
}

static void report_uncounted_layers(const sfd_reader *r)
{
    const sfd_header *const header = r->at->header;
    gc_diagnostic *const diagnostic =
        sfd_report(r->log, RULE_SFD_LAYER_COUNT, r->syntax->keyword_span,
                   "the header has no LayerCount, so FontForge moves this reference, and every "
                   "other, to the foreground");

    sfd_relate(r->list, diagnostic, r->at->layer.named, "it is meant for this layer");
    if (header->first_layer.length == 0)
        return;
    char line[32];
    (void)snprintf(line, sizeof line, "LayerCount: %" PRId64, header->layer_count.value);
    sfd_add_line_before(r->list, diagnostic, GC_FIX_SAFE, header->first_layer, line);
}

/* Before there was a LayerCount, only the foreground had references, wherever they stood. */
uint32_t sfd_place_reference(const sfd_reader *r)
{
    sfd_layer_place *const place = &r->at->layer;
    sfd_header *const header = r->at->header;
    const bool is_counted = header->has_layer_count || r->font->is_autosave;

    if (r->at->in_history)
        return place->number;
    if (place->has_bare_background || (!is_counted && r->syntax->version.has_bare_outlines)) {
        place->number = SFD_FORE;
    } else if (!is_counted && place->number != SFD_FORE && !header->is_disturbed &&
               !header->has_moved_references) {
        header->has_moved_references = true;
        report_uncounted_layers(r);
    }
    const uint64_t bit = bit_of(place->number);
    if ((place->referring & bit) && place->open_references != bit)
        report_second_part(r, place->number, r->syntax->keyword_span, "references",
                           "and FontForge cannot add to them here");
    place->referring |= bit;
    place->open_references = bit;
    use_layer(r);
    return place->number;
}

void sfd_end_layers(const sfd_reader *r)
{
    const sfd_layer_place *const place = &r->at->layer;
    const sfd_header *const header = r->at->header;
    const bool has_own_layers = header->switches[SFD_TYPE3];
    const bool is_given = place->count.span.length > 0;
    const int64_t count = is_given ? place->count.value : header->layer_count.value;

    /* A layer that the font lacks too has been reported. */
    if (place->needed <= count || r->font->is_autosave ||
        (!has_own_layers && place->needed > header->layer_count.value))
        return;
    gc_diagnostic *const diagnostic = sfd_report(
        r->log, RULE_SFD_LAYER_COUNT, is_given ? place->count.span : place->last_used,
        "the glyph's count of layers is %" PRId64 ", so FontForge drops its layer %" PRIu32, count,
        place->needed - 1);
    if (!is_given)
        return;

    sfd_relate(r->list, diagnostic, place->last_used, "that layer starts here");
    sfd_replace_number(r->list, diagnostic, GC_FIX_SAFE, place->count.span,
                       has_own_layers ? place->needed : header->layer_count.value);
}
