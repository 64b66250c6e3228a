/* What runtimes print as they die, beside what sound adapters say of a font. */
#include <criterion/criterion.h>

#include "conformance/judge/last_words.h"

Test(last_words, name_the_runtime_and_the_error)
{
    /* The runtime, the line that names the error, and the whole text. */
    static const char *const deaths[][3] = {
        {"Python", "KeyError: 'em'",
         "reading\r\nTraceback (most recent call last):\r\n  File \"a.py\", line 1, in <module>\r\n"
         "KeyError: 'em'\r\n"},
        {"Java", "Exception in thread \"main\" java.lang.StackOverflowError",
         "Exception in thread \"main\" java.lang.StackOverflowError\n\tat A.read(A.java:3)\n"},
        {"Node.js", "TypeError: x is null",
         "/a.js:1\nx.y\n  ^\n\nTypeError: x is null\n    at f (/a.js:1:3)\n\nNode.js v20.20.2\n"},
        {"Node.js", "RangeError: far",
         "/a.js:1\nf()\n^\n\nRangeError: far\n    at internal/main/run_main_module.js:17:47\n"},
        {"Lua", "lua5.4: a.lua:1: attempt to index a nil value",
         "lua5.4: a.lua:1: attempt to index a nil value\nstack traceback:\n\t[C]: in ?\n"},
        {"Lua", "/usr/bin/luajit: a.lua:1: boom", "/usr/bin/luajit: a.lua:1: boom\n"},
        {"Ruby", "a.rb:1:in `<main>': undefined method `f' for nil:NilClass (NoMethodError)",
         "a.rb:1:in `<main>': undefined method `f' for nil:NilClass (NoMethodError)\n\nnil.f\n"},
        {"Ruby", "a.rb:2:in 'Integer#/': divided by 0 (ZeroDivisionError)",
         "a.rb:2:in 'Integer#/': divided by 0 (ZeroDivisionError)\n\tfrom a.rb:2:in '<main>'\n"},
        {"Perl", "short at a.pl line 3, <$in> chunk 1.", "short at a.pl line 3, <$in> chunk 1.\n"},
        {"Perl", "Illegal division by zero at ./adapter line 9.",
         "Illegal division by zero at ./adapter line 9.\n"},
        {"a sanitizer", "SUMMARY: AddressSanitizer: SEGV a.c:3 in main",
         "==7==ERROR: AddressSanitizer: SEGV on unknown address\n"
         "SUMMARY: AddressSanitizer: SEGV a.c:3 in main\n==7==ABORTING\n"},
        {"a sanitizer", "a.c:3:9: runtime error: shift exponent 40 is too large",
         "a.c:3:9: runtime error: shift exponent 40 is too large\n"},
    };

    for (size_t i = 0; i < GC_COUNT(deaths); i++) {
        const cf_last_words words = cf_find_last_words(gc_bytes_of(deaths[i][2]));
        cr_assert_not_null(words.runtime, "%s", deaths[i][2]);
        cr_expect_str_eq(words.runtime, deaths[i][0]);
        cr_expect(gc_is(words.line, deaths[i][1]), "%.*s", GC_QUOTE(words.line));
    }
}

Test(last_words, are_not_found_in_a_sound_rejection)
{
    static const char *const reasons[] = {
        "",
        "Error: wrong checksum",
        "ValueError: no traceback is needed",
        "adapter.lua: wrong magic",
        "unknown keyword at font.sfd line 12.",
        "font.sfd:12:3: error: expected a number\n  Width: x\n         ^\n",
        "InvalidFontException: wrong magic\n\tat Reader.read(Reader.java:3)\n",
        "Error: wrong magic\n    at node:internal/main/run_main_module:28:49\n",
        "Use of uninitialized value at a.pl line 3.\nwrong magic\n",
    };

    for (size_t i = 0; i < GC_COUNT(reasons); i++)
        cr_expect_null(cf_find_last_words(gc_bytes_of(reasons[i])).runtime, "%s", reasons[i]);
}
