#include "diff/sfd/glyphs.h"

#include <inttypes.h>

#include "diff/sfd/bitmaps.h"
#include "diff/sfd/words.h"

enum {
    MATRIX_SIZE = 6
};

static gc_bytes spell_words(const diff_reading *at, gc_bytes words)
{
    diff_spell_words(&at->face->d->text, words);
    return diff_take(&at->face->d->text);
}

/* On the other side; NULL if it has none, or none yet. */
static const sfd_glyph *partner_of(const diff_reading *at)
{
    const uint32_t partner = at->face->partners ? at->face->partners[at->glyph] : GC_ABSENT;
    return partner != GC_ABSENT ? diff_glyph_facts(at->face->other, partner) : NULL;
}

/* For a line that is in the facts, unless one side could not read it. */
static void read_if_damaged(diff_reading *at)
{
    if (diff_glyph_facts(at->face, at->glyph)->is_damaged ||
        (partner_of(at) && partner_of(at)->is_damaged))
        diff_add_unread(at, at->statement.value);
}

/* The facts have only the last such line. */
static void read_encoding(diff_reading *at)
{
    const sfd_glyph *const glyph = diff_glyph_facts(at->face, at->glyph);

    if (glyph->repeats_encoding && !diff_holds(&at->statement, glyph->encoded))
        diff_add_unread(at, diff_words_of(at));
    else
        diff_read_past(at);
}

/* Reads what is not of one layer, wherever it stands. */
static void read_of_glyph(diff_reading *at)
{
    diff_item item = diff_plain_item(at);

    item.place = (gc_bytes){0};
    diff_add(at->face, item);
}

/* FontForge leaves out, or adds, a line that says what the font's header implies. */
static void read_unless_implied(diff_reading *at, int64_t (*implied)(const sfd_header *))
{
    const sfd_glyph *const own = diff_glyph_facts(at->face, at->glyph), *const partner =
                                                                            partner_of(at);
    uint32_t value;

    if (!diff_read_count(diff_trim(diff_words_of(at)), &value) ||
        (value != implied(at->face->facts->headers.items[own->header]) &&
         (!partner || value != implied(at->face->other->facts->headers.items[partner->header]))))
        read_of_glyph(at);
}

static int64_t em_of(const sfd_header *header)
{
    return (int64_t)header->ascent + header->descent;
}

static int64_t layer_count_of(const sfd_header *header)
{
    return header->layer_count.span.length > 0 ? header->layer_count.value : SFD_FORE + 1;
}

static void read_vertical_advance(diff_reading *at)
{
    read_unless_implied(at, em_of);
}

static void read_layer_count(diff_reading *at)
{
    read_unless_implied(at, layer_count_of);
}

/* O is an open window; H and I say that the hints or instructions are older than the outline. */
static void spell_flags(diff_text *text, gc_bytes source)
{
    source = diff_unjoin(text->arena, source);
    for (int letter = '!'; letter <= '~'; letter++)
        if (source.size > 0 && memchr(source.data, letter, source.size) && !strchr("OHI", letter))
            diff_put_byte(text, (uint8_t)letter);
}

static gc_bytes layer_label(diff_text *text, uint32_t layer)
{
    if (layer == SFD_BACK)
        diff_print(text, "background");
    else if (layer != SFD_FORE)
        diff_print(text, "layer %" PRIu32, layer);
    return diff_take(text);
}

static void enter_layer(diff_reading *at, uint32_t layer, gc_bytes rest)
{
    at->place = layer_label(&at->face->d->text, layer);
    diff_add(at->face, (diff_item){GC_PART_OTHER, at->place, gc_bytes_of("paint"), rest,
                                   .spell = diff_spell_text});
}

static void read_foreground(diff_reading *at)
{
    enter_layer(at, SFD_FORE, at->statement.value);
}

static void read_background(diff_reading *at)
{
    enter_layer(at, SFD_BACK, at->statement.value);
}

static void read_layer(diff_reading *at)
{
    gc_bytes words = diff_words_of(at);
    uint32_t layer;

    if (diff_read_count(diff_next_word(&words), &layer))
        enter_layer(at, layer, words);
    else
        diff_add_unread(at, at->statement.value);
}

/* From after the id. The target's code point is an id too, and S or N is the selection. */
static void spell_reference(diff_text *text, gc_bytes source)
{
    gc_bytes words = diff_unjoin(text->arena, source);
    const gc_bytes first = diff_next_word(&words);

    if (!gc_is(first, "N") && !gc_is(first, "S"))
        diff_next_word(&words);
    for (size_t i = 0; i < MATRIX_SIZE; i++)
        diff_put_word(text, diff_next_word(&words));
    /* With no flags, FontForge takes them to be 2: round to the grid. */
    if (diff_trim(words).size > 0 && !gc_is(diff_trim(words), "2")) {
        diff_print(text, ", flags");
        diff_spell_words(text, words);
    }
}

static void read_reference(diff_reading *at)
{
    const gc_range range = diff_glyph_facts(at->face, at->glyph)->references;
    const sfd_reference *const reference =
        at->reference < range.count
            ? &at->face->facts->references.items[range.first + at->reference]
            : NULL;

    if (!reference || !diff_holds(&at->statement, reference->to.span)) {
        diff_add_unread(at, at->statement.value);
        return;
    }
    at->reference++;
    /* Before version 3 it is in the foreground, even after Back. */
    const gc_bytes layer = layer_label(&at->face->d->text, reference->layer);
    diff_item item = {GC_PART_REFERENCE,
                      layer,
                      diff_target_label(at->face, reference->to),
                      diff_text_after(&at->statement, reference->to.span),
                      spell_reference,
                      .traits = DIFF_ORDERED};
    diff_spell(at->face->d, &item);
    diff_add(at->face, item);
}

/* What moves to a subtable that does not exist is lost. Version 1 names none. */
static uint32_t traits_in(const diff_face *face, gc_bytes subtable)
{
    const sfd_symbols *const names = &face->facts->names;
    const bool exists =
        subtable.size == 0 ||
        sfd_meaning_of(names, sfd_find_symbol(names, SFD_SUBTABLE, subtable)) != SFD_NONE;

    return exists ? DIFF_VITAL | DIFF_MOVABLE : DIFF_VITAL;
}

/* The amount, and after the subtable any device table that is not empty. */
static void spell_kern(diff_text *text, gc_bytes source)
{
    gc_bytes words = diff_unjoin(text->arena, source);

    diff_put_word(text, diff_next_word(&words));
    diff_next_string(text->arena, &words);
    if (!gc_is(diff_trim(words), "{}"))
        diff_spell_words(text, words);
}

static void read_kerns(diff_reading *at)
{
    const gc_range range = diff_glyph_facts(at->face, at->glyph)->kerns;
    gc_bytes unread = at->statement.value;

    for (; at->kern < range.count; at->kern++) {
        const sfd_kern *const kern = &at->face->facts->kerns.items[range.first + at->kern];
        if (!diff_holds(&at->statement, kern->to.span))
            break;
        diff_add(at->face,
                 (diff_item){kern->is_vertical ? GC_PART_VERTICAL_KERN : GC_PART_KERN,
                             diff_symbol_label(at->face, SFD_SUBTABLE, kern->subtable),
                             diff_target_label(at->face, kern->to),
                             diff_kern_without_id(at->face, kern), spell_kern,
                             .traits = traits_in(
                                 at->face, sfd_name_of(&at->face->facts->names, kern->subtable))});
        unread = diff_text_after(&at->statement, diff_kern_span(kern));
    }
    diff_add_unread(at, unread);
}

/* "class" x y kind component, and then perhaps device tables and a point. */
static void read_anchor(diff_reading *at)
{
    diff_text *const text = &at->face->d->text;
    gc_bytes words = diff_words_of(at);
    const gc_bytes name = diff_next_string(text->arena, &words);
    const gc_bytes x = diff_next_word(&words);
    const gc_bytes y = diff_next_word(&words);
    const gc_bytes kind = diff_next_word(&words);
    const gc_bytes component = diff_next_word(&words);

    diff_put_word(text, kind);
    if (gc_is(kind, "baselig") || !gc_is(component, "0"))
        diff_put_word(text, component);
    const gc_bytes place = diff_take(text);
    diff_put_word(text, x);
    diff_put_word(text, y);
    diff_add(at->face,
             (diff_item){GC_PART_ANCHOR, place, diff_new_name(at->face, SFD_ANCHOR_CLASS, name),
                         spell_words(at, words), .traits = DIFF_VITAL});
}

/* An entry of a subtable, without its value: the words are left for that. */
static diff_item entry_of(const diff_reading *at, gc_bytes *words)
{
    diff_item item = diff_plain_item(at);

    *words = diff_words_of(at);
    const gc_bytes subtable = diff_next_string(at->face->d->arena, words);
    item.place = diff_new_name(at->face, SFD_SUBTABLE, subtable);
    item.spell = NULL;
    item.traits = traits_in(at->face, subtable) | DIFF_TEXT;
    return item;
}

static void read_entry(diff_reading *at)
{
    const gc_bytes keyword = sfd_keyword_word(at->statement.keyword);
    gc_bytes words;
    diff_item item = entry_of(at, &words);
    const uint32_t count = diff_put_names(at->face, words, SFD_SUBTABLE);

    item.value = diff_take(&at->face->d->text);
    item.members = gc_starts_with(keyword, "AlternateSubs") ? count : 0;
    item.traits |= gc_starts_with(keyword, "Ligature") ? DIFF_WHOLE : 0;
    diff_add(at->face, item);
}

static void read_pair(diff_reading *at)
{
    gc_bytes words;
    diff_item item = entry_of(at, &words);

    item.subject = diff_new_name(at->face, SFD_GLYPH_NAME, diff_next_word(&words));
    item.value = spell_words(at, words);
    diff_add(at->face, item);
}

static void read_names(diff_reading *at)
{
    diff_reading anywhere = *at;

    anywhere.place = (gc_bytes){0};
    diff_read_names(&anywhere);
}

static const diff_role roles[] = {
    {"Encoding", read_encoding, .mentions = DIFF_BY_ID},
    {"OldEncoding Validated InSpiro", .read = diff_read_past},
    {.keywords = "UndoRedoHistory"},
    {"AltUni AltUni2", .read = read_if_damaged},
    {"Width", read_of_glyph, GC_PART_ADVANCE, .subject = ""},
    {"VWidth", read_vertical_advance, GC_PART_ADVANCE, .subject = "vertical"},
    {"LayerCount", read_layer_count, .part = GC_PART_OTHER},
    {"Flags", read_of_glyph, GC_PART_OTHER, .spell = spell_flags},
    {"Fore", .read = read_foreground},
    {"Back", .read = read_background},
    {"Layer", .read = read_layer},
    {"SplineSet", .read = diff_read_outline},
    {"Refer Ref", read_reference, .mentions = DIFF_BY_ID},
    {"Image Image2", diff_read_plainly, GC_PART_OTHER, .spell = diff_spell_data},
    {"Guideline FillGradient StrokeGradient", diff_read_plainly, .part = GC_PART_OTHER},
    {"FillPattern StrokePattern", diff_read_names, GC_PART_OTHER, .mentions = DIFF_BY_NAME},
    {"HStem VStem DStem DStem2 MinimumDistance", read_of_glyph, .part = GC_PART_HINT},
    {"CounterMasks", read_of_glyph, GC_PART_HINT, .spell = diff_spell_text},
    {"TtInstrs", read_of_glyph, GC_PART_INSTRUCTION, .subject = ""},
    {"TtfInstrs", read_of_glyph, GC_PART_INSTRUCTION, .spell = diff_spell_data, .subject = ""},
    {"OrigType1", read_of_glyph, GC_PART_OTHER, .spell = diff_spell_data},
    {"AnchorPoint", read_anchor, .mentions = DIFF_BY_NAME},
    {"Kerns2 VKerns2 Kerns KernsSLI KernsSLIF VKernsSLIF KernsSLIFO VKernsSLIFO", read_kerns,
     .mentions = DIFF_BY_ID},
    {"PairPos2", read_pair, GC_PART_KERN, .mentions = DIFF_BY_NAME},
    {"PairPos", read_entry, GC_PART_KERN, DIFF_BY_NAME, .subject = ""},
    {"Position2 Position", read_entry, GC_PART_POSITIONING, DIFF_BY_NAME, .subject = ""},
    {"Substitution2 Substitution", read_entry, GC_PART_SUBSTITUTION, DIFF_BY_NAME,
     .subject = "single"},
    {"MultipleSubs2 MultipleSubs", read_entry, GC_PART_SUBSTITUTION, DIFF_BY_NAME,
     .subject = "multiple"},
    {"AlternateSubs2 AlternateSubs", read_entry, GC_PART_SUBSTITUTION, DIFF_BY_NAME,
     .subject = "alternate"},
    {"Ligature2 Ligature", read_entry, GC_PART_SUBSTITUTION, DIFF_BY_NAME, .subject = "ligature"},
    {"GlyphVariantsVertical GlyphVariantsHorizontal GlyphCompositionVertical "
     "GlyphCompositionHorizontal",
     read_names, GC_PART_OTHER, .mentions = DIFF_BY_NAME},
    {"Comment Decomposition", read_of_glyph, GC_PART_OTHER, .spell = diff_spell_string},
    {"Colour GlifName PickledData PickledDataWithLists TopLeftVertex TopRightVertex "
     "BottomLeftVertex BottomRightVertex",
     read_of_glyph, GC_PART_OTHER, .spell = diff_spell_text},
    {"", read_of_glyph, .part = GC_PART_OTHER},
};

diff_cast diff_glyph_cast(gc_arena *arena)
{
    return diff_new_cast(arena, roles, GC_COUNT(roles));
}

/* Before version 3, points follow the name of their layer with no SplineSet line. */
static bool is_bare_outline(gc_bytes text)
{
    const uint8_t first = gc_u8(diff_trim(text), 0);
    return first == '-' || first == '.' || gc_is_digit(first);
}

static void describe_bitmap(const diff_face *face, const diff_bitmap *bitmap)
{
    const diff_strike *const strike = &face->strikes.items[bitmap->strike];
    const sfd_bitmap_reference *const reference = bitmap->reference;
    diff_item item = {.part = GC_PART_BITMAP, .place = strike->label, .traits = DIFF_TEXT};

    if (reference) {
        item.subject = diff_target_label(face, reference->ends[1]);
        diff_print(&face->d->text, "%" PRId32 " %" PRId32, reference->x, reference->y);
        item.value = diff_take(&face->d->text);
    } else {
        item.value = diff_read_line(face, bitmap->record).value;
        item.traits = diff_bitmap_traits(face);
        item.spell = strike->depth == 1 ? diff_spell_bitmap : diff_spell_grey_bitmap;
    }
    diff_add(face, item);
}

void diff_describe_glyph(const diff_face *face, const diff_cast *cast, uint32_t glyph)
{
    diff_reading at = {.face = face, .glyph = glyph};

    for (uint32_t cursor = 0; diff_next_statement(face, glyph, &cursor, &at.statement);) {
        at.role = at.statement.keyword ? diff_role_of(cast, at.statement.keyword) : NULL;
        if (at.role && at.role->read)
            at.role->read(&at);
        else if (!at.role && is_bare_outline(at.statement.value))
            diff_read_outline(&at);
        else if (!at.role)
            diff_add_unread(&at, at.statement.value);
    }
    for (uint32_t i = face->glyphs[glyph].first_bitmap; i != GC_ABSENT;
         i = face->bitmaps.items[i].next)
        if (face->strikes.items[face->bitmaps.items[i].strike].is_shared)
            describe_bitmap(face, &face->bitmaps.items[i]);
}
