#include "fuzz/checks/capture.h"

#include <expat.h>

#include "fuzz/engine/harness.h"

void fuzz_start_capture(fuzz_capture *out)
{
    out->stream = open_memstream(&out->text, &out->size);
    FUZZ_REQUIRE(out->stream, "the harness is out of memory", "no stream");
}

void fuzz_end_capture(fuzz_capture *out, bool written)
{
    FUZZ_REQUIRE(fclose(out->stream) == 0 && written, "a writer fails", "%s", out->text);
}

fuzz_capture fuzz_capture_writer(gc_writer *writer, const void *context)
{
    fuzz_capture out;

    fuzz_start_capture(&out);
    fuzz_end_capture(&out, writer(out.stream, context));
    return out;
}

json_t *fuzz_parse_json(const fuzz_capture *out)
{
    json_error_t error;
    json_t *const document = json_loadb(out->text, out->size, JSON_REJECT_DUPLICATES, &error);
    FUZZ_REQUIRE(document, "an output is not JSON", "%s, on line %d of\n%s", error.text, error.line,
                 out->text);
    return document;
}

void fuzz_require_json(const fuzz_capture *out)
{
    json_decref(fuzz_parse_json(out));
}

void fuzz_require_xml(const fuzz_capture *out)
{
    XML_Parser parser = XML_ParserCreate("UTF-8");
    FUZZ_REQUIRE(parser, "the harness is out of memory", "no XML parser");
    FUZZ_REQUIRE(XML_Parse(parser, out->text, (int)out->size, XML_TRUE) == XML_STATUS_OK,
                 "an output is not XML", "%s, in\n%s", XML_ErrorString(XML_GetErrorCode(parser)),
                 out->text);
    XML_ParserFree(parser);
}

/* The body is also XML, in which a tag or a quote that came from an input would not pair up. */
void fuzz_require_page(const fuzz_capture *out)
{
    const char *const end = strstr(out->text, "</html>");
    fuzz_capture body = {.text = strstr(out->text, "<body>")};

    FUZZ_REQUIRE(body.text && end, "a page has no body", "%s", out->text);
    body.size = (size_t)(end - body.text);
    fuzz_require_xml(&body);
    FUZZ_REQUIRE(!strstr(body.text, "<script"), "an input puts a script in a page", "%s",
                 body.text);
}

void fuzz_require_terminal_text(const fuzz_capture *out)
{
    const gc_bytes text = fuzz_captured(out);
    for (size_t at = 0; at < text.size; at++) {
        const uint8_t byte = text.data[at];
        const bool is_control = (byte < ' ' && byte != '\n' && byte != '\t') || byte == 0x7F ||
                                (byte == 0xC2 && gc_u8(text, at + 1) < 0xA0);
        FUZZ_REQUIRE(!is_control, "a control character reaches the terminal", "0x%02X at %zu", byte,
                     at);
    }
    json_t *const as_utf8 = json_stringn(out->text, out->size);
    FUZZ_REQUIRE(as_utf8, "text output is not UTF-8", "%zu bytes", out->size);
    json_decref(as_utf8);
}
