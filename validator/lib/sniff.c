#include "lib/sniff.h"

#include "fon/fon.h"
#include "gtf/gtf.h"
#include "sfd/sfd.h"

typedef struct signature {
    const char *bytes;
    size_t size;
    bool is_text; /* may follow a byte-order mark and white space, in any letter case */
    const char *kind;
} signature;

#define BINARY(bytes) bytes, sizeof(bytes) - 1, false
#define TEXT(bytes) bytes, sizeof(bytes) - 1, true

static const signature foreign[] = {
    {BINARY("\0\1\0\0\0"), "a TrueType font"},
    {BINARY("true\0"), "a TrueType font"},
    {BINARY("OTTO"), "an OpenType font"},
    {BINARY("ttcf"), "a TrueType collection"},
    {BINARY("wOFF"), "a WOFF font"},
    {BINARY("wOF2"), "a WOFF2 font"},
    {BINARY("MZ"), "a Windows font or program (MZ)"},
    {BINARY("\1fcp"), "a PCF font"},
    {BINARY("\x80\1"), "a PostScript Type 1 font"},
    {BINARY("PIC\xDC"), "a Psion PIC bitmap"},
    {BINARY("\x1F\x8B"), "gzip data; unpack it first"},
    {BINARY("BZh"), "bzip2 data; unpack it first"},
    {BINARY("\3757zXZ"), "xz data; unpack it first"},
    {BINARY("\x28\xB5\x2F\xFD"), "Zstandard data; unpack it first"},
    {BINARY("PK\3\4"), "a ZIP archive; unpack it first"},
    {BINARY("\x89PNG"), "a PNG image"},
    {BINARY("\xFF\xD8\xFF"), "a JPEG image"},
    {BINARY("\177ELF"), "an ELF program"},
    {BINARY("\0\5\26\7"), "macOS metadata (AppleDouble)"},
    {TEXT("%PDF"), "a PDF document"},
    {TEXT("%!"), "PostScript"},
    {TEXT("STARTFONT"), "a BDF font"},
    {TEXT("version https://git-lfs"), "a Git LFS pointer; fetch the font with \"git lfs pull\""},
    {TEXT("<!DOCTYPE html"), "an HTML page; download the raw file instead"},
    {TEXT("<html"), "an HTML page; download the raw file instead"},
    {TEXT("<head"), "an HTML page; download the raw file instead"},
    {TEXT("<!--"), "an HTML or XML document"},
    {TEXT("<?xml"), "an XML document"},
    {TEXT("<svg"), "an SVG document"},
    {TEXT("##gff-version"), "a genome annotation (GFF or Gene Transfer Format)"},
    {TEXT("#!genome-build"), "a genome annotation (GFF or Gene Transfer Format)"},
};

static const struct {
    gtfcheck_format format;
    bool (*recognises)(gc_bytes input);
    const char *extensions[2];
} formats[] = {
    {GTFCHECK_FORMAT_GTF, gtf_recognises, {".gtf"}},
    {GTFCHECK_FORMAT_FON, fon_recognises, {".fon"}},
    {GTFCHECK_FORMAT_SFD, sfd_recognises, {".sfd", ".asfd"}},
};

gtfcheck_format gc_format_of_name(const char *name)
{
    for (size_t i = 0; name && i < GC_COUNT(formats); i++)
        for (size_t j = 0; j < GC_COUNT(formats[i].extensions); j++) {
            const char *const extension = formats[i].extensions[j];
            if (extension && gc_ends_with_folded(gc_bytes_of(name), extension))
                return formats[i].format;
        }
    return GTFCHECK_FORMAT_UNKNOWN;
}

static gtfcheck_format format_of_content(gc_bytes input)
{
    for (size_t i = 0; i < GC_COUNT(formats); i++)
        if (formats[i].recognises(input))
            return formats[i].format;
    return GTFCHECK_FORMAT_UNKNOWN;
}

static size_t start_of_text(gc_bytes input)
{
    size_t at = gc_starts_with(input, "\xEF\xBB\xBF") ? 3 : 0;
    while (gc_u8(input, at) != 0 && strchr(" \t\r\n", gc_u8(input, at)))
        at++;
    return at;
}

static bool report_foreign(gc_diagnostics *list, gc_bytes input)
{
    const size_t text_start = start_of_text(input);

    for (size_t i = 0; i < GC_COUNT(foreign); i++) {
        const signature *const known = &foreign[i];
        const gc_bytes wanted = {(const uint8_t *)known->bytes, known->size};
        const size_t at = known->is_text ? text_start : 0;
        const gc_bytes found = gc_slice(input, at, known->size);
        if (known->is_text ? gc_equal_folded(found, wanted) : gc_equal(found, wanted)) {
            gc_report(list, RULE_FILE_FOREIGN, (gc_span){0, (uint32_t)at, (uint32_t)known->size},
                      "this is not a GTF, Psion FON or SFD font, but %s", known->kind);
            return true;
        }
    }
    return false;
}

bool gc_is_sfdir_member(const char *path)
{
    const char *const slash = strrchr(path, '/');
    const gc_bytes name = gc_bytes_of(slash ? slash + 1 : path);

    return gc_ends_with_folded(name, ".glyph") || gc_ends_with_folded(name, ".bitmap") ||
           gc_equal_folded(name, gc_bytes_of("font.props")) ||
           gc_equal_folded(name, gc_bytes_of("strike.props"));
}

/* A font.props starts as a whole font does, so only its name tells. */
static bool report_sfdir_part(gc_diagnostics *list, gc_bytes input, const char *name)
{
    static const char *const first_words[] = {"StartChar:", "BitmapFont:", "BDFChar:"};
    const gc_bytes text = gc_slice(input, start_of_text(input), SIZE_MAX);
    bool is_part = name && gc_is_sfdir_member(name);

    for (size_t i = 0; i < GC_COUNT(first_words); i++)
        is_part |= gc_starts_with(text, first_words[i]) &&
                   gc_format_of_name(name) == GTFCHECK_FORMAT_UNKNOWN;
    if (is_part) {
        list->sources.items[0].is_text = true;
        gc_report(list, RULE_FILE_SFDIR_PART, (gc_span){0},
                  "this file is a part of an .sfdir folder, and not a whole font");
    }
    return is_part;
}

gtfcheck_format gc_choose_format(gc_diagnostics *list, gc_bytes input, gtfcheck_format forced,
                                 const char *name)
{
    if (input.size == 0) {
        gc_report(list, RULE_FILE_EMPTY, (gc_span){0}, "the file is empty");
        return GTFCHECK_FORMAT_UNKNOWN;
    }
    gtfcheck_format format = format_of_content(input);
    if (format == GTFCHECK_FORMAT_UNKNOWN && report_foreign(list, input))
        return GTFCHECK_FORMAT_UNKNOWN;
    if (forced != GTFCHECK_FORMAT_UNKNOWN)
        return forced;
    if (report_sfdir_part(list, input, name))
        return GTFCHECK_FORMAT_UNKNOWN;
    if (format == GTFCHECK_FORMAT_UNKNOWN)
        format = gc_format_of_name(name);
    if (format == GTFCHECK_FORMAT_UNKNOWN)
        gc_report(list, RULE_FILE_UNKNOWN, (gc_span){0, 0, (uint32_t)gc_slice(input, 0, 4).size},
                  "the file does not start with BGTF, FON, FN1 or \"SplineFontDB:\", and its name "
                  "does not end in .gtf, .fon or .sfd");
    return format;
}
