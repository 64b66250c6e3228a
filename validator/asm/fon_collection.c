/* A collection's text: each member is assembled as a file of its own, and all are joined at the
 * end. */
#include "asm/assembler.h"

static gc_bytes take_output(assembler *as)
{
    const gc_bytes output = {as->output.items, as->output.count};

    as->parts_size += output.size;
    gc_require_within(as->arena, GTFCHECK_LIMIT_INPUT_BYTES, as->parts_size);
    as->output.count = 0;
    return (gc_bytes){(const uint8_t *)gc_copy_text(as->arena, output), output.size};
}

static void append(assembler *as, gc_bytes bytes)
{
    const uint32_t at = asm_extend(as, bytes.size);
    memcpy(as->output.items + at, bytes.data, bytes.size);
}

static void start_part(assembler *as)
{
    if (asm_has_more(as))
        asm_read_bytes(as, 0);
    if (as->output.count > UINT16_MAX)
        asm_fail(as, as->keyword.data,
                 "the record has %" PRIu32 " bytes, but its size allows 65535", as->output.count);
    const asm_part part = {.record = take_output(as)};
    *GC_APPEND(as->arena, as->parts) = part;
}

static void end_part(assembler *as)
{
    asm_finish_fon(as);
    as->line_failed = false;
    as->parts.items[as->parts.count - 1].font = take_output(as);
    as->fon = (asm_fon){0};
}

void asm_read_collection(assembler *as, uint32_t variant)
{
    (void)variant;
    if (as->output.count > 0 || as->parts.count > 0) {
        asm_fail(as, as->keyword.data, "\"collection\" must come first, and only once");
        return;
    }
    start_part(as);
    append(as, gc_bytes_of(FON_MAGIC_COLLECTION));
}

void asm_read_member(assembler *as, uint32_t variant)
{
    (void)variant;
    if (as->parts.count == 0) {
        asm_fail(as, as->keyword.data, "\"member\" must come after \"collection\"");
        return;
    }
    end_part(as);
    if (as->parts.count > UINT16_MAX)
        asm_fail(as, as->keyword.data, "a collection has room for 65535 members");
    start_part(as);
}

void asm_read_override(assembler *as, uint32_t which)
{
    if (as->parts.count < (which == ASM_OFFSET ? 2U : 1U)) {
        asm_fail(as, as->keyword.data, "\"%.*s\" must come after \"%s\"", GC_QUOTE(as->keyword),
                 which == ASM_OFFSET ? "member" : "collection");
        return;
    }
    asm_part *const part = &as->parts.items[which == ASM_COUNT ? 0 : as->parts.count - 1];
    part->is_set[which] = true;
    part->value[which] =
        asm_unsigned(as, "a number", which == ASM_OFFSET ? UINT32_MAX : UINT16_MAX);
}

static uint32_t value_of(const asm_part *part, asm_override which, size_t computed)
{
    return part->is_set[which] ? part->value[which] : (uint32_t)computed;
}

static void append_record(assembler *as, const asm_part *part)
{
    asm_store(as, asm_extend(as, 2), value_of(part, ASM_RECORD_SIZE, part->record.size), 2);
    append(as, part->record);
}

static void join_parts(assembler *as)
{
    const asm_part *const head = &as->parts.items[0];
    const uint32_t count = as->parts.count - 1;

    append(as, head->font);
    asm_store(as, asm_extend(as, 2), value_of(head, ASM_COUNT, count), 2);
    append_record(as, head);

    uint32_t offset = asm_extend(as, (uint64_t)count * FON_OFFSET_SIZE);
    for (const asm_part *member = head + 1; member <= head + count; member++) {
        const uint32_t distance = as->output.count - offset - FON_OFFSET_SIZE;
        asm_store(as, offset, value_of(member, ASM_OFFSET, distance), FON_OFFSET_SIZE);
        append_record(as, member);
        append(as, member->font);
        offset += FON_OFFSET_SIZE;
    }
}

void asm_finish_fon_file(assembler *as)
{
    if (as->parts.count == 0) {
        asm_finish_fon(as);
        return;
    }
    end_part(as);
    join_parts(as);
}
