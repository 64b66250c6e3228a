#include <criterion/criterion.h>

#include "host/escape.h"
#include "output/json_text.h"

static void expect_written(gc_medium medium, const char *text, const char *expected)
{
    char written[256] = "";
    FILE *const out = fmemopen(written, sizeof written, "w");
    gc_write_text(out, medium, text);
    fclose(out);
    cr_expect_str_eq(written, expected);
}

Test(escape, a_terminal_gets_no_control)
{
    expect_written(GC_FOR_TERMINAL, "a\033[31m\r\n\t\177", "a\\x1B[31m\\x0D\\x0A\\x09\\x7F");
    expect_written(GC_FOR_TERMINAL, "\302\233\342\200\256\363\240\201\201",
                   "\\u009B\\u202E\\U000E0041");
    expect_written(GC_FOR_TERMINAL, "x ###[error]", "x #\\x23#[error]");
    expect_written(GC_FOR_TERMINAL, "é字😀<%>", "é字😀<%>");
}

Test(escape, malformed_utf8_is_spelt_by_the_byte)
{
    expect_written(GC_FOR_TERMINAL, "\300\200", "\\xC0\\x80");                   /* overlong */
    expect_written(GC_FOR_TERMINAL, "\355\240\200", "\\xED\\xA0\\x80");          /* a surrogate */
    expect_written(GC_FOR_TERMINAL, "\364\220\200\200", "\\xF4\\x90\\x80\\x80"); /* too high */
    expect_written(GC_FOR_TERMINAL, "\345\255", "\\xE5\\xAD");                   /* cut short */
    expect_written(GC_FOR_TERMINAL, "\351t\377", "\\xE9t\\xFF");
}

Test(escape, xml_gets_no_markup_and_no_forbidden_character)
{
    expect_written(GC_FOR_XML, "<a b=\"&'\">]]>", "&lt;a b=&quot;&amp;&#39;&quot;&gt;]]&gt;");
    expect_written(GC_FOR_XML, "\1\357\277\276\357\277\277", "\\x01\\uFFFE\\uFFFF");
}

Test(escape, github_gets_no_separator)
{
    expect_written(GC_FOR_GITHUB_MESSAGE, "%0A\n::x,", "%250A\\x0A::x,");
    expect_written(GC_FOR_GITHUB_PROPERTY, "a,line=9::%", "a%2Cline=9%3A%3A%25");
}

Test(escape, json_keeps_all_that_is_utf8)
{
    json_t *const string = gc_json_text("é\n\"\377\303");
    cr_expect_str_eq(json_string_value(string), "é\n\"\\xFF\\xC3");
    json_decref(string);
    cr_expect(json_is_null(gc_json_text(NULL)));
}

Test(escape, width_is_that_of_what_is_written)
{
    cr_expect_eq(gc_terminal_width(gc_bytes_of("aé字e\314\201\033")), 1 + 1 + 2 + 1 + 4);
}
