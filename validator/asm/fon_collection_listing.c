/* Disassembles a collection. However wrong its words are, the parts listed cover each byte once. */
#include "asm/listing.h"
#include "fon/read.h"
#include "fon/signature.h"

static void print_record(asm_listing *out, const char *keyword, uint32_t start, uint32_t end)
{
    const gc_bytes record = fon_record(out->input, start, end);

    asm_print(out, "%s", keyword);
    for (size_t i = 0; i < record.size; i++)
        asm_print(out, " %u", (unsigned)record.data[i]);
    asm_print(out, "\n");
    if (gc_u16le(out->input, start) != record.size)
        asm_print(out, "    record-size %u\n", (unsigned)gc_u16le(out->input, start));
}

/* The font's own listing, but for its first line. */
static void print_font(asm_listing *out, gc_bytes font)
{
    asm_listing alone = {.arena = out->arena, .input = font};
    asm_list_fon(&alone);

    const char *const line_end = memchr(alone.text.items, '\n', alone.text.count);
    for (const char *at = line_end + 1; at < alone.text.items + alone.text.count; at++)
        *GC_APPEND(out->arena, out->text) = *at;
    gc_release(out->arena, alone.text.items);
}

static uint32_t find_font(gc_bytes file, uint32_t record, uint32_t limit)
{
    const uint64_t stated = fon_after_record(file, record);

    for (uint32_t at = record + 2;
         !fon_has_font_at(file, stated) && at <= limit && at <= record + 2 + FON_RECORD_SEARCH;
         at++)
        if (fon_has_font_at(file, at))
            return at;
    return stated <= limit ? (uint32_t)stated : record + 2;
}

static uint32_t find_end(gc_bytes file, uint32_t font, uint64_t following, uint32_t limit)
{
    const uint64_t declared =
        (uint64_t)font + fon_read_header(gc_slice(file, font, SIZE_MAX), false).end;
    const bool by_offset =
        following > font && fon_has_font_at(file, fon_after_record(file, following));
    const uint64_t end = by_offset ? following : declared;

    return end < limit ? (uint32_t)end : limit;
}

static void print_members(asm_listing *out, uint32_t offsets, uint32_t count)
{
    const gc_bytes file = out->input;
    uint32_t next = offsets + count * FON_OFFSET_SIZE;

    for (uint32_t left = count; left-- > 0; offsets += FON_OFFSET_SIZE) {
        /* Each later member needs two bytes, for its record's size. */
        const uint32_t limit = (uint32_t)file.size - 2 * left;
        const uint32_t font = find_font(file, next, limit);
        const uint32_t end =
            left > 0
                ? find_end(file, font, fon_offset_target(file, offsets + FON_OFFSET_SIZE), limit)
                : limit;

        asm_print(out, "\n; member %" PRIu32 "\n", count - left);
        print_record(out, "member", next, font);
        if (fon_offset_target(file, offsets) != next)
            asm_print(out, "    offset %" PRIu32 "\n", gc_u32le(file, offsets));
        print_font(out, gc_slice(file, font, end - font));
        next = end;
    }
}

static bool has_room(gc_bytes file, uint32_t offsets, uint32_t count)
{
    return count > 0 && count <= UINT16_MAX &&
           gc_has(file, offsets, (size_t)count * (FON_OFFSET_SIZE + 2));
}

/* The first offset leaps the others, so it counts them too. Gives 0 if no count is possible. */
static uint32_t count_members(gc_bytes file, uint32_t offsets)
{
    const uint32_t stated = gc_u16le(file, FON_COLLECTION_COUNT);
    const uint32_t implied = gc_u32le(file, offsets) / FON_OFFSET_SIZE + 1;
    const bool is_implied =
        has_room(file, offsets, implied) &&
        fon_has_font_at(file, fon_after_record(file, offsets + implied * FON_OFFSET_SIZE));

    return is_implied ? implied : has_room(file, offsets, stated) ? stated : 0;
}

void asm_list_fon_file(asm_listing *out)
{
    const gc_bytes file = out->input;
    const uint32_t offsets = (uint32_t)fon_after_record(file, FON_COLLECTION_RECORD);

    if (fon_likeness(file, FON_MAGIC_COLLECTION) <= fon_font_likeness(file)) {
        asm_list_fon(out);
        return;
    }
    const uint32_t count = count_members(file, offsets);
    asm_print(out, "fon %d\n", ASM_VERSION);
    if (count == 0) {
        asm_print_bytes(out, file);
        return;
    }
    print_record(out, "collection", FON_COLLECTION_RECORD, offsets);
    for (uint32_t at = 0; at < FON_MAGIC_SIZE; at++)
        if (file.data[at] != (uint8_t)FON_MAGIC_COLLECTION[at])
            asm_print(out, "    patch %" PRIu32 " 0x%02X\n", at, file.data[at]);
    if (count != gc_u16le(file, FON_COLLECTION_COUNT))
        asm_print(out, "    count %u\n", (unsigned)gc_u16le(file, FON_COLLECTION_COUNT));
    print_members(out, offsets, count);
}
