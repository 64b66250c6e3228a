/* Whole tables that outgrow their 16-bit counts, lengths or offsets, as FontForge lays them out. */
#include <inttypes.h>

#include "sfd/link/index.h"
#include "sfd/lint/checks.h"
#include "sfd/lint/generated.h"

/* Where a fault of all the glyphs is shown. */
static gc_span place_of_glyphs(const sfd_linter *b)
{
    const sfd_setting *const name = sfd_find_setting(b->header, "FontName:");

    return b->header->slots.span.length > 0 || !name ? b->header->slots.span : name->span;
}

static void report_table(const sfd_linter *b, const char *tag, gc_span span, const char *what,
                         uint64_t size, uint64_t most, const char *remedy)
{
    gc_diagnostic *const diagnostic =
        sfd_warn(b, RULE_SFD_TABLE_SIZE, SFD_NONE, span,
                 "%s take %" PRIu64 " bytes of the %s table, %" PRIu64 " more than it can hold",
                 what, size, tag, size - most);

    gc_add_subject_name(b->list, diagnostic, gc_bytes_of(tag));
    gc_set_remedy(diagnostic, remedy);
}

/* FontForge adds each of three glyphs to a TTF, unless the font has one of that name. */
static void check_glyph_total(const sfd_linter *b)
{
    static const char *const added[][2] = {
        {".notdef", ".notdef"}, {".null", "uni0000"}, {"nonmarkingreturn", "uni000D"}};
    const sfd_symbols *const names = &b->face->names;
    uint32_t total = 0, own = 0;

    for (uint32_t i = 0; i < b->face->glyphs.count; i++) {
        total += b->is_generated[i];
        own += b->is_generated[i] && (own > 0 || !gc_is(sfd_glyph_name(b->face, i), ".notdef"));
    }
    for (size_t i = 0; i < GC_COUNT(added); i++) {
        uint32_t glyph =
            sfd_meaning(b, sfd_find_symbol(names, SFD_GLYPH_NAME, gc_bytes_of(added[i][0])));
        if (glyph == SFD_NONE)
            glyph =
                sfd_meaning(b, sfd_find_symbol(names, SFD_GLYPH_NAME, gc_bytes_of(added[i][1])));
        total += b->face->headers.count == 1 && (glyph == SFD_NONE || !b->is_generated[glyph]);
    }
    if (own == 0 && b->is_whole)
        sfd_warn(b, RULE_SFD_GLYPH_TOTAL, SFD_NONE, place_of_glyphs(b),
                 "the font has no glyph to generate, .notdef aside, so browsers refuse it");
    else if (total > UINT16_MAX)
        sfd_warn(b, RULE_SFD_GLYPH_TOTAL, SFD_NONE, place_of_glyphs(b),
                 "a TTF would have %" PRIu32 " glyphs, %" PRIu32
                 " more than it can hold, so FontForge generates none",
                 total, total - UINT16_MAX);
}

/* From each code point of the Basic Multilingual Plane to its glyph's id. */
static sfd_index map_characters(const sfd_linter *b)
{
    const sfd_face *const face = b->face;
    const uint32_t *const ids = sfd_number_glyphs(b);
    sfd_index map = {0};

    for (uint32_t i = 0; i < face->glyphs.count; i++)
        if ((uint32_t)face->glyphs.items[i].code <= UINT16_MAX && ids[i] != SFD_NONE)
            sfd_index_add(b->arena, &map, (uint32_t)face->glyphs.items[i].code, ids[i]);
    for (uint32_t i = 0; i < face->further_codes.count; i++) {
        const sfd_further_code *const further = &face->further_codes.items[i];
        if (further->code <= UINT16_MAX && further->selector == SFD_NONE &&
            ids[further->glyph] != SFD_NONE)
            sfd_index_add(b->arena, &map, further->code, ids[further->glyph]);
    }
    sfd_index_sort(b->arena, &map);
    return map;
}

/*
 * Format 4 is a list of segments. A run, in which code points and ids rise together, is a segment
 * of its own if it is long or lies apart. Short runs that lie close share one, which then lists a
 * glyph for every code point that it spans.
 */
static uint64_t size_of_format_4(const sfd_index *map)
{
    enum {
        HEADER_SIZE = 16,
        SEGMENT_SIZE = 8,
        SHORT_MAX = 4 /* of a run, and of the step to the next */
    };
    const uint64_t step = (1ULL << 32) + 1;
    uint64_t size = HEADER_SIZE + SEGMENT_SIZE;
    uint32_t unlisted = 0; /* the first code point of the segment that has no glyph listed yet */
    bool may_join = false;

    for (uint32_t start = 0, end = 0; start < map->count; start = end) {
        for (end++; end < map->count && map->items[end] == map->items[end - 1] + step;)
            end++;
        const uint32_t first = sfd_index_key(map, start), after = sfd_index_key(map, end - 1) + 1;
        const bool is_short = end - start <= SHORT_MAX;
        if (may_join && is_short && first - sfd_index_key(map, start - 1) <= SHORT_MAX) {
            size += 2 * (uint64_t)(after - unlisted);
            unlisted = after;
        } else {
            size += SEGMENT_SIZE;
            unlisted = first;
        }
        may_join = is_short;
    }
    return size;
}

static void check_character_map(const sfd_linter *b)
{
    enum {
        SIZE_MOST = UINT16_MAX - 1,
        SURELY_FIT = SIZE_MOST / 10 /* characters, since none takes more bytes than this */
    };
    if ((uint64_t)b->face->glyphs.count + b->face->further_codes.count < SURELY_FIT)
        return;

    const sfd_index map = map_characters(b);
    const uint64_t size = size_of_format_4(&map);
    if (size > SIZE_MOST)
        report_table(b, "cmap", place_of_glyphs(b), "the characters up to U+FFFF", size, SIZE_MOST,
                     "Order the glyphs by code point, as a Unicode encoding does, and fill the "
                     "gaps between them or drop scattered ones.");
}

/* Each name is held in UTF-16, and an English one again in a byte a character for the Macintosh. */
static uint64_t size_of_name(gc_bytes text, bool is_english)
{
    uint64_t size = 0;

    for (size_t i = 0; i < text.size; i++) {
        const uint8_t byte = text.data[i];
        size += byte < 0x80 ? 2U + is_english : byte < 0xC0 ? 0 : byte < 0xF0 ? 2 : 4;
    }
    return size;
}

/* In Copyright, a backslash starts an escape of two bytes. */
static uint64_t size_of_setting(const sfd_setting *setting)
{
    uint64_t size = size_of_name(setting->text, true);

    for (size_t i = 0; i + 1 < setting->text.size; i++)
        if (setting->text.data[i] == '\\') {
            size -= size_of_name(gc_bytes_of("\\"), true);
            i++;
        }
    return size;
}

static void check_names(const sfd_linter *b)
{
    /* What FontForge takes for each of the first English names, if LangName lacks it. */
    static const struct {
        const char *keyword, *added;
    } defaults[] = {
        {"Copyright:", ""}, {"FamilyName:", ""},
        {"Weight:", ""},    {"FullName:", "FontForge 2.0 :  : 1-1-2000"},
        {"FullName:", ""},  {"Version:", "Version "},
        {"FontName:", ""},
    };
    bool is_given[GC_COUNT(defaults)] = {0};
    gc_span longest = {0};
    uint64_t size = 0;

    for (uint32_t i = 0; i < b->header->names.count; i++) {
        const sfd_name_record *const record = &b->header->names.items[i];
        const bool is_english = record->language == SFD_US_ENGLISH;
        size += size_of_name(sfd_text_of_name(b, record), is_english);
        longest = record->span.length > longest.length ? record->span : longest;
        if (is_english && record->id < GC_COUNT(defaults))
            is_given[record->id] = true;
    }
    for (size_t id = 0; id < GC_COUNT(defaults); id++) {
        const sfd_setting *const setting =
            is_given[id] ? NULL : sfd_sound_setting(b->header, defaults[id].keyword);
        if (!setting)
            continue;
        size += size_of_setting(setting) + size_of_name(gc_bytes_of(defaults[id].added), true);
        longest = setting->span.length > longest.length ? setting->span : longest;
    }
    if (size > UINT16_MAX)
        report_table(b, "name", longest, "the font's names, of which this is the longest,", size,
                     UINT16_MAX,
                     "Shorten the longest names: give a licence by its address. An English "
                     "character takes three bytes.");
}

/* The lookups' headers come first, and then a small extension subtable for each real one. */
static void check_lookup_list(const sfd_linter *b, bool is_positioning)
{
    enum {
        LOOKUP_SIZE = 6,
        EXTENSION_SIZE = 8
    };
    const sfd_face *const face = b->face;
    uint64_t reach = 0, extensions = 0, list = 2;
    gc_span last = {0};

    for (uint32_t i = 0; i < face->lookups.count; i++) {
        const sfd_lookup *const lookup = &face->lookups.items[i];
        uint64_t filled = 0;
        if (!b->is_lookup_generated[i] || sfd_is_positioning(lookup) != is_positioning)
            continue;
        for (uint32_t j = lookup->subtables.first; j < sfd_end_of(lookup->subtables); j++)
            filled += face->subtables.items[j].asked_types != 0;
        /* An offset passes the headers from its lookup's on, and the extensions before its own. */
        extensions += EXTENSION_SIZE * filled;
        reach = (reach > extensions ? reach : extensions) + LOOKUP_SIZE + 2 * filled;
        list += 2 + LOOKUP_SIZE + 2 * filled;
        last = lookup->named;
    }
    reach = reach > list ? reach : list;
    if (reach > UINT16_MAX + EXTENSION_SIZE)
        report_table(b, is_positioning ? "GPOS" : "GSUB", last,
                     "the lists of lookups and subtables", reach - EXTENSION_SIZE, UINT16_MAX,
                     "Join small subtables, or small lookups, into fewer.");
}

void sfd_lint_table_sizes(const sfd_linter *b)
{
    check_glyph_total(b);
    check_character_map(b);
    check_names(b);
    check_lookup_list(b, false);
    check_lookup_list(b, true);
}
