#include "sfd/files.h"

#include "sfd/blocks.h"
#include "sfd/sfd.h"
#include "sfd/values.h"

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

bool sfd_recognises(gc_bytes input)
{
    const text_encoding encoding = encoding_of(input);
    uint8_t start[sizeof "SplineFontDB:" - 1];

    for (size_t i = 0; i < sizeof start; i++)
        start[i] = character_at(input, encoding, i);
    const gc_bytes text = {start, sizeof start};
    return gc_equal_folded(text, gc_bytes_of("SplineFontDB:")) || gc_starts_with(text, "Base: ");
}

static void decode_text(sfd_parser *p, uint32_t index)
{
    gc_source *const source = &p->job->diagnostics.sources.items[index];
    const gc_bytes input = source->bytes;
    const text_encoding encoding = encoding_of(input);
    const gc_span start = {index, 0, 0};

    source->is_text = true;
    source->from_utf16 = encoding.is_utf16;
    source->mark_size = encoding.mark_size;
    source->bytes = gc_slice(input, encoding.mark_size, SIZE_MAX);
    if (encoding.is_utf16) {
        const size_t size = source->bytes.size / 2;
        uint8_t *const text = gc_allocate(p->arena, size, 1);
        for (size_t i = 0; i < size; i++)
            text[i] = character_at(input, encoding, i);
        source->bytes = (gc_bytes){text, size};
        sfd_report(p, RULE_SFD_UTF16, start,
                   "the file is in UTF-16, which FontForge cannot open; expected ASCII or UTF-8");
    } else if (encoding.mark_size > 0) {
        sfd_report(p, RULE_SFD_BYTE_ORDER_MARK, start,
                   "the file starts with a UTF-8 byte-order mark, so FontForge cannot open it");
    }
}

static bool is_last_marker(gc_bytes line, sfd_file_kind kind)
{
    static const char *const markers[][4] = {
        [SFD_WHOLE_FONT] = {"EndSplineFont", "EndMMFonts"},
        [SFD_GLYPH_FILE] = {"EndChar"},
        [SFD_PROPS_FILE] = {"EndSplineFont", "EndMMFonts", "EndSubSplineFont", "EndBitmapFont"},
        [SFD_BITMAP_FILE] = {NULL},
    };

    while (line.size > 0 && sfd_is_blank(line.data[0]))
        line = gc_slice(line, 1, SIZE_MAX);
    for (size_t i = 0; i < GC_COUNT(markers[kind]) && markers[kind][i]; i++)
        if (gc_equal_folded(line, gc_bytes_of(markers[kind][i])))
            return true;
    return false;
}

/* Half a last line would only give faults of its own, so it is set aside. */
static void find_end(sfd_file *file, sfd_file_kind kind)
{
    while (file->text_end > file->start && file->text_end[-1] == '\0')
        file->text_end--;
    file->end = file->text_end;

    const uint8_t *last_end = file->end;
    bool is_whole = false;
    while (last_end > file->start && (sfd_is_blank(last_end[-1]) || gc_is_line_end(last_end[-1])))
        is_whole |= gc_is_line_end(*--last_end);
    const uint8_t *last = last_end;
    while (last > file->start && !gc_is_line_end(last[-1]))
        last--;

    file->ends_with_marker = is_last_marker((gc_bytes){last, (size_t)(last_end - last)}, kind);
    if (!is_whole && !file->ends_with_marker && kind != SFD_BITMAP_FILE)
        file->end = last;
    file->may_lack_marker = kind == SFD_PROPS_FILE && is_whole && file->end == file->true_end;
}

void sfd_open_file(sfd_parser *p, uint32_t source, sfd_file_kind kind)
{
    decode_text(p, source);

    const gc_bytes text = p->job->diagnostics.sources.items[source].bytes;
    p->file = (sfd_file){
        .source = source,
        .start = text.data,
        .text_end = text.data + text.size,
        .true_end = text.data + text.size,
        .markers_seen = text.data,
        .no_closer_before = text.data,
    };
    find_end(&p->file, kind);
    p->cursor = (sfd_cursor){.line = text.data,
                             .at = text.data,
                             .end = text.data,
                             .raw_end = text.data,
                             .next = text.data};
    p->failed = false;
    p->skipping = false;
}

static gc_span end_span(const sfd_file *file)
{
    return (gc_span){file->source, (uint32_t)(file->text_end - file->start),
                     (uint32_t)(file->true_end - file->text_end)};
}

void sfd_report_cut(sfd_parser *p, const char *wanted)
{
    if (p->file.is_cut)
        return;
    p->file.is_cut = true;
    p->is_incomplete |= !p->file.ends_with_marker && !p->is_directory;

    const gc_span end = end_span(&p->file);
    gc_diagnostic *const diagnostic =
        end.length > 0
            ? sfd_report(p, RULE_SFD_NUL_BYTES, end,
                         "the file is cut short, and ends in %u NUL bytes; expected %s",
                         (unsigned)end.length, wanted)
            : sfd_report(p, RULE_SFD_TRUNCATED, end, "the file is cut short; expected %s", wanted);
    if (p->block)
        sfd_relate(p, diagnostic, p->block->opened, "the unfinished part starts here");
}

void sfd_close_file(sfd_parser *p)
{
    if (p->file.is_cut)
        return;
    p->file.end = p->file.text_end;
    if (sfd_next_line(p, SFD_STATEMENT)) {
        sfd_report(p, RULE_SFD_AFTER_END, sfd_line_span(p),
                   "\"%.*s\" comes after the last end marker, where nothing is read",
                   GC_QUOTE(sfd_rest(p)));
        /* If it is more of the font, then the marker came too early. */
        p->is_incomplete |= !p->is_directory && p->file.ends_with_marker;
    } else if (p->file.text_end < p->file.true_end) {
        sfd_report(p, RULE_SFD_NUL_BYTES, end_span(&p->file), "the file ends in %u NUL bytes",
                   (unsigned)end_span(&p->file).length);
    }
    sfd_drop_line(p);
}

static void read_version(sfd_parser *p)
{
    static const int known_tenths[] = {0, 10, 20, 30, 31, 32, 40};
    const bool is_number = sfd_next_is_number(p);
    const gc_bytes text = sfd_rest(p);

    p->version_span = sfd_line_span(p);
    const gc_fixed version = is_number ? sfd_real(p) : -1;
    for (size_t i = 0; i < GC_COUNT(known_tenths) && !p->failed && !sfd_more(p); i++) {
        if (version != (known_tenths[i] * GC_FIXED_ONE + 5) / 10)
            continue;
        p->has_old_gids = known_tenths[i] < 20;
        p->has_bare_outlines = known_tenths[i] < 30;
        p->generation = p->has_old_gids ? SFD_VERSION_1 : SFD_LATER;
        return;
    }
    sfd_fail(p, RULE_SFD_VERSION, sfd_span(p, text.data, text.data + text.size),
             "the format version is \"%.*s\"; expected 1.0, 2.0, 3.0, 3.1 or 3.2", GC_QUOTE(text));
}

/* Whether a header follows at all: anything else would give an error for every line. */
static bool finds_header(sfd_parser *p)
{
    enum {
        LINES_TRIED = 4
    };
    for (size_t i = 0; i < LINES_TRIED; i++) {
        if (sfd_exact_keyword(p, IN_HEADER)) {
            sfd_hold_line(p);
            return true;
        }
        sfd_drop_line(p);
        if (!sfd_next_line(p, SFD_STATEMENT))
            break;
    }
    return false;
}

bool sfd_read_signature(sfd_parser *p)
{
    const gc_bytes signature = gc_bytes_of("SplineFontDB:");

    p->generation = SFD_LATER;
    if (!sfd_next_line(p, SFD_STATEMENT)) {
        const gc_bytes text = {p->file.end, (size_t)(p->file.text_end - p->file.end)};
        if (text.size == 0 ||
            gc_equal(gc_slice(text, 0, signature.size), gc_slice(signature, 0, text.size)))
            sfd_report_cut(p, "a header");
        else
            sfd_report(p, RULE_SFD_SIGNATURE, sfd_line_span(p),
                       "expected \"SplineFontDB: 3.2\", but found \"%.*s\"", GC_QUOTE(text));
        return false;
    }
    const gc_bytes line = sfd_rest(p);
    if (gc_equal(gc_slice(line, 0, signature.size), signature)) {
        if (line.data != p->file.start && !p->cursor.in_conflict && p->cursor.join_count == 0)
            sfd_report(p, RULE_SFD_SIGNATURE, (gc_span){p->file.source, 0, 0},
                       "\"SplineFontDB:\" must be the very start of the file");
        p->cursor.at += signature.size;
        read_version(p);
        return true;
    }
    p->generation = SFD_EITHER;
    p->has_bare_outlines = true;
    if (!p->is_directory && (gc_starts_with(line, "Base:") || gc_starts_with(line, "Encoding:"))) {
        p->is_autosave = true;
        if (gc_starts_with(line, "Base:"))
            sfd_drop_line(p);
        else
            sfd_hold_line(p);
        return true;
    }
    sfd_report(p, RULE_SFD_SIGNATURE, sfd_line_span(p),
               "expected \"SplineFontDB: 3.2\", but found \"%.*s\"", GC_QUOTE(line));
    return finds_header(p);
}
