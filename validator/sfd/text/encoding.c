#include "sfd/text/encoding.h"

#include "core/text.h"
#include "sfd/text/lines.h"

typedef struct text_encoding {
    uint8_t mark_size;
    bool is_utf16, is_big_endian;
} text_encoding;

static text_encoding encoding_of(gc_bytes input)
{
    const uint16_t first = gc_u16le(input, 0);
    const uint16_t second = gc_u16le(input, 2);

    if (gc_starts_with(input, "\xEF\xBB\xBF"))
        return (text_encoding){.mark_size = 3};
    if (first == 0xFEFF || first == 0xFFFE)
        return (text_encoding){2, true, first == 0xFFFE};
    if (first <= 0xFF && second <= 0xFF && sfd_is_letter(first) && sfd_is_letter(second))
        return (text_encoding){0, true, false};
    if (first % 256 == 0 && second % 256 == 0 && sfd_is_letter(first >> 8) &&
        sfd_is_letter(second >> 8))
        return (text_encoding){0, true, true};
    return (text_encoding){0};
}

/* One byte a character keeps places easy to map back. The grammar itself is all ASCII. */
static uint8_t character_at(gc_bytes input, text_encoding encoding, size_t index)
{
    if (!encoding.is_utf16)
        return gc_u8(input, encoding.mark_size + index);
    const size_t at = encoding.mark_size + 2 * index;
    const uint8_t low = gc_u8(input, at + encoding.is_big_endian);
    return gc_u8(input, at + !encoding.is_big_endian) == 0 && low < 0x80 ? low : (uint8_t)'?';
}

void sfd_first_characters(gc_bytes input, uint8_t *start, size_t size)
{
    const text_encoding encoding = encoding_of(input);

    for (size_t i = 0; i < size; i++)
        start[i] = character_at(input, encoding, i);
}

static uint32_t unit_at(gc_bytes input, text_encoding encoding, size_t at)
{
    return (uint32_t)gc_u8(input, at + !encoding.is_big_endian) << 8 |
           gc_u8(input, at + encoding.is_big_endian);
}

/* Replaces the file with the same text in UTF-8, unless part of a character is missing. */
static void mend_utf16(gc_diagnostics *list, gc_diagnostic *diagnostic, uint32_t index,
                       gc_bytes input, text_encoding encoding)
{
    if (!diagnostic || input.size % 2 != 0)
        return;
    uint8_t *const out = gc_resize(list->arena, NULL, input.size / 2, 3);
    size_t size = 0;
    bool is_whole = true;

    for (size_t at = encoding.mark_size; at < input.size && is_whole; at += 2) {
        uint32_t code = unit_at(input, encoding, at);
        const uint32_t next = unit_at(input, encoding, at + 2);
        if ((code & 0xFC00) == 0xD800 && (next & 0xFC00) == 0xDC00) {
            code = 0x10000 + ((code & 0x3FF) << 10 | (next & 0x3FF));
            at += 2;
        }
        is_whole = code < 0xD800 || code > 0xDFFF;
        size += gc_put_utf8(out + size, code);
    }
    if (is_whole)
        gc_add_file_edit(list, diagnostic, GC_FIX_SAFE, (gc_span){index, 0, (uint32_t)input.size},
                         (gc_bytes){out, size});
    gc_release(list->arena, out);
}

void sfd_decode_source(sfd_log *log, uint32_t index)
{
    gc_source *const source = &log->list->sources.items[index];
    const gc_bytes input = source->bytes;
    const text_encoding encoding = encoding_of(input);
    const gc_span start = {index, 0, 0};

    source->is_text = true;
    source->from_utf16 = encoding.is_utf16;
    source->mark_size = encoding.mark_size;
    source->bytes = gc_slice(input, encoding.mark_size, SIZE_MAX);
    if (encoding.is_utf16) {
        const size_t size = source->bytes.size / 2;
        uint8_t *const text = gc_allocate(log->list->arena, size, 1);
        for (size_t i = 0; i < size; i++)
            text[i] = character_at(input, encoding, i);
        source->bytes = (gc_bytes){text, size};
        gc_diagnostic *const diagnostic = sfd_report(
            log, RULE_SFD_UTF16, start,
            "the file is in UTF-16, which FontForge cannot open; expected ASCII or UTF-8");
        mend_utf16(log->list, diagnostic, index, input, encoding);
    } else if (encoding.mark_size > 0) {
        gc_diagnostic *const diagnostic =
            sfd_report(log, RULE_SFD_BYTE_ORDER_MARK, start,
                       "the file starts with a UTF-8 byte-order mark, so FontForge cannot open it");
        gc_add_file_edit(log->list, diagnostic, GC_FIX_SAFE,
                         (gc_span){index, 0, encoding.mark_size}, gc_bytes_of(""));
    }
}
