#include "conformance/judge/last_words.h"

#include <fnmatch.h>

#include "conformance/suite/scan.h"

enum {
    LINE_END_KEPT = 200 /* bytes at each end of a long line */
};

/* Where the sign of a crash stands, and where the line that names the error. */
typedef enum layout {
    ANY_LINE,    /* both are one line */
    LAST_LINE,   /* both are the last line; elsewhere it would be a mere warning */
    ERROR_LAST,  /* the error ends the text */
    ERROR_MARKED /* the error follows a line of carets */
} layout;

typedef struct sign {
    const char *runtime;
    const char *pattern; /* of a whole line, for fnmatch */
    layout layout;
    bool is_certain;
} sign;

/*
 * The first that fits decides. Each is what the runtime adds to an error that nobody caught, so a
 * stack that an adapter prints of its own accord is no sign, wherever the two can be told apart.
 */
static const sign signs[] = {
    {"a sanitizer", "SUMMARY: *Sanitizer: *", ANY_LINE, true},
    {"a sanitizer", "==[0-9]*==*ERROR: *Sanitizer*", ANY_LINE, true},
    {"a sanitizer", "*:[0-9]*:[0-9]*: runtime error: *", ANY_LINE, true},
    {"Python", "*Traceback (most recent call last):", ERROR_LAST, false},
    {"Python", "Fatal Python error: *", ANY_LINE, true},
    {"Java", "*Exception in thread \"*\" *", ANY_LINE, false},
    {"Node.js", "Node.js v[0-9]*.[0-9]*", ERROR_MARKED, false},
    {"Node.js", "(Use `node* --trace-uncaught *", ERROR_MARKED, false},
    {"Node.js", "    at*[ (]internal/main/run_main_module.js:*", ERROR_MARKED, false},
    {"Lua", "lua: *", ANY_LINE, false},
    {"Lua", "lua[0-9j]*: *", ANY_LINE, false},
    {"Lua", "/*bin/lua*: *", ANY_LINE, false},
    {"Lua", "stack traceback:", ANY_LINE, false},
    {"Ruby", "*:[0-9]*:in [`']*': * ([A-Z]*)", ANY_LINE, false},
    {"Ruby", "*:[0-9]*:in [`']*': unhandled exception", ANY_LINE, false},
    /* The file must be a script: "at font.sfd line 3." is a sound reason to reject. */
    {"Perl", "* at *.p[lm] line [0-9]*.", LAST_LINE, false},
    {"Perl", "* at -e line [0-9]*.", LAST_LINE, false},
    {"Perl", "* at (eval [0-9]*) line [0-9]*.", LAST_LINE, false},
    {"Perl", "Died at * line [0-9]*.", LAST_LINE, false},
    {"Perl", "Can't * at * line [0-9]*.", LAST_LINE, false},
    {"Perl", "Undefined subroutine * at * line [0-9]*.", LAST_LINE, false},
    {"Perl", "Illegal * zero at * line [0-9]*.", LAST_LINE, false},
    {"Perl", "Not a* reference at * line [0-9]*.", LAST_LINE, false},
    {"Perl", "\t* called at * line [0-9]*", LAST_LINE, false},
    /* These have a status of their own, which a wrapper may turn into 1. */
    {"Rust", "thread '*' *panicked at *", ANY_LINE, false},
    {"Go", "panic: runtime error: *", ANY_LINE, false},
    {"the shell", "*Segmentation fault*", LAST_LINE, false},
};

gc_bytes cf_last_line(gc_bytes text)
{
    text = cf_trim(text);
    size_t start = text.size;

    while (start > 0 && !gc_is_line_end(text.data[start - 1]))
        start--;
    return cf_trim(gc_slice(text, start, SIZE_MAX));
}

static gc_bytes line_after_carets(gc_bytes text, gc_bytes otherwise)
{
    while (text.size > 0)
        if (gc_starts_with(cf_trim(cf_take_line(&text)), "^")) {
            text = cf_trim(text);
            return cf_take_line(&text);
        }
    return otherwise;
}

/* The first of the signs before `end` that the line shows, or else end. */
static const sign *sign_in(gc_bytes line, bool is_last, const sign *end)
{
    char text[2 * LINE_END_KEPT + 1];
    const size_t size = line.size < sizeof text ? line.size : sizeof text - 1;

    for (size_t i = 0; i < size; i++) {
        const uint8_t byte = line.data[i < LINE_END_KEPT ? i : line.size - size + i];
        text[i] = (char)(byte ? byte : ' ');
    }
    text[size] = '\0';
    for (const sign *each = signs; each < end; each++)
        if ((is_last || each->layout != LAST_LINE) && fnmatch(each->pattern, text, 0) == 0)
            return each;
    return end;
}

cf_last_words cf_find_last_words(gc_bytes text)
{
    const sign *best = signs + GC_COUNT(signs);
    cf_last_words words = {0};

    for (gc_bytes rest = cf_trim(text); rest.size > 0;) {
        const gc_bytes line = cf_take_line(&rest);
        const sign *found = sign_in(line, rest.size == 0, best);
        if (found != best)
            words = (cf_last_words){found->runtime, cf_trim(line), found->is_certain};
        best = found;
    }
    if (words.runtime && best->layout == ERROR_LAST)
        words.line = cf_last_line(text);
    if (words.runtime && best->layout == ERROR_MARKED)
        words.line = line_after_carets(text, words.line);
    return words;
}
