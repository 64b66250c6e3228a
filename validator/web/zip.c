#include "web/zip.h"

#include <stdlib.h>

enum {
    VERSION_PLAIN = 20,
    VERSION_ZIP64 = 45,
    MADE_ON_UNIX = 3 << 8, /* unzip takes other systems' names for a DOS code page */
    NAMES_IN_UTF8 = 1 << 11,
    FIRST_DAY = 1 << 5 | 1, /* 1 January 1980 */
    FILE_MODE = 0100644,
    ZIP64_END_SIZE = 44
};

typedef struct member {
    uint32_t offset, crc;
} member;

static void put(FILE *out, uint64_t value, size_t size)
{
    for (size_t i = 0; i < size; i++, value >>= 8)
        fputc((uint8_t)value, out);
}

static uint32_t crc_of(gc_bytes bytes)
{
    uint32_t crc = UINT32_MAX;
    for (size_t i = 0; i < bytes.size; i++) {
        crc ^= bytes.data[i];
        for (int bit = 0; bit < 8; bit++)
            crc = crc >> 1 ^ (crc & 1 ? 0xEDB88320 : 0);
    }
    return ~crc;
}

/* The fields that a file's own header and its entry in the directory share. */
static void put_facts(FILE *out, const char *folder, const gtfcheck_file *file, uint32_t crc)
{
    put(out, VERSION_PLAIN, 2);
    put(out, NAMES_IN_UTF8, 2);
    put(out, 0, 4); /* the method, and the time of day */
    put(out, FIRST_DAY, 2);
    put(out, crc, 4);
    put(out, file->size, 4);
    put(out, file->size, 4);
    put(out, strlen(folder) + 1 + strlen(file->path), 2);
    put(out, 0, 2); /* no extra field */
}

static void put_entry(FILE *out, const char *folder, const gtfcheck_file *file, member stored)
{
    fputs("PK\1\2", out);
    put(out, MADE_ON_UNIX | VERSION_PLAIN, 2);
    put_facts(out, folder, file, stored.crc);
    put(out, 0, 6); /* no comment, the first disk, no inner attributes */
    put(out, (uint32_t)FILE_MODE << 16, 4);
    put(out, stored.offset, 4);
    fprintf(out, "%s/%s", folder, file->path);
}

/* The plain end counts in 16 bits, and a large font has more glyphs. */
static void put_zip64_end(FILE *out, size_t count, uint64_t start, uint64_t end)
{
    fputs("PK\6\6", out);
    put(out, ZIP64_END_SIZE, 8);
    put(out, VERSION_ZIP64, 2);
    put(out, VERSION_ZIP64, 2);
    put(out, 0, 8); /* the first disk, twice */
    put(out, count, 8);
    put(out, count, 8);
    put(out, end - start, 8);
    put(out, start, 8);

    fputs("PK\6\7", out);
    put(out, 0, 4);
    put(out, end, 8);
    put(out, 1, 4); /* disks */
}

static void put_end(FILE *out, size_t count, uint64_t start)
{
    const uint64_t end = (uint64_t)ftello(out);

    if (count >= UINT16_MAX) {
        put_zip64_end(out, count, start, end);
        count = UINT16_MAX;
    }
    fputs("PK\5\6", out);
    put(out, 0, 4); /* the first disk, twice */
    put(out, count, 2);
    put(out, count, 2);
    put(out, end - start, 4);
    put(out, start, 4);
    put(out, 0, 2); /* no comment */
}

bool web_write_zip(FILE *out, const char *folder, gc_font_files font)
{
    member *const members = calloc(font.count + 1, sizeof *members);

    if (!members)
        return false;
    for (size_t i = 0; i < font.count; i++) {
        const gtfcheck_file *const file = &font.files[i];
        members[i] = (member){(uint32_t)ftello(out), crc_of(gc_file_bytes(file))};
        fputs("PK\3\4", out);
        put_facts(out, folder, file, members[i].crc);
        fprintf(out, "%s/%s", folder, file->path);
        fwrite(file->data, 1, file->size, out);
    }
    const uint64_t start = (uint64_t)ftello(out);
    for (size_t i = 0; i < font.count; i++)
        put_entry(out, folder, &font.files[i], members[i]);
    put_end(out, font.count, start);
    free(members);
    return true;
}
