#include "sfd/syntax/lists.h"

#include <stdlib.h>

#include "sfd/text/edits.h"

#define NO_SUBTABLE "\"\""

typedef enum list_kind {
    ONE_LINE, /* nothing is lost if the two are alike */
    SEVERAL_LINES,
    KERNS, /* these last two can be joined */
    ANCHOR_CLASSES
} list_kind;

static list_kind kind_of(const sfd_keyword *keyword)
{
    if (keyword->flags & BLOCK_LIST)
        return SEVERAL_LINES;
    if (!(keyword->flags & NEW))
        return ONE_LINE;
    return keyword->part == GC_PART_ANCHOR ? ANCHOR_CLASSES : KERNS;
}

/*
 * A kern is known by its glyph and its subtable. An anchor class is known by its name, and by
 * whether it has no subtable, as FontForge repeats classes without theirs.
 */
typedef struct item {
    gc_bytes key[2];
    gc_bytes text;
    size_t gap; /* the blanks before it */
} item;

typedef GC_LIST(item) items;

static gc_bytes trimmed(gc_bytes text)
{
    while (sfd_is_blank(gc_u8(text, 0)))
        text = gc_slice(text, 1, SIZE_MAX);
    while (text.size > 0 && sfd_is_blank(text.data[text.size - 1]))
        text.size--;
    return text;
}

/* Takes the next value if it is of that kind: " for a string, { for a device table, 0 a number. */
static gc_bytes take_value(gc_bytes *text, uint8_t kind)
{
    const gc_bytes rest = trimmed(*text);
    const uint8_t first = gc_u8(rest, 0);
    size_t size = 0;

    if (kind == '0' && (gc_is_digit(first) || first == '-')) {
        for (size = 1; gc_is_digit(gc_u8(rest, size));)
            size++;
    } else if (first == kind) {
        const uint8_t *const end = memchr(rest.data + 1, kind == '{' ? '}' : '"', rest.size - 1);
        size = end ? (size_t)(end + 1 - rest.data) : 0;
    }
    if (size > 0)
        *text = gc_slice(rest, size, SIZE_MAX);
    return gc_slice(rest, 0, size);
}

/* False if the text is not whole items. */
static bool split(gc_arena *arena, gc_bytes text, list_kind kind, items *found)
{
    while (trimmed(text).size > 0) {
        const size_t gap = (size_t)(trimmed(text).data - text.data);
        text = trimmed(text);
        item next = {.text = text, .key[1] = gc_slice(text, 0, 0), .gap = gap};
        next.key[0] = take_value(&text, kind == KERNS ? '0' : '"');
        if (kind == KERNS) {
            const bool has_amount = take_value(&text, '0').size > 0;
            next.key[1] = take_value(&text, '"');
            if (!has_amount || next.key[1].size == 0)
                return false;
            take_value(&text, '{');
        } else {
            const gc_bytes subtable = take_value(&text, '"');
            if (subtable.size == 0)
                return false;
            if (gc_is(subtable, NO_SUBTABLE))
                next.key[1] = subtable;
            take_value(&text, '0');
        }
        if (next.key[0].size == 0)
            return false;
        next.text.size -= text.size;
        *GC_APPEND(arena, *found) = next;
    }
    return true;
}

static int compare_keys(const void *one, const void *other)
{
    for (size_t i = 0; i < 2; i++) {
        const gc_bytes a = ((const item *)one)->key[i];
        const gc_bytes b = ((const item *)other)->key[i];
        if (a.size != b.size)
            return a.size < b.size ? -1 : 1;
        const int order = memcmp(a.data, b.data, a.size);
        if (order != 0)
            return order;
    }
    return 0;
}

static const item *find(const items *sorted, const item *wanted)
{
    return sorted->count > 0
               ? bsearch(wanted, sorted->items, sorted->count, sizeof(item), compare_keys)
               : NULL;
}

/* Moves what only the later line has to the end of the earlier, unless the two disagree. */
static void join(sfd_scanner *in, gc_diagnostic *diagnostic, list_kind kind, gc_bytes earlier)
{
    items kept = {0};
    items others = {0};
    GC_LIST(uint8_t) added = {0};
    bool agrees =
        split(in->arena, earlier, kind, &kept) && split(in->arena, sfd_rest(in), kind, &others);

    if (kept.count > 0)
        qsort(kept.items, kept.count, sizeof(item), compare_keys);
    for (uint32_t i = 0; agrees && i < others.count; i++) {
        const item *const other = &others.items[i];
        const item *const same = find(&kept, other);
        if (same) {
            agrees = gc_equal(same->text, other->text);
            continue;
        }
        /* The first class of a name is the one that counts. */
        agrees = !find(&kept, &(item){.key = {other->key[0], gc_bytes_of(NO_SUBTABLE)}});
        /* Old versions set items two spaces apart, and end the line with one. */
        const size_t gap =
            added.count > 0 ? other->gap : 1 + (size_t)(earlier.data[earlier.size] == ' ');
        GC_RESERVE(in->arena, added, gap + other->text.size);
        memset(added.items + added.count, ' ', gap);
        memcpy(added.items + added.count + gap, other->text.data, other->text.size);
        added.count += (uint32_t)(gap + other->text.size);
    }
    if (agrees) {
        const uint32_t end = (uint32_t)(earlier.data + earlier.size - in->file.start);
        if (added.count > 0)
            gc_add_edit(in->log->list, diagnostic, GC_FIX_SAFE, (gc_span){in->file.source, end, 0},
                        (gc_bytes){added.items, added.count});
        gc_add_edit(in->log->list, diagnostic, GC_FIX_SAFE, sfd_whole_line_span(in),
                    gc_bytes_of(""));
    } else {
        gc_set_remedy(diagnostic, "Join the two lines into one; where they disagree, choose.");
    }
    gc_release(in->arena, kept.items);
    gc_release(in->arena, others.items);
    gc_release(in->arena, added.items);
}

/* From after the colon to the last value. */
static gc_bytes values_after(const sfd_scanner *in, gc_span keyword)
{
    const uint8_t *const start = in->file.start + keyword.offset + keyword.length;
    gc_bytes text = {start, (size_t)(sfd_find_line_end(start, in->file.end) - start)};

    text = gc_slice(text, 1, SIZE_MAX);
    while (text.size > 0 && sfd_is_blank(text.data[text.size - 1]))
        text.size--;
    return text;
}

void sfd_identify_repeat(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_bytes name,
                         gc_span earlier)
{
    if (!diagnostic || !list->baselined[diagnostic->rule])
        return;
    diagnostic->context.keyword = gc_copy_text(list->arena, name);
    if (!sfd_are_same_lines(list, earlier, diagnostic->location.span))
        gc_add_to_digest(list, diagnostic, sfd_text_at(list, sfd_whole_lines(list, earlier)));
}

/* False if the lines are not whole items. */
static bool digest_lost_items(sfd_scanner *in, gc_diagnostic *diagnostic, list_kind kind,
                              gc_bytes earlier)
{
    items lost = {0};
    items kept = {0};
    const bool are_items =
        split(in->arena, earlier, kind, &lost) && split(in->arena, sfd_rest(in), kind, &kept);

    if (kept.count > 0)
        qsort(kept.items, kept.count, sizeof(item), compare_keys);
    for (uint32_t i = 0; are_items && i < lost.count; i++) {
        const item *const same = find(&kept, &lost.items[i]);
        if (!same || !gc_equal(same->text, lost.items[i].text))
            gc_add_to_digest(in->log->list, diagnostic, lost.items[i].text);
    }
    gc_release(in->arena, lost.items);
    gc_release(in->arena, kept.items);
    return are_items;
}

/* A baseline knows the fault by what is lost, so that one which was harmless cannot turn harmful.
 */
static void identify_loss(sfd_scanner *in, gc_diagnostic *diagnostic, list_kind kind, gc_bytes word,
                          gc_span earlier)
{
    gc_diagnostics *const list = in->log->list;

    if (!diagnostic || !list->baselined[diagnostic->rule])
        return;
    diagnostic->context.keyword = gc_copy_text(list->arena, word);
    if (kind >= KERNS && digest_lost_items(in, diagnostic, kind, values_after(in, earlier)))
        return;
    /* Where a block ends is not known here, but one that was pasted twice reaches to its copy. */
    const uint32_t later = diagnostic->location.span.offset;
    gc_span first = earlier;
    gc_span second = diagnostic->location.span;
    first.length = second.length = later - earlier.offset;
    if (kind != SEVERAL_LINES || !gc_equal(sfd_text_at(list, first), sfd_text_at(list, second)))
        gc_add_to_digest(list, diagnostic, sfd_text_at(list, sfd_whole_lines(list, earlier)));
}

bool sfd_report_repeated_list(sfd_scanner *in, const sfd_keyword *keyword, gc_span earlier,
                              gc_span later)
{
    const gc_bytes word = sfd_keyword_word(keyword);

    if (!(keyword->flags & (LINE_LIST | BLOCK_LIST)))
        return false;
    const list_kind kind = kind_of(keyword);
    const gc_bytes values = values_after(in, earlier);
    if (kind == ONE_LINE && (values.size == 0 || gc_equal(trimmed(values), trimmed(sfd_rest(in)))))
        return false;

    gc_diagnostic *const diagnostic =
        sfd_report(in->log, RULE_SFD_LIST_REPEATED, later,
                   "%.*s is given twice, and FontForge keeps only this one", GC_QUOTE(word));

    sfd_relate(in->log->list, diagnostic, earlier, "this one is lost");
    identify_loss(in, diagnostic, kind, word, earlier);
    if (!diagnostic || kind < KERNS || in->failed)
        return true;
    if (gc_equal(trimmed(values), trimmed(sfd_rest(in))))
        gc_add_edit(in->log->list, diagnostic, GC_FIX_SAFE, sfd_whole_line_span(in),
                    gc_bytes_of(""));
    else
        join(in, diagnostic, kind, values);
    return true;
}
