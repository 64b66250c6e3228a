/* Writes an SFD's values, in the many ways that each may be written. */
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

#include "generate/sfd_plan.h"

enum {
    STEPS = 64, /* in a unit */
    MILLIONTHS_A_STEP = 15625
};

static void put(sfd_plan *plan, const char *text)
{
    gc_emit(plan->gen, gc_bytes_of(text));
}

static void put_integer(sfd_plan *plan, int32_t value)
{
    char text[16];

    (void)snprintf(text, sizeof text, "%" PRId32, value);
    put(plan, text);
}

static void put_hexadecimal(sfd_plan *plan, uint32_t value)
{
    char text[16];

    (void)snprintf(text, sizeof text, "%06" PRIx32, value);
    put(plan, text);
}

gc_fixed sfd_choose_real(sfd_plan *plan, int32_t least, int32_t most)
{
    const gc_fixed whole = gc_choose_between(plan->choices, least, most) * GC_FIXED_ONE;
    if (!gc_one_in(plan->choices, 6))
        return whole;
    return whole + gc_choose(plan->choices, STEPS) * (GC_FIXED_ONE / STEPS);
}

static void put_real(sfd_plan *plan, gc_fixed value)
{
    const char *const sign = value < 0 ? "-" : "";
    const int64_t millionths =
        (value < 0 ? -value : value) / (GC_FIXED_ONE / STEPS) * MILLIONTHS_A_STEP;
    char text[40];

    if (plan->is_untidy && gc_one_in(plan->choices, 12)) {
        (void)snprintf(text, sizeof text, "%s%" PRId64 "e-06", sign, millionths);
        put(plan, text);
        return;
    }
    size_t size = (size_t)snprintf(text, sizeof text, "%s%" PRId64 ".%06" PRId64, sign,
                                   millionths / 1000000, millionths % 1000000);
    if (!plan->is_untidy || !gc_one_in(plan->choices, 12)) {
        while (text[size - 1] == '0')
            size--;
        size -= text[size - 1] == '.';
    }
    gc_emit(plan->gen, (gc_bytes){(const uint8_t *)text, size});
}

/* Each character beyond ASCII is a run of its own. Names have none of more than two bytes. */
static void put_quoted(sfd_plan *plan, const char *text)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    put(plan, "\"");
    for (const uint8_t *at = (const uint8_t *)text; *at != '\0'; at++) {
        uint32_t code = *at;
        if (code >= 0x80)
            code = (code & 0x1F) << 6 | (*++at & 0x3FU);
        if (code < 0x80 && code != '"' && code != '+') {
            gc_emit(plan->gen, (gc_bytes){at, 1});
            continue;
        }
        put(plan, (const char[]){'+', digits[code >> 10], digits[code >> 4 & 63],
                                 digits[code << 2 & 63], '\0'});
        /* FontForge pads a run to four characters. */
        put(plan, gc_one_in(plan->choices, 4) ? "-" : "A-");
    }
    put(plan, "\"");
}

/* Texts that a careless reader takes for something else. */
static void put_text(sfd_plan *plan, bool is_quoted)
{
    static const char *const anywhere[] = {"Plain",        "two words", "EndChar",
                                           "StartChar: A", "=======",   "<<<<<<< HEAD",
                                           "{[(50%)]}",    "it's",      "12 3"};
    static const char *const quoted[] = {"+AAoA-", "+ACIA-", "+-", "caf+AOkA-", "+ImAA-", "\\"};

    for (uint32_t more = gc_choose(plan->choices, 3); more > 0; more--)
        put(plan, is_quoted ? SFD_PICK(plan, quoted) : "a \"b ");
    put(plan, SFD_PICK(plan, anywhere));
}

static void put_device_table(sfd_plan *plan)
{
    const int32_t count = gc_one_in(plan->choices, 4) ? gc_choose_between(plan->choices, 1, 4) : 0;

    put(plan, "{");
    if (count > 0) {
        const int32_t first = gc_choose_between(plan->choices, 6, 40);
        sfd_say(plan, "$D-$D ", first, first + count - 1);
    }
    for (int32_t i = 0; i < count; i++)
        sfd_say(plan, i > 0 ? ",$D" : "$D", gc_choose_edgy(plan->choices, INT8_MIN, INT8_MAX));
    put(plan, "}");
}

static void put_any(sfd_plan *plan, char letter)
{
    switch (letter) {
    case 'b':
        put_integer(plan, gc_choose_between(plan->choices, 0, 1));
        break;
    case 'n':
        put_integer(plan, gc_choose_between(plan->choices, 1, 100));
        break;
    case 'p':
        put_integer(plan, gc_choose_between(plan->choices, 1, 999));
        break;
    case 'k':
        put_integer(plan, gc_choose_between(plan->choices, -300, 300));
        break;
    case 'h':
        put_integer(plan, gc_choose_edgy(plan->choices, INT16_MIN, INT16_MAX));
        break;
    case 'x':
        put_hexadecimal(plan, gc_choose(plan->choices, 1 << 24));
        break;
    case 'r':
        put_real(plan, sfd_choose_real(plan, -900, 900));
        break;
    case 'u':
        put(plan, "\"");
        put_text(plan, true);
        put(plan, "\"");
        break;
    case 'l':
        put_text(plan, false);
        break;
    case 'd':
        put_device_table(plan);
        break;
    default:
        put(plan, plan->glyphs[gc_choose(plan->choices, plan->glyph_count)].name);
    }
}

static void put_value(sfd_plan *plan, char letter, va_list *arguments)
{
    if (letter >= 'a') {
        put_any(plan, letter);
    } else if (letter == 'D') {
        put_integer(plan, va_arg(*arguments, int32_t));
    } else if (letter == 'X') {
        put_hexadecimal(plan, va_arg(*arguments, uint32_t));
    } else if (letter == 'R') {
        put_real(plan, va_arg(*arguments, gc_fixed));
    } else if (letter == 'Q') {
        put_quoted(plan, va_arg(*arguments, const char *));
    } else {
        const char *const text = va_arg(*arguments, const char *);
        if (letter == 'C')
            sfd_say(plan, "$D ", (int32_t)strlen(text));
        put(plan, text);
    }
}

static void put_gap(sfd_plan *plan)
{
    static const char *const gaps[] = {"  ", "\t", " \\\n"};

    if (plan->is_untidy && gc_one_in(plan->choices, 10))
        put(plan, gaps[gc_choose(plan->choices, sfd_plan_has_lf(plan) ? 3 : 2)]);
    else
        put(plan, " ");
}

static void put_loose_end(sfd_plan *plan)
{
    if (plan->is_untidy && gc_one_in(plan->choices, 10))
        put(plan, " ");
    put(plan, plan->line_end);
    if (plan->is_untidy && gc_one_in(plan->choices, 10))
        put(plan, plan->line_end);
}

void sfd_say(sfd_plan *plan, const char *template, ...)
{
    va_list arguments;

    va_start(arguments, template);
    for (const char *at = template; *at != '\0'; at++) {
        if (*at == '$')
            put_value(plan, *++at, &arguments);
        else if (*at == '^')
            put_gap(plan);
        else if (*at == '|')
            put_loose_end(plan);
        else if (*at == '\n')
            put(plan, plan->line_end);
        else
            gc_emit(plan->gen, (gc_bytes){(const uint8_t *)at, 1});
    }
    va_end(arguments);
}

void sfd_say_some(sfd_plan *plan, const char *const *templates, size_t count, uint32_t odds)
{
    uint32_t chosen[64];
    uint32_t chosen_count = 0;

    for (uint32_t i = 0; i < count && i < GC_COUNT(chosen); i++)
        if (gc_one_in(plan->choices, odds))
            chosen[chosen_count++] = i;
    if (plan->is_untidy)
        gc_shuffle(plan->choices, chosen, chosen_count);
    for (uint32_t i = 0; i < chosen_count; i++)
        sfd_say(plan, templates[chosen[i]]);
}

const char *sfd_join_names(sfd_plan *plan, uint32_t first, uint32_t count)
{
    size_t size = 1;

    for (uint32_t i = first; i < first + count; i++)
        size += strlen(plan->glyphs[i].name) + 1;
    char *const names = gc_allocate(plan->gen->arena, size, 1);
    size_t used = 0;
    for (uint32_t i = first; i < first + count; i++)
        used += (size_t)snprintf(names + used, size - used, "%s%s", i > first ? " " : "",
                                 plan->glyphs[i].name);
    return names;
}

const char *sfd_some_names(sfd_plan *plan)
{
    const uint32_t first = gc_choose(plan->choices, plan->glyph_count);
    const uint32_t left = plan->glyph_count - first;

    return sfd_join_names(plan, first, 1 + gc_choose(plan->choices, left < 4 ? left : 4));
}
