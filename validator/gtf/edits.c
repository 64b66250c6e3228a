#include "gtf/edits.h"

/* Longer globals are something else misread, and closing them up word by word would take long. */
enum {
    MOST_GLOBALS = 64
};

static void put_word(uint8_t *bytes, uint32_t word)
{
    for (uint32_t i = 0; i < GTF_WORD_SIZE; i++)
        bytes[i] = (uint8_t)(word >> 8 * i);
}

/* One edit, from the first of the words that changes to the last. */
static void set_words(gtf_fix fix, uint32_t at, const uint32_t *words, uint32_t count)
{
    const gtf_layout *const layout = fix.out->layout;
    uint32_t first = 0;

    while (first < count && words[first] == gtf_at(layout, at + first))
        first++;
    while (count > first && words[count - 1] == gtf_at(layout, at + count - 1))
        count--;
    if (!fix.diagnostic || first == count)
        return;

    const gc_span span = {0, (at + first) * GTF_WORD_SIZE, (count - first) * GTF_WORD_SIZE};
    uint8_t *const bytes = gc_resize(layout->arena, NULL, span.length, 1);
    for (uint32_t i = first; i < count; i++)
        put_word(bytes + (size_t)(i - first) * GTF_WORD_SIZE, words[i]);
    gc_add_edit(fix.out->list, fix.diagnostic, fix.kind, span, (gc_bytes){bytes, span.length});
    gc_release(layout->arena, bytes);
}

void gtf_set_word(gtf_fix fix, uint32_t at, uint32_t word)
{
    set_words(fix, at, &word, 1);
}

static bool run_holds(const gtf_run *run, uint32_t at)
{
    return run && at >= run->start && at < run->end + run->terminated;
}

const gtf_table *gtf_table_led_by(const gtf_layout *layout, uint32_t at)
{
    const gtf_table *const table = gtf_table_from(layout, at + 1);
    return table && table->compacted && table->start == at + 1 ? table : NULL;
}

static bool is_in_stream(const gtf_layout *layout, uint32_t at)
{
    return run_holds(&layout->globals, at) || run_holds(gtf_run_from(layout, at), at);
}

bool gtf_is_unused(const gtf_layout *layout, uint32_t at)
{
    const gtf_table *const table = gtf_table_from(layout, at);
    return gtf_at(layout, at) != 0 && !(table && table->first <= at) && !is_in_stream(layout, at);
}

/* A NULL of all zeros after a lone entry of index 0 would make that table raw. */
static bool may_hold_null(const gtf_layout *layout, uint32_t at, uint32_t null)
{
    for (uint32_t i = 0; i < layout->tables.count; i++) {
        const gtf_table *const table = &layout->tables.items[i];
        if (at >= table->start && at < gtf_entries_end(table))
            return false;
        if (null == 0 && table->compacted && table->start + 1 == at &&
            gtf_entry_index(gtf_at(layout, table->start)) == 0)
            return false;
    }
    return gtf_is_inside(layout, at) && !is_in_stream(layout, at);
}

void gtf_set_null(gtf_fix fix, uint32_t at, uint32_t null)
{
    if (fix.diagnostic && may_hold_null(fix.out->layout, at, null))
        gtf_set_word(fix, at, null);
}

/* By insertion, which keeps entries of one index in their order. */
void gtf_sort_table(gtf_fix fix, const gtf_table *table)
{
    uint32_t words[GTF_TABLE_SIZE] = {0};

    if (!fix.diagnostic)
        return;
    for (uint32_t i = 0; i < table->count; i++) {
        const uint32_t word = gtf_at(fix.out->layout, table->start + i);
        uint32_t place = i;
        for (; place > 0 && gtf_entry_index(words[place - 1]) > gtf_entry_index(word); place--)
            words[place] = words[place - 1];
        words[place] = word;
    }
    if (gtf_entry_index(words[1]) != 0)
        set_words(fix, table->start, words, table->count);
}

void gtf_drop_entry(gtf_fix fix, const gtf_table *table, uint32_t at)
{
    const gtf_layout *const layout = fix.out->layout;
    const uint32_t end = gtf_entries_end(table);
    uint32_t words[GTF_TABLE_SIZE + 2];
    uint32_t count = 0;

    if (!table->compacted)
        gtf_set_word(fix, at, 0);
    if (!fix.diagnostic || !table->compacted || table->count < 2)
        return;
    words[count++] = gtf_pack_entry(table->count - 2, 0);
    for (uint32_t from = table->start; from < end; from++)
        if (from != at)
            words[count++] = gtf_at(layout, from);
    words[count++] = gtf_at(layout, end) && !gtf_table_led_by(layout, end) ? gtf_at(layout, end)
                                                                           : GTF_USUAL_NULL;
    words[count++] = gtf_table_led_by(layout, end) ? gtf_at(layout, end) : 0;
    if (may_hold_null(layout, table->start - 1, words[0]) &&
        gtf_entry_index(words[1] | words[2]) != 0)
        set_words(fix, table->start - 1, words, count);
}

static void drop_global(gtf_fix fix, uint32_t at)
{
    const gtf_layout *const layout = fix.out->layout;
    const gtf_run *const globals = &layout->globals;
    const gtf_run *const glyph = gtf_run_from(layout, at);
    uint32_t words[MOST_GLOBALS];

    if (!globals->terminated || globals->end - globals->start > MOST_GLOBALS ||
        (glyph && glyph->start < globals->end))
        return;
    for (uint32_t i = at; i < globals->end; i++)
        words[i - at] = gtf_at(layout, i + 1);
    set_words(fix, at, words, globals->end - at);
}

/* Among the globals, a glyph's NOP would be the em. */
void gtf_drop_word(gtf_fix fix, const gtf_run *run, uint32_t at)
{
    if (run == &fix.out->layout->globals)
        drop_global(fix, at);
    else if (!run_holds(&fix.out->layout->globals, at))
        gtf_set_word(fix, at, GTF_NOP);
}

void gtf_move_word(gtf_fix fix, const gtf_run *run, uint32_t from, uint32_t to)
{
    const gtf_layout *const layout = fix.out->layout;

    if (!fix.diagnostic || run_holds(&layout->globals, from))
        return;
    for (uint32_t i = 0; i < run->entries.count; i++) {
        const uint32_t start = layout->entries.items[run->entries.first + i].start;
        if (start > to && start <= from)
            return;
    }
    uint32_t *const words = gc_resize(layout->arena, NULL, from - to + 1, sizeof *words);
    words[0] = gtf_at(layout, from);
    for (uint32_t at = to; at < from; at++)
        words[at - to + 1] = gtf_at(layout, at);
    set_words(fix, to, words, from - to + 1);
    gc_release(layout->arena, words);
}

/* Along one axis. */
typedef struct interval {
    int32_t least, most;
} interval;

static void take_in(interval *extent, int32_t value)
{
    extent->least = value < extent->least ? value : extent->least;
    extent->most = value > extent->most ? value : extent->most;
}

static void take_in_run(const gtf_layout *layout, const gtf_run *run, interval *x, interval *y)
{
    for (uint32_t at = run->start; at < run->end; at++) {
        const uint32_t word = gtf_at(layout, at);
        if (gtf_is_vertex(word)) {
            take_in(x, gtf_x(word));
            take_in(y, gtf_y(word));
        }
    }
}

/* False if inverted bounds are wrong at both ends: the coordinates may have overflowed. */
static bool widen(interval *bounds, interval extent)
{
    const interval stated = *bounds;

    if (stated.most <= extent.least && stated.least >= extent.most) {
        *bounds = (interval){stated.most, stated.least};
        return true;
    }
    bounds->least = extent.least < stated.least ? extent.least : stated.least;
    bounds->most = extent.most > stated.most ? extent.most : stated.most;
    return stated.least <= stated.most || bounds->least == stated.least ||
           bounds->most == stated.most;
}

/* The new sides hold the controls too, as those that the original converter writes do. */
void gtf_mend_bounds(const gtf_reporter *out, gc_diagnostic *diagnostic, const gtf_run *run,
                     const gtf_commands *commands)
{
    const gtf_layout *const layout = out->layout;
    const gtf_box box = gtf_stated_box(layout, commands);
    interval x = {gtf_x(box.mins), gtf_x(box.maxs)}, y = {gtf_y(box.mins), gtf_y(box.maxs)};
    interval all_x = {GTF_COORDINATE_MAX, GTF_COORDINATE_MIN}, all_y = all_x;

    if (!diagnostic)
        return;
    if (run != &layout->globals)
        take_in_run(layout, run, &all_x, &all_y);
    for (uint32_t i = 0; run == &layout->globals && i < layout->runs.count; i++)
        take_in_run(layout, &layout->runs.items[i], &all_x, &all_y);

    const bool x_is_shown = widen(&x, all_x);
    const bool y_is_shown = widen(&y, all_y);
    const gtf_fix fix = gtf_safe_if(out, diagnostic, x_is_shown && y_is_shown);
    if (commands->at[GTF_COMMAND_MINS])
        gtf_set_word(fix, commands->at[GTF_COMMAND_MINS],
                     gtf_pack_command(GTF_COMMAND_MINS, x.least, y.least));
    if (commands->at[GTF_COMMAND_MAXS])
        gtf_set_word(fix, commands->at[GTF_COMMAND_MAXS],
                     gtf_pack_command(GTF_COMMAND_MAXS, x.most, y.most));
}
