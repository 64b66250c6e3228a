/*
 * All lines in a window are matched at once. That takes no branch for each number or line, which
 * is what costs the time. A window ends after a number or a line, so a line may be of any length.
 */
#include "sfd/text/plain_points.h"

#include "sfd/text/numbers.h"
#include "sfd/text/window.h"

/* On Windows, gcc does not align the stack for the wide vectors that it keeps there. */
#if defined(__x86_64__) && !defined(_WIN32) && !defined(GC_PORTABLE) && !defined(GC_NO_AVX2)
#define HAS_AVX2 1
#define AVX2 __attribute__((target("avx2,bmi,bmi2,lzcnt,popcnt")))
#else
#define HAS_AVX2 0
#endif

enum {
    CURVE_NUMBERS = 6
};

typedef struct classes {
    const uint8_t *text;
    const uint8_t *bytes; /* the same, or a copy with zeros past the end of the file */
    bool has_avx2;        /* a constant, once all is inlined */
    uint64_t digit, minus, space, line_feed;
    uint64_t fifth_digit; /* the bytes that start a run of five digits or more */
} classes;

#if HAS_AVX2
AVX2 static inline uint64_t half_between(const uint8_t *bytes, uint8_t least, uint8_t most)
{
    typedef char half __attribute__((vector_size(SFD_WINDOW / 2)));
    typedef uint8_t lanes __attribute__((vector_size(SFD_WINDOW / 2)));
    lanes text;

    memcpy(&text, bytes, sizeof text);
    return (uint32_t)__builtin_ia32_pmovmskb256(
        least == most ? (half)(text == least) : (half)(text - least <= (uint8_t)(most - least)));
}
#endif

SFD_HOT_INLINE uint64_t bytes_between(const classes *c, uint8_t least, uint8_t most)
{
#if HAS_AVX2
    if (c->has_avx2)
        return half_between(c->bytes, least, most) |
               half_between(c->bytes + SFD_WINDOW / 2, least, most) << SFD_WINDOW / 2;
#endif
    const sfd_window window = sfd_window_at(c->bytes, c->bytes + SFD_WINDOW);
    return sfd_bytes_between(&window, least, most);
}

SFD_HOT_INLINE uint64_t bytes_of(const classes *c, uint8_t byte)
{
    return bytes_between(c, byte, byte);
}

SFD_HOT_INLINE classes classify(const uint8_t *at, const uint8_t *end, uint8_t padded[SFD_WINDOW],
                                bool has_avx2)
{
    /* Nothing ends on the last byte, so that the mark behind it is still in the mask. */
    const uint64_t usable = UINT64_MAX >> 1;
    classes c = {.text = at, .bytes = at, .has_avx2 = has_avx2};

    if (__builtin_expect(end - at < SFD_WINDOW, 0))
        c.bytes = memcpy(memset(padded, 0, SFD_WINDOW), at, (size_t)(end - at));
    c.digit = bytes_between(&c, '0', '9');
    c.minus = bytes_of(&c, '-');
    c.space = bytes_of(&c, ' ') & usable;
    c.line_feed = bytes_of(&c, '\n') & usable;
    const uint64_t two = c.digit & c.digit >> 1;
    c.fifth_digit = two & two >> 2 & c.digit >> 4;
    return c;
}

/* Of the marks on five digits or more, those where the number is too large. */
static uint64_t too_large(const uint8_t *text, uint64_t digit, uint64_t marks,
                          sfd_plain_range range)
{
    _Static_assert(SFD_NEAR_MOST == 16383 && SFD_FAR_MOST == 31767, "these are their text");
    const char *const bound = range == SFD_NEAR ? "16383" : "31767";
    uint64_t large = 0;

    /* No run in a window is long enough to be read as infinite. */
    for (; range != SFD_ANYWHERE && marks != 0; marks &= marks - 1) {
        const uint32_t at = sfd_lowest(marks);
        if ((digit >> at >> 5 & 1) || (text[at] >= bound[0] && memcmp(text + at, bound, 5) >= 0))
            large |= (uint64_t)1 << at;
    }
    return large;
}

/* The spaces that end a number such as -1234.5678. Few have an exponent. */
SFD_HOT_INLINE uint64_t number_ends(const classes *c, sfd_plain_range range)
{
    uint64_t marks = sfd_past_optional((c->space | c->line_feed) << 1 | 1, c->minus);

    _Static_assert(SFD_FAR_LEAST == -1000, "a negative number may then have three digits");
    if (range == SFD_FAR)
        marks &= ~(c->minus << 1 & c->digit >> 1 & c->digit >> 2 & c->digit >> 3);
    if (marks & c->fifth_digit)
        marks &= ~too_large(c->text, c->digit, marks & c->fifth_digit, range);
    marks = sfd_past_run(marks, c->digit);
    marks |= sfd_past_run(sfd_past_one(marks, bytes_of(c, '.')), c->digit);
    return marks & c->space;
}

SFD_HOT_INLINE uint64_t past_small_number(const classes *c, uint64_t marks)
{
    return sfd_past_run(marks & ~c->fifth_digit, c->digit);
}

/* A comma, and a TrueType point's number or -1. */
SFD_HOT_INLINE uint64_t past_point_number(const classes *c, uint64_t marks, uint64_t comma,
                                          uint64_t one)
{
    marks = sfd_past_one(marks, comma);
    return past_small_number(c, marks) | sfd_past_one(sfd_past_one(marks, c->minus), one);
}

SFD_HOT_INLINE uint64_t past_hint_mask(const classes *c, uint64_t marks)
{
    const uint64_t hex = c->digit | bytes_between(c, 'a', 'f');
    uint64_t ends = 0;

    marks = sfd_past_one(marks, bytes_of(c, 'x'));
    for (size_t digits = 0; digits < SFD_MASK_DIGITS_MAX && marks != 0; digits += 2) {
        marks = sfd_past_one(sfd_past_one(marks, hex), hex);
        ends |= marks;
    }
    return ends;
}

/* From verbs to the line feeds of their lines. Most fonts have only flags there. */
SFD_HOT_INLINE uint64_t line_ends(const classes *c, uint64_t verbs, uint64_t whole_lines)
{
    uint64_t marks = past_small_number(c, sfd_past_one(verbs << 1, c->space)) & whole_lines;

    if ((marks & ~c->line_feed) == 0)
        return marks;
    const uint64_t comma = bytes_of(c, ',');
    if (marks & comma) {
        const uint64_t one = bytes_of(c, '1');
        const uint64_t first = past_point_number(c, marks, comma, one);
        marks = (marks & ~comma) | (first & ~comma) | past_point_number(c, first, comma, one);
        if ((marks & ~c->line_feed) == 0)
            return marks;
    }
    const uint64_t carriage_return = bytes_of(c, '\r');
    if (marks & ~(c->line_feed | carriage_return))
        marks |= past_hint_mask(c, marks);
    return sfd_past_optional(marks, carriage_return) & c->line_feed;
}

/* Whether the text from the third number to the fifth is also all that comes before it. */
SFD_HOT_INLINE bool repeats_control(const uint8_t *third, const uint8_t *fifth,
                                    const sfd_file *file)
{
    const ptrdiff_t size = fifth - third;

    if (third - file->start <= size || third[-size - 1] > ' ')
        return false;
    if (size > SFD_LANES || file->end - third < SFD_LANES)
        return memcmp(third - size, third, (size_t)size) == 0;
    return sfd_lowest(~sfd_same_bits(third - size, third)) >= (uint32_t)size;
}

/* What a window leaves to the next. */
typedef struct progress {
    uint64_t marks[CURVE_NUMBERS + 1]; /* 1 if the unfinished line has had that many numbers */
    const uint8_t *third;              /* the latest third number */
} progress;

/* Of the marks on fifth numbers, those of curves that are quadratic. */
SFD_HOT_INLINE uint64_t keep_quadratic(const uint8_t *text, uint64_t thirds, uint64_t fifths,
                                       progress *p, const sfd_file *file)
{
    for (uint64_t left = fifths; left != 0; left &= left - 1) {
        const uint64_t earlier = thirds & sfd_before(left);
        if (!repeats_control(earlier ? text + sfd_highest(earlier) : p->third,
                             text + sfd_lowest(left), file))
            fifths &= sfd_before(left);
    }
    p->third = thirds ? text + sfd_highest(thirds) : p->third;
    return fifths;
}

/* The verbs that follow as many numbers as they take, in lines and curves. */
typedef struct operands {
    uint64_t two, six;
} operands;

SFD_HOT_INLINE operands match_numbers(const classes *c, uint64_t ends, uint32_t size, progress *p,
                                      const sfd_file *quadratic_file)
{
    const uint64_t word = ~(c->space | c->line_feed);
    uint64_t marks = c->line_feed << 1 | p->marks[0];
    uint64_t two = 0;

    p->marks[0] = marks >> size;
    marks = sfd_past_optional(marks, c->space);
#pragma GCC unroll 6
    for (size_t count = 1; count <= CURVE_NUMBERS; count++) {
        marks = sfd_past_one(marks + word, ends);
        if (count == 4 && quadratic_file)
            marks = keep_quadratic(c->text, two, marks, p, quadratic_file);
        marks |= p->marks[count];
        p->marks[count] = marks >> size;
        two = count == 2 ? marks : two;
    }
    return (operands){two, marks};
}

static gc_bytes line_between(const uint8_t *start, const uint8_t *next)
{
    return (gc_bytes){start, (size_t)(next - start) - 1 - (next[-2] == '\r')};
}

/* A plain line has one space before its flags, and one after each number. */
static void read_last_line(sfd_plain_run *run)
{
    const uint8_t *const line = run->last.data;
    const uint8_t *flags = line + run->last.size;

    while (flags[-1] != ' ')
        flags--;
    const uint8_t *const verb = flags - 2;
    const uint8_t *x = line;
    if (*verb == 'c') {
        x = verb - 1;
        for (size_t spaces = 0; spaces < 2; spaces += *x == ' ')
            x--;
    }
    x += *x == ' ';
    run->end = (gc_bytes){x, (size_t)(verb - x)};
    for (run->flags = 0; gc_is_digit(*flags); flags++)
        run->flags = run->flags * 10 + (uint32_t)(*flags - '0');
}

/* Line feeds in a window. */
typedef struct feeds {
    const uint8_t *text;
    uint64_t bits;
} feeds;

static const uint8_t *past_last(feeds f)
{
    return f.text + sfd_highest(f.bits) + 1;
}

SFD_HOT_INLINE bool skip_points(sfd_scanner *in, sfd_plain_rules rules, sfd_plain_run *run,
                                bool has_avx2)
{
    const uint8_t *const first = in->cursor.next;
    feeds latest = {0};
    feeds earlier = {0};
    progress p = {.marks = {1}, .third = first};
    uint32_t lines = 0;
    uint8_t padded[SFD_WINDOW];

    run->move.size = run->start.size = 0;
    for (const uint8_t *at = first;;) {
        const classes c = classify(at, in->file.end, padded, has_avx2);
        const uint64_t ends = number_ends(&c, rules.range);
        if ((ends | c.line_feed) == 0)
            break;
        const uint32_t size = sfd_highest(ends | c.line_feed) + 1;
        const operands after =
            match_numbers(&c, ends, size, &p, rules.is_quadratic ? &in->file : NULL);
        uint64_t verbs = (after.two & bytes_of(&c, 'l')) | (after.six & bytes_of(&c, 'c'));

        if (lines == 0) {
            const uint64_t first_line = sfd_before(c.line_feed);
            const uint64_t move = after.two & first_line & bytes_of(&c, 'm');
            verbs = (rules.has_contour ? verbs : verbs & ~first_line) | move;
            if (move != 0 && c.line_feed != 0) {
                run->start = (gc_bytes){first, (size_t)(at - first) + sfd_lowest(move)};
                run->move = line_between(first, at + sfd_lowest(c.line_feed) + 1);
            }
        }
        const uint64_t odd = c.line_feed & ~line_ends(&c, verbs, ((uint64_t)1 << size) - 1);
        const uint64_t sound = c.line_feed & sfd_before(odd);
        if (sound != 0) {
            earlier = latest;
            latest = (feeds){at, sound};
            lines += sfd_count_bits(sound);
        }
        if (odd != 0)
            break;
        at += size;
    }
    if (lines == 0)
        return false;
    in->cursor.next = past_last(latest);
    latest.bits ^= (uint64_t)1 << sfd_highest(latest.bits);
    run->lines = lines;
    run->last = line_between(lines == 1 ? first : past_last(latest.bits != 0 ? latest : earlier),
                             in->cursor.next);
    read_last_line(run);
    return true;
}

#if HAS_AVX2
AVX2 __attribute__((flatten)) static bool skip_with_avx2(sfd_scanner *in, sfd_plain_rules rules,
                                                         sfd_plain_run *run)
{
    return skip_points(in, rules, run, true);
}
#endif

static __attribute__((noinline)) bool skip_on_any_cpu(sfd_scanner *in, sfd_plain_rules rules,
                                                      sfd_plain_run *run)
{
    return skip_points(in, rules, run, false);
}

bool sfd_skip_plain_points(sfd_scanner *in, sfd_plain_rules rules, sfd_plain_run *run)
{
    if (in->cursor.next >= in->file.end || *in->cursor.next > '9')
        return false;
#if HAS_AVX2
    if (!in->portable_only && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2"))
        return skip_with_avx2(in, rules, run);
#endif
    return skip_on_any_cpu(in, rules, run);
}
