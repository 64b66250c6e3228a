/* Each output is taken apart again by the rules of its format, and must give back the input. */
#include <stdlib.h>
#include <zlib.h>

#include "fuzz/checks/capture.h"
#include "fuzz/checks/parsers.h"
#include "fuzz/engine/harness.h"
#include "output/patch.h"
#include "web/zip.h"

/* An input's parts have this between them. */
static const uint8_t separator = '\f';

enum {
    ZIP64_ODDS = 1024 /* under an engine, one input in so many is also given 65,534 more files */
};

static const char no_line_end[] = "\\ No newline at end of file\n";

static gc_bytes take_line(gc_bytes *text)
{
    return fuzz_take_through(text, '\n');
}

static gc_bytes take_part(gc_bytes *text)
{
    const gc_bytes part = fuzz_take_through(text, separator);
    return gc_slice(part, 0, part.size - (gc_u8(part, part.size - 1) == separator));
}

/* What is left of one version, as the patch is followed through it. */
typedef struct version {
    gc_bytes rest;
    unsigned long line; /* how many were passed */
    unsigned long left; /* in the hunk */
} version;

static gc_bytes pass_line(version *side)
{
    side->line++;
    return take_line(&side->rest);
}

static void start_hunk(const char *header, version *before, version *after)
{
    version *const sides[] = {before, after};
    unsigned long starts[2];

    for (int i = 0; i < 2; i++) {
        char *end;
        FUZZ_REQUIRE(sides[i]->left == 0, "a hunk has fewer lines than it states", "%s", header);
        starts[i] = strtoul(strchr(header, "-+"[i]) + 1, &end, 10);
        sides[i]->left = strtoul(end + 1, NULL, 10);
        starts[i] -= sides[i]->left > 0;
    }
    while (before->line < starts[0] && before->rest.size > 0)
        FUZZ_REQUIRE(gc_equal(pass_line(before), pass_line(after)), "a patch misses a change", "%s",
                     header);
    FUZZ_REQUIRE(before->line == starts[0] && after->line == starts[1],
                 "a hunk is not where it says", "%s", header);
}

static void follow_line(version *side, gc_bytes line)
{
    FUZZ_REQUIRE(side->left-- > 0 && gc_equal(pass_line(side), line),
                 "a patch has a line that its file lacks", "line %lu", side->line);
}

static void follow_patch(gc_bytes patch, const gc_patch *meant)
{
    version before = {.rest = meant->before}, after = {.rest = meant->after};

    FUZZ_REQUIRE(patch.size == 0 ||
                     (gc_starts_with(take_line(&patch), "--- ") &&
                      gc_starts_with(take_line(&patch), "+++ ") && gc_starts_with(patch, "@@ -")),
                 "a name breaks the head of a patch", "%s", (const char *)patch.data);
    while (patch.size > 0) {
        const gc_bytes line = take_line(&patch);
        gc_bytes text = gc_slice(line, 1, SIZE_MAX);
        if (gc_starts_with(patch, no_line_end)) {
            (void)take_line(&patch);
            text.size--;
        }
        if (*line.data == '@')
            start_hunk((const char *)line.data, &before, &after);
        if (*line.data == ' ' || *line.data == '-')
            follow_line(&before, text);
        if (*line.data == ' ' || *line.data == '+')
            follow_line(&after, text);
    }
    FUZZ_REQUIRE(before.left + after.left == 0 && gc_equal(before.rest, after.rest),
                 "a patch misses a change", "after line %lu", before.line);
}

/* A path, the old text and the new. */
void fuzz_write_patch(gc_arena *arena, gc_bytes text)
{
    gc_patch patch = {.path = gc_copy_text(arena, take_part(&text))};

    patch.before = take_part(&text);
    patch.after = text;
    for (int is_for_terminal = 0; is_for_terminal < 2; is_for_terminal++) {
        fuzz_capture out;
        patch.is_for_terminal = is_for_terminal;
        fuzz_start_capture(&out);
        gc_write_patch(out.stream, arena, &patch);
        fuzz_end_capture(&out, true);
        if (is_for_terminal)
            fuzz_require_terminal_text(&out);
        else
            follow_patch(fuzz_captured(&out), &patch);
        free(out.text);
    }
}

/* Sizes and offsets in the records of a ZIP archive. */
enum {
    END_SIZE = 22,
    END_COUNT = 10,
    END_START = 16,
    LOCATOR_SIZE = 20,
    LOCATOR_OFFSET = 8,
    ZIP64_END_SIZE = 56,
    ZIP64_END_COUNT = 32,
    ZIP64_END_START = 48,
    ENTRY_SIZE = 46,
    ENTRY_CRC = 16,
    ENTRY_FILE_SIZE = 24,
    ENTRY_NAME_SIZE = 28,
    ENTRY_OFFSET = 42,
    HEADER_SIZE = 30
};

/* From 65,535 files on, the count is in a record of ZIP64, which a locator points to. */
static size_t count_of_files(gc_bytes zip, gc_bytes end)
{
    const gc_bytes locator = gc_slice(zip, zip.size - END_SIZE - LOCATOR_SIZE, LOCATOR_SIZE);

    if (gc_u16le(end, END_COUNT) < UINT16_MAX)
        return gc_u16le(end, END_COUNT);
    const gc_bytes record = gc_slice(zip, gc_u32le(locator, LOCATOR_OFFSET), ZIP64_END_SIZE);
    FUZZ_REQUIRE(gc_starts_with(locator, "PK\6\7") && gc_starts_with(record, "PK\6\6") &&
                     gc_u32le(record, ZIP64_END_START) == gc_u32le(end, END_START),
                 "an archive has no sound ZIP64 record", "%zu bytes", zip.size);
    return gc_u32le(record, ZIP64_END_COUNT);
}

static void check_archive(gc_bytes zip, const char *folder, gc_font_files font)
{
    const gc_bytes end = gc_slice(zip, zip.size - END_SIZE, END_SIZE);
    gc_bytes entry = gc_slice(zip, gc_u32le(end, END_START), SIZE_MAX);

    FUZZ_REQUIRE(gc_starts_with(end, "PK\5\6") && count_of_files(zip, end) == font.count,
                 "an archive loses count of its files", "%zu files", font.count);
    for (size_t i = 0; i < font.count; i++) {
        const gc_bytes name = gc_slice(entry, ENTRY_SIZE, gc_u16le(entry, ENTRY_NAME_SIZE));
        const gc_bytes header = gc_slice(zip, gc_u32le(entry, ENTRY_OFFSET), SIZE_MAX);
        const gc_bytes data =
            gc_slice(header, HEADER_SIZE + name.size, gc_u32le(entry, ENTRY_FILE_SIZE));
        FUZZ_REQUIRE(gc_starts_with(entry, "PK\1\2") && gc_starts_with(header, "PK\3\4") &&
                         gc_is(gc_slice(name, strlen(folder) + 1, SIZE_MAX), font.files[i].path) &&
                         gc_equal(data, gc_file_bytes(&font.files[i])) &&
                         gc_u32le(entry, ENTRY_CRC) == crc32_z(0, data.data, data.size),
                     "an archive damages a file", "file %zu", i);
        entry = gc_slice(entry, ENTRY_SIZE + name.size, SIZE_MAX);
    }
    const size_t zip64_size = font.count < UINT16_MAX ? 0 : ZIP64_END_SIZE + LOCATOR_SIZE;
    FUZZ_REQUIRE(entry.size == zip64_size + END_SIZE, "an archive has stray bytes", "%zu",
                 entry.size);
}

static void write_archive(gc_font_files font)
{
    static const char folder[] = "a.sfdir";
    fuzz_capture out;

    fuzz_start_capture(&out);
    fuzz_end_capture(&out, web_write_zip(out.stream, folder, font));
    check_archive(fuzz_captured(&out), folder, font);
    free(out.text);
}

/* The path and the contents of each file. */
void fuzz_write_archive(gc_arena *arena, gc_bytes text)
{
    const bool tries_zip64 = fuzz_thorough || fuzz_hash(text.data, text.size) % ZIP64_ODDS == 0;
    GC_LIST(gtfcheck_file) files = {0};

    /* Past that size, a name could be longer than a record can say. */
    for (text = gc_slice(text, 0, INT16_MAX); text.size > 0;) {
        const char *const path = gc_copy_text(arena, take_part(&text));
        const gc_bytes contents = take_part(&text);
        *GC_APPEND(arena, files) = (gtfcheck_file){path, contents.data, contents.size};
    }
    write_archive((gc_font_files){files.items, files.count, true});
    if (!tries_zip64)
        return;
    /* An input of no file then has the highest count that needs no ZIP64. */
    for (uint32_t i = 0; i < UINT16_MAX - 1; i++)
        *GC_APPEND(arena, files) = (gtfcheck_file){"", "", 0};
    write_archive((gc_font_files){files.items, files.count, true});
}
