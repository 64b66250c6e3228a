#include "sfd/syntax/records.h"

void sfd_start_records(sfd_records *records, const gc_diagnostics *list)
{
    for (uint32_t i = 0; i < list->sources.count; i++)
        *GC_APPEND(list->arena, records->files) = list->sources.items[i].bytes;
}

void sfd_add_record(sfd_records *records, const gc_diagnostics *list, sfd_record record)
{
    if (record.parent != SFD_NONE) {
        sfd_record *const last = &records->list.items[records->list.count - 1];
        if (!record.keyword && !last->keyword && last->parent == record.parent)
            return;
        if (record.span.offset < last->span.offset)
            record.span.offset = last->span.offset;
        last->span.length = record.span.offset - last->span.offset;
        /* Its line is being read again, inside a block that it stands for. */
        if (last->span.length == 0)
            last->keyword = NULL;
    }
    record.span.length =
        (uint32_t)list->sources.items[record.span.source].bytes.size - record.span.offset;
    *GC_APPEND(list->arena, records->list) = record;
}

gc_bytes sfd_record_bytes(const sfd_records *records, const gc_diagnostics *list,
                          const sfd_record *record)
{
    const gc_span span = record->span;
    const gc_source *const source = &list->sources.items[span.source];
    const gc_bytes file = records->files.items[span.source];
    const size_t unit = source->from_utf16 ? 2 : 1;
    const sfd_record *const next = record + 1;
    const bool is_last =
        next == records->list.items + records->list.count || next->parent == SFD_NONE;

    /* The first has the mark, and the last any half of a character. */
    const size_t start = record->parent == SFD_NONE ? 0 : source->mark_size + unit * span.offset;
    const size_t end = is_last ? file.size : source->mark_size + unit * next->span.offset;
    return gc_slice(file, start, end - start);
}
