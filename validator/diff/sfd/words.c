#include "diff/sfd/words.h"

#include "sfd/text/utf7.h"

enum {
    TAG_SIZE = sizeof "'liga'" - 1
};

static bool is_space(uint8_t byte)
{
    return byte == ' ' || byte == '\t' || gc_is_line_end(byte);
}

static bool is_bracket(uint8_t byte)
{
    return byte == '<' || byte == '>' || byte == '[' || byte == ']' || byte == '{' || byte == '}' ||
           byte == '(' || byte == ')';
}

/* The length of the line end at that place, or 0. */
static size_t line_end_at(gc_bytes text, size_t at)
{
    return gc_u8(text, at) == '\r' && gc_u8(text, at + 1) == '\n' ? 2
                                                                  : gc_is_line_end(gc_u8(text, at));
}

gc_bytes diff_unjoin(gc_arena *arena, gc_bytes text)
{
    if (text.size == 0 || !memchr(text.data, '\\', text.size))
        return text;
    uint8_t *const joined = gc_allocate(arena, text.size, 1);
    size_t size = 0;

    for (size_t at = 0; at < text.size; at++) {
        if (text.data[at] == '\\' && line_end_at(text, at + 1) > 0) {
            at += line_end_at(text, at + 1);
            continue;
        }
        if (text.data[at] == '\\' && gc_u8(text, at + 1) == '\\')
            joined[size++] = text.data[at++];
        joined[size++] = text.data[at];
    }
    return (gc_bytes){joined, size};
}

static void skip_spaces(gc_bytes *text)
{
    while (text->size > 0 && is_space(*text->data))
        *text = (gc_bytes){text->data + 1, text->size - 1};
}

gc_bytes diff_trim(gc_bytes text)
{
    skip_spaces(&text);
    while (text.size > 0 && is_space(text.data[text.size - 1]))
        text.size--;
    return text;
}

static gc_bytes take(gc_bytes *text, size_t size)
{
    const gc_bytes taken = gc_slice(*text, 0, size);
    *text = gc_slice(*text, size, SIZE_MAX);
    return taken;
}

bool diff_next_line(gc_bytes *text, gc_bytes *line)
{
    size_t size = 0;

    skip_spaces(text);
    while (size < text->size && !gc_is_line_end(text->data[size]))
        size++;
    *line = take(text, size);
    return size > 0;
}

gc_bytes diff_next_joined_line(gc_arena *arena, gc_bytes *text)
{
    size_t size = 0;

    while (size < text->size && !gc_is_line_end(text->data[size]))
        size += 1 + (text->data[size] == '\\' ? line_end_at(*text, size + 1) : 0);
    return diff_unjoin(arena, take(text, size));
}

gc_bytes diff_next_word(gc_bytes *text)
{
    size_t size = 1;

    skip_spaces(text);
    const uint8_t first = gc_u8(*text, 0);
    if (first == '"') {
        while (size < text->size && text->data[size++] != '"')
            continue;
    } else if (first == '\'' && gc_u8(*text, TAG_SIZE - 1) == '\'') {
        size = TAG_SIZE;
    } else if (!is_bracket(first)) {
        while (size < text->size && !is_space(text->data[size]) && !is_bracket(text->data[size]))
            size++;
    }
    return take(text, size);
}

static bool is_string(gc_bytes word)
{
    return word.size >= 2 && word.data[0] == '"' && word.data[word.size - 1] == '"';
}

/* A name is a key, so a raw line break in it must be the same whatever the file's line ends. */
static gc_bytes with_line_feeds(gc_arena *arena, gc_bytes text)
{
    if (text.size == 0 || !memchr(text.data, '\r', text.size))
        return text;
    uint8_t *const copy = gc_allocate(arena, text.size, 1);
    size_t size = 0;

    for (size_t at = 0; at < text.size; at++) {
        const size_t end = line_end_at(text, at);
        copy[size++] = end > 0 ? '\n' : text.data[at];
        at += end == 2;
    }
    return (gc_bytes){copy, size};
}

static gc_bytes read_string(gc_arena *arena, gc_bytes word)
{
    return sfd_decode_utf7(arena, with_line_feeds(arena, gc_slice(word, 1, word.size - 2))).text;
}

gc_bytes diff_next_string(gc_arena *arena, gc_bytes *text)
{
    gc_bytes rest = *text;
    const gc_bytes word = diff_next_word(&rest);

    if (!is_string(word))
        return (gc_bytes){0};
    *text = rest;
    return read_string(arena, word);
}

static void put_lines(diff_text *text, gc_bytes lines)
{
    for (size_t at = 0; at < lines.size; at++) {
        const size_t end = line_end_at(lines, at);
        diff_put_byte(text, end > 0 ? '\n' : lines.data[at]);
        at += end == 2;
    }
}

static void put_quoted(diff_text *text, gc_bytes string)
{
    diff_put_byte(text, '"');
    put_lines(text, string);
    diff_put_byte(text, '"');
}

/* No space just inside brackets. */
static void space_before(diff_text *text, gc_bytes word)
{
    const uint8_t last = text->bytes.count > 0 ? text->bytes.items[text->bytes.count - 1] : '\0';
    const uint8_t first = gc_u8(word, 0);

    if (last != '<' && last != '[' && last != '{' && last != '(' && first != '>' && first != ']' &&
        first != '}' && first != ')')
        diff_separate(text, " ");
}

void diff_put_word(diff_text *text, gc_bytes word)
{
    if (word.size > 0)
        space_before(text, word);
    if (is_string(word))
        put_quoted(text, read_string(text->arena, word));
    else if (!diff_put_number(text, word))
        put_lines(text, word);
}

/* Ends the line if the next word is on another. */
static void follow_line_end(diff_text *text, gc_bytes rest)
{
    for (size_t at = 0; at < rest.size && is_space(rest.data[at]); at++)
        if (gc_is_line_end(rest.data[at]))
            diff_separate(text, "\n");
}

void diff_spell_words(diff_text *text, gc_bytes source)
{
    gc_bytes rest = diff_unjoin(text->arena, source);

    for (gc_bytes word; (word = diff_next_word(&rest)).size > 0; follow_line_end(text, rest))
        diff_put_word(text, word);
}

void diff_spell_text(diff_text *text, gc_bytes source)
{
    put_lines(text, diff_trim(diff_unjoin(text->arena, source)));
}

void diff_spell_string(diff_text *text, gc_bytes source)
{
    gc_bytes rest = diff_unjoin(text->arena, source);

    put_lines(text, diff_next_string(text->arena, &rest));
    diff_spell_words(text, rest);
}

void diff_spell_data(diff_text *text, gc_bytes source)
{
    gc_bytes line;

    diff_spell_words(text, diff_next_joined_line(text->arena, &source));
    diff_separate(text, "\n");
    while (diff_next_line(&source, &line))
        diff_put(text, diff_trim(line));
}

/* A glyph's name may have brackets, and a part of a MATH glyph has numbers after a percent sign. */
static gc_bytes next_name(gc_bytes *text)
{
    size_t size = 0;

    skip_spaces(text);
    if (gc_u8(*text, 0) == '"')
        return diff_next_word(text);
    while (size < text->size && !is_space(text->data[size]) &&
           (size == 0 || text->data[size] != '%'))
        size++;
    return take(text, size);
}

/* It may count the blanks around the list, or not. */
static bool is_length_of(gc_bytes word, gc_bytes rest)
{
    uint32_t length;
    return diff_read_count(word, &length) && length >= diff_trim(rest).size &&
           (length < rest.size || length == 0);
}

uint32_t diff_put_names(const diff_face *face, gc_bytes line, sfd_space of_strings)
{
    static const char *const counted[] = {"Class:", "Class0:", "String:", "Coverage:", "Replace:"};
    diff_text *const text = &face->d->text;
    bool may_be_length = false;
    uint32_t count = 0;

    for (gc_bytes word; (word = next_name(&line)).size > 0; count++) {
        if (count != 1 || !may_be_length || !is_length_of(word, line)) {
            diff_separate(text, word.data[0] == '%' ? "" : " ");
            if (is_string(word))
                put_quoted(text, diff_new_name(face, of_strings, read_string(text->arena, word)));
            else
                diff_put(text, diff_new_name(face, SFD_GLYPH_NAME, word));
        }
        may_be_length = is_string(word);
        for (size_t i = 0; count == 0 && i < GC_COUNT(counted); i++)
            may_be_length |= gc_ends_with_folded(word, counted[i]);
    }
    return count;
}

gc_bytes diff_spell_names(const diff_face *face, gc_bytes source, sfd_space of_strings)
{
    source = diff_unjoin(face->d->arena, source);
    for (gc_bytes line; diff_next_line(&source, &line); diff_separate(&face->d->text, "\n"))
        diff_put_names(face, line, of_strings);
    return diff_take(&face->d->text);
}
