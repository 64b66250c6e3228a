#include "diff/sfd/bitmaps.h"

#include "diff/sfd/words.h"

enum {
    BITMAP_WORDS_WITHOUT_ID = 6
};

/* Takes the first line of a BDFChar, and gives it without the id and the slot. */
static gc_bytes take_measures(gc_arena *arena, gc_bytes *value)
{
    gc_bytes line = diff_next_joined_line(arena, value), rest = line;
    size_t words = 0;

    while (words <= BITMAP_WORDS_WITHOUT_ID && diff_next_word(&rest).size > 0)
        words++;
    diff_next_word(&line);
    if (words > BITMAP_WORDS_WITHOUT_ID)
        diff_next_word(&line);
    return line;
}

bool diff_are_bitmaps_written_alike(gc_arena *arena, gc_bytes a, gc_bytes b)
{
    return gc_equal(a, b) ||
           (gc_equal(take_measures(arena, &a), take_measures(arena, &b)) && gc_equal(a, b));
}

typedef struct canvas {
    diff_text *text;
    int64_t width, column, rows_left;
    bool is_grey;
} canvas;

static void put_pixels(canvas *c, uint8_t byte)
{
    if (c->rows_left <= 0)
        return;
    if (c->is_grey) {
        diff_print(c->text, byte > 0 ? "%02x" : "..", byte);
        c->column++;
    }
    for (uint32_t bit = 0x80; !c->is_grey && bit > 0 && c->column < c->width;
         bit >>= 1, c->column++)
        diff_put_byte(c->text, byte & bit ? '#' : '.');
    if (c->column >= c->width) {
        diff_put_byte(c->text, '\n');
        c->column = 0;
        c->rows_left--;
    }
}

/* The decoder has found this ASCII85 sound, or has said that it is not. */
static void put_rows(canvas *c, gc_bytes data)
{
    uint32_t group = 0, digits = 0;

    for (size_t at = 0; at < data.size; at++) {
        if (data.data[at] <= ' ')
            continue;
        const bool is_zeros = data.data[at] == 'z' && digits == 0;
        group = is_zeros ? 0 : group * 85 + (uint8_t)(data.data[at] - '!');
        if (!is_zeros && ++digits < 5)
            continue;
        for (int shift = 24; shift >= 0; shift -= 8)
            put_pixels(c, (uint8_t)(group >> shift));
        group = digits = 0;
    }
}

static int64_t read_integer(gc_bytes word)
{
    const bool is_negative = gc_u8(word, 0) == '-';
    uint32_t size = 0;

    diff_read_count(gc_slice(word, is_negative, SIZE_MAX), &size);
    return is_negative ? -(int64_t)size : size;
}

static void spell_bitmap(diff_text *text, gc_bytes source, bool is_grey)
{
    static const char *const labels[] = {"advance", ", x", " to", ", y", " to"};
    int64_t values[GC_COUNT(labels)];
    gc_bytes line = take_measures(text->arena, &source);

    for (size_t i = 0; i < GC_COUNT(labels); i++) {
        const gc_bytes word = diff_next_word(&line);
        diff_put(text, gc_bytes_of(labels[i]));
        diff_put_word(text, word);
        values[i] = read_integer(word);
    }
    diff_spell_words(text, line);
    diff_separate(text, "\n");
    put_rows(&(canvas){text, values[2] - values[1] + 1, 0, values[4] - values[3] + 1, is_grey},
             source);
}

void diff_spell_bitmap(diff_text *text, gc_bytes source)
{
    spell_bitmap(text, source, false);
}

void diff_spell_grey_bitmap(diff_text *text, gc_bytes source)
{
    spell_bitmap(text, source, true);
}
