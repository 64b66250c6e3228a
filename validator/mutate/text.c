/* Mutates the lines, words and numbers of any text: SFD, assembler source or settings. */
#include <inttypes.h>
#include <string.h>

#include "lines.h"

enum {
    MOST_LINES = 12,
    MOST_REPEATS = 600
};

static fuzz_view pick_lines(fuzz_mutation *m, fuzz_view text)
{
    fuzz_view lines = fuzz_pick_line(m, text, "");
    if (lines.data && fuzz_one_in(m, 2))
        for (uint32_t more = fuzz_amount(m, MOST_LINES); more > 0; more--)
            lines.size += fuzz_line_at(text, (size_t)(lines.data - text.data) + lines.size).size;
    return lines;
}

static fuzz_view own_line(fuzz_mutation *m)
{
    return fuzz_pick_line(m, fuzz_input(m), "");
}

static fuzz_view own_word(fuzz_mutation *m)
{
    return fuzz_pick_word(m, fuzz_input(m));
}

static void repeat(fuzz_mutation *m, fuzz_view part)
{
    const size_t at = fuzz_offset_of(m, part), times = fuzz_amount(m, MOST_REPEATS);
    if (part.data && fuzz_resize(m, at + part.size, 0, times * part.size))
        for (size_t i = 1; i <= times; i++)
            memcpy(m->data + at + i * part.size, part.data, part.size);
}

static void remove_lines(fuzz_mutation *m)
{
    fuzz_overwrite(m, pick_lines(m, fuzz_input(m)), fuzz_text(""));
}

static void repeat_lines(fuzz_mutation *m)
{
    repeat(m, pick_lines(m, fuzz_input(m)));
}

static void borrow_lines(fuzz_mutation *m)
{
    const fuzz_view lines = pick_lines(m, fuzz_source(m));
    fuzz_overwrite(m, fuzz_after(own_line(m)), lines);
}

static void remove_word(fuzz_mutation *m)
{
    fuzz_overwrite(m, own_word(m), fuzz_text(""));
}

/* With the space before it, this makes a list longer; without, a word. */
static void repeat_word(fuzz_mutation *m)
{
    fuzz_view word = own_word(m);
    if (word.data && word.data != m->data && fuzz_one_in(m, 2))
        word = (fuzz_view){word.data - 1, word.size + 1};
    repeat(m, word);
}

static void borrow_word(fuzz_mutation *m)
{
    const fuzz_view word = fuzz_pick_word(m, fuzz_source(m));
    fuzz_overwrite(m, own_word(m), word);
}

static void cut_line(fuzz_mutation *m)
{
    const fuzz_view line = own_line(m);
    const size_t kept = fuzz_below(m, line.size);
    if (line.data)
        fuzz_overwrite(m, (fuzz_view){line.data + kept, line.size - kept}, fuzz_text("\n"));
}

static void nudge_number(fuzz_mutation *m)
{
    const fuzz_view number = fuzz_pick_number(m, fuzz_input(m));
    const int32_t old = fuzz_value_of(number), small = fuzz_between(m, -1, 16);
    const int32_t other = fuzz_value_of(fuzz_pick_number(m, fuzz_input(m)));
    const int32_t values[] = {old - 1, old + 1, -old, old * 2, old / 2, other, small, small};
    fuzz_print(m, number, "%" PRId32, FUZZ_PICK(m, values));
}

static void use_extreme_number(fuzz_mutation *m)
{
    /* clang-format off */
    static const char *const numbers[] = {
        "0", "-1", "-2", "127", "255", "256", "2047", "-2048", "4096", "32767", "32768", "-32768",
        "-32769", "65535", "65536", "55296", "1114111", "1114112", "16777216", "1073741824",
        "2147483647", "2147483648", "-2147483648", "4294967295", "4294967296",
        "9223372036854775807", "-9223372036854775808", "18446744073709551616", "0.5", "-0.001",
        ".000000001", "1e3", "1e-7", "2e9", "1E+38", "1e999", "1e-999", "1e", "1,5", "+1", "-", "nan",
        "-inf", "0x10", "0xFFFFFFFF", "007",
    };
    /* clang-format on */
    const fuzz_view number = fuzz_pick_number(m, fuzz_input(m));
    fuzz_overwrite(m, number, fuzz_text(FUZZ_PICK(m, numbers)));
}

/* Bytes that a reader, or a writer of JSON, XML or terminal text, must treat with care. */
static void insert_awkward_text(fuzz_mutation *m)
{
    /* clang-format off */
    static const char *const texts[] = {
        "\"", "'", "\\", "\\\n", "\\\r\n", "\r", "\n", "\t", " ", "<", "&", "]]>", "%s", "::", ",", "#",
        "{", "}", "[", "]", "(", ")", "+", "+2AA-", "\x1B[", "\x7F", "\xC3\xA9", "\xC2\x85", "\xC0\x80",
        "\xED\xA0\x80", "\xEF\xBB\xBF", "\xEF\xBF\xBF", "\xF0\x9F\x98\x80", "\xF4\x90\x80\x80", "\xFF",
        "\n<<<<<<< a\n", "\n=======\n", "\n>>>>>>> b\n",
    };
    /* clang-format on */
    const size_t at = fuzz_below(m, m->size + 1);
    fuzz_replace(m, at, 0, fuzz_text(FUZZ_PICK(m, texts)));
}

static void scramble_line(fuzz_mutation *m)
{
    const fuzz_view line = own_line(m);
    fuzz_scramble_range(m, fuzz_offset_of(m, line), line.size);
}

static void use_carriage_returns(fuzz_mutation *m)
{
    const fuzz_view ending = fuzz_text(fuzz_one_in(m, 4) ? "\r" : "\r\n");
    for (size_t at = m->size; at-- > 0;)
        if (m->data[at] == '\n')
            fuzz_replace(m, at, 1, ending);
}

static void use_utf16(fuzz_mutation *m)
{
    const size_t length = m->size, low = fuzz_below(m, 2);
    if (!fuzz_resize(m, length, 0, length + 2))
        return;
    for (size_t i = length; i-- > 0;)
        fuzz_put(m, 2 + 2 * i, 2, (uint32_t)m->data[i] << 8 * low);
    fuzz_put(m, 0, 2, low == 0 ? 0xFEFF : 0xFFFE);
}

void fuzz_mutate_text(fuzz_mutation *m)
{
    static fuzz_step *const steps[] = {
        remove_lines,  repeat_lines,       borrow_lines,       borrow_lines,
        remove_word,   repeat_word,        borrow_word,        cut_line,
        nudge_number,  nudge_number,       use_extreme_number, scramble_line,
        scramble_line, use_extreme_number, fuzz_scramble,      insert_awkward_text,
    };
    /* These leave little for later mutations to work on. */
    static fuzz_step *const drastic_steps[] = {fuzz_truncate, fuzz_truncate, use_carriage_returns,
                                               use_utf16};
    if (fuzz_one_in(m, 48))
        FUZZ_PICK(m, drastic_steps)(m);
    else
        FUZZ_PICK(m, steps)(m);
}
