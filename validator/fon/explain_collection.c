/*
 * A collection says twice where each member is: by its offset, and by the end of what comes before.
 * Where the two disagree, the one that leads to a font's signature is believed.
 */
#include "fon/explain_collection.h"

#include "fon/font.h"
#include "fon/mend.h"
#include "fon/model.h"
#include "fon/signature.h"

typedef struct collection {
    fon_decoder whole; /* for reports and edits, whose spans are then those of the file */
    gc_bytes file;
    uint32_t count, offsets; /* the second is where the first offset lies */
    uint32_t next;           /* the end of all that has been read */
    bool has_gap;
} collection;

static gc_bytes bytes_from(const collection *all, uint32_t offset)
{
    return gc_slice(all->file, offset, SIZE_MAX);
}

static bool is_member(const collection *all, uint64_t start)
{
    return fon_has_font_at(all->file, fon_after_record(all->file, start));
}

static gc_span offset_span(const collection *all, uint32_t index)
{
    return fon_bytes_span(all->offsets + index * FON_OFFSET_SIZE, FON_OFFSET_SIZE);
}

static uint64_t stated_start(const collection *all, uint32_t index)
{
    return fon_offset_target(all->file, offset_span(all, index).offset);
}

static bool stands(const collection *all, gc_rule_id rule)
{
    return gc_is_unsuppressed(&all->whole.job->diagnostics, rule);
}

/* The container */

bool fon_resembles_collection(gc_bytes file)
{
    const uint32_t likeness = fon_likeness(file, FON_MAGIC_COLLECTION);
    return fon_font_likeness(file) < FON_MAGIC_SIZE &&
           ((likeness > fon_font_likeness(file) &&
             (likeness >= FON_MAGIC_LIKENESS || likeness == file.size)) ||
            fon_is_sound_collection(file));
}

static void explain_signature(const collection *all)
{
    const gc_bytes found = gc_slice(all->file, 0, FON_MAGIC_SIZE);
    const gc_span span = fon_bytes_span(0, (uint32_t)found.size);
    if (fon_likeness(found, FON_MAGIC_COLLECTION) == found.size)
        return;

    gc_diagnostic *const diagnostic = fon_report(
        &all->whole, RULE_FON_MAGIC, span, fon_signature_number(found),
        "the file starts with the bytes %02X %02X %02X %02X %02X %02X, not 46 4E 4D E1 10 10 (a "
        "collection)",
        gc_u8(found, 0), gc_u8(found, 1), gc_u8(found, 2), gc_u8(found, 3), gc_u8(found, 4),
        gc_u8(found, 5));
    if (fon_is_sound_collection(all->file))
        fon_mend_bytes(&all->whole, diagnostic, GC_FIX_SAFE, span,
                       gc_bytes_of(FON_MAGIC_COLLECTION));
}

static void correct_record(const collection *all, uint32_t record, uint32_t size, const char *after)
{
    const uint32_t stated = gc_u16le(all->file, record);
    gc_diagnostic *const diagnostic = fon_report(
        &all->whole, RULE_FON_COLLECTION_RECORD, fon_word_span(record), stated,
        "the record is said to have %" PRIu32 " bytes, but %s after %" PRIu32, stated, after, size);
    fon_mend_number(&all->whole, diagnostic, GC_FIX_SAFE, fon_word_span(record), size);
}

/* How many offsets there are at this place, if the first leaps the others and all find members. */
static uint32_t count_offsets(const collection *all, uint32_t offsets)
{
    const uint32_t first = gc_u32le(all->file, offsets);
    const uint32_t count = first / FON_OFFSET_SIZE + 1;

    if (first % FON_OFFSET_SIZE != 0 || count > UINT16_MAX)
        return 0;
    for (uint32_t i = 0; i < count; i++)
        if (!is_member(all, fon_offset_target(all->file, offsets + i * FON_OFFSET_SIZE)))
            return 0;
    return count;
}

/* Mends the count or the record's size, if that makes sense of the offsets. */
static bool find_offsets(collection *all)
{
    const gc_span count_span = fon_word_span(FON_COLLECTION_COUNT);
    const uint32_t count = count_offsets(all, all->offsets);

    if (count > 0 && count != all->count) {
        gc_diagnostic *const diagnostic =
            fon_report(&all->whole, RULE_FON_COLLECTION_COUNT, count_span, all->count,
                       "the count of members is %" PRIu32 ", but there are offsets for %" PRIu32,
                       all->count, count);
        fon_mend_number(&all->whole, diagnostic, GC_FIX_SAFE, count_span, count);
        all->count = count;
        return true;
    }
    for (uint32_t size = 0; count == 0 && all->count > 0 && size <= FON_RECORD_SEARCH; size++) {
        const uint32_t offsets = FON_COLLECTION_RECORD + 2 + size;
        if (count_offsets(all, offsets) == all->count) {
            correct_record(all, FON_COLLECTION_RECORD, size, "the offsets start");
            all->offsets = offsets;
            return true;
        }
    }
    return false;
}

/* False if there are no offsets to go on with. */
static bool explain_header(collection *all)
{
    const uint32_t end = all->offsets + all->count * FON_OFFSET_SIZE;

    if ((all->count > 0 && stated_start(all, 0) == end && end <= all->file.size &&
         is_member(all, end)) ||
        find_offsets(all))
        return true;
    if (end > all->file.size)
        fon_report(&all->whole, RULE_FON_HEADER_SHORT, fon_bytes_span(0, (uint32_t)all->file.size),
                   (int64_t)all->file.size,
                   "the file has %zu bytes, but the collection's header and offsets take %" PRIu32,
                   all->file.size, end);
    else if (all->count == 0)
        fon_report(&all->whole, RULE_FON_COLLECTION_COUNT, fon_word_span(FON_COLLECTION_COUNT), 0,
                   "the count of members is 0; it must be at least 1");
    return end <= all->file.size;
}

/* The members */

static void report_gap(collection *all, uint32_t index, uint32_t start)
{
    const gc_span gap = fon_bytes_span(all->next, start - all->next);
    gc_diagnostic *const diagnostic = fon_report(
        &all->whole, RULE_FON_COLLECTION_GAP, gap, gap.length,
        "the member starts at byte %" PRIu32 ", but what comes before it ends at %" PRIu32, start,
        all->next);

    fon_relate(&all->whole, diagnostic, offset_span(all, index), "its offset");
    /* The fix moves every later member, so a second gap waits until the first has gone. */
    if (!all->has_gap) {
        for (uint32_t i = index; i < all->count; i++)
            fon_mend_number(&all->whole, diagnostic, GC_FIX_UNSAFE, offset_span(all, i),
                            gc_u32le(all->file, offset_span(all, i).offset) - gap.length);
        fon_mend_bytes(&all->whole, diagnostic, GC_FIX_UNSAFE, gap, gc_bytes_of(""));
    }
    all->has_gap = true;
}

static void report_offset(const collection *all, uint32_t index)
{
    const gc_span span = offset_span(all, index);
    const uint32_t stated = gc_u32le(all->file, span.offset);
    const uint32_t expected = all->next - span.offset - FON_OFFSET_SIZE;
    const uint64_t start = stated_start(all, index);
    gc_diagnostic *const diagnostic =
        fon_report(&all->whole, RULE_FON_COLLECTION_OFFSET, span, stated,
                   "the offset is %" PRIu32 ", which leads to byte %" PRIu64 "%s; expected %" PRIu32
                   ", for byte %" PRIu32,
                   stated, start, start < all->file.size ? "" : ", past the end of the file",
                   expected, all->next);
    /* An offset that finds another font may have been meant to. */
    const bool finds_another = is_member(all, start) && fon_after_record(all->file, start) !=
                                                            fon_after_record(all->file, all->next);

    if (is_member(all, all->next))
        fon_mend_number(&all->whole, diagnostic, finds_another ? GC_FIX_UNSAFE : GC_FIX_SAFE, span,
                        expected);
}

/* Moves `next` to the member's record. False if the member is nowhere to be found. */
static bool find_member(collection *all, uint32_t index)
{
    const uint64_t stated = stated_start(all, index);

    if (stated == all->next)
        return true;
    if (stated > all->next && is_member(all, stated) && !is_member(all, all->next)) {
        report_gap(all, index, (uint32_t)stated);
        all->next = (uint32_t)stated;
        return true;
    }
    report_offset(all, index);
    return is_member(all, all->next);
}

/* Where the font after the record at `next` starts. */
static uint32_t find_font(const collection *all)
{
    for (uint32_t size = 0; size <= FON_RECORD_SEARCH && !is_member(all, all->next); size++) {
        const uint32_t start = all->next + 2 + size;
        if (fon_font_likeness(bytes_from(all, start)) == FON_MAGIC_SIZE) {
            correct_record(all, all->next, size, "the font starts");
            return start;
        }
    }
    return (uint32_t)fon_after_record(all->file, all->next);
}

/* The bytes that a font has to itself: up to the next member, by whichever word finds that. */
static uint32_t room_for_font(const collection *all, uint32_t index, uint32_t start)
{
    const gc_bytes rest = bytes_from(all, start);
    if (index + 1 == all->count)
        return (uint32_t)rest.size;

    const uint64_t following = stated_start(all, index + 1);
    const uint32_t declared = fon_read_header(rest, false).end;
    if (following > start && is_member(all, following))
        return (uint32_t)(following - start);
    return (uint32_t)gc_slice(rest, 0, declared > FON_HEADER_SIZE ? declared : FON_HEADER_SIZE)
        .size;
}

static bool report_cut(const collection *all, uint32_t index)
{
    fon_report(&all->whole, RULE_FON_TRUNCATED, offset_span(all, index), (int64_t)all->file.size,
               "the file ends after %zu bytes, before this member's font", all->file.size);
    return !stands(all, RULE_FON_TRUNCATED);
}

/* This and the next give false if the faults of later members would only echo this one's. */
static bool decode_member(collection *all, uint32_t index, uint32_t start)
{
    gc_job *const job = all->whole.job;
    const gc_bytes signature = gc_slice(all->file, start, FON_MAGIC_SIZE);
    const uint32_t room = room_for_font(all, index, start);
    const gc_rule_id cut = room < FON_HEADER_SIZE ? RULE_FON_HEADER_SHORT : RULE_FON_TRUNCATED;
    const uint64_t cuts = job->diagnostics.found[cut];
    const uint32_t end = fon_decode_font(job, start, room);

    fon_add_membership(job, fon_record(all->file, FON_COLLECTION_RECORD, all->offsets),
                       fon_record(all->file, all->next, start));
    /* What may be no font at all says nothing about where the next one is. */
    if (fon_font_likeness(signature) < signature.size) {
        all->next = start + room;
        return true;
    }
    all->next = end;
    return end < all->file.size || job->diagnostics.found[cut] == cuts || !stands(all, cut);
}

static bool explain_member(collection *all, uint32_t index)
{
    if (all->next >= all->file.size)
        return report_cut(all, index);
    if (!find_member(all, index))
        return !stands(all, RULE_FON_COLLECTION_OFFSET) ||
               (index + 1 < all->count && is_member(all, stated_start(all, index + 1)));

    const uint32_t start = find_font(all);
    if (start >= all->file.size) {
        all->next = (uint32_t)all->file.size;
        return report_cut(all, index);
    }
    return decode_member(all, index, start);
}

void fon_explain_collection(gc_job *job)
{
    const gc_bytes file = gc_job_input(job);
    collection all = {
        .whole = {.job = job},
        .file = file,
        .count = gc_u16le(file, FON_COLLECTION_COUNT),
        .offsets = (uint32_t)fon_after_record(file, FON_COLLECTION_RECORD),
    };

    explain_signature(&all);
    if (!explain_header(&all))
        return;
    job->member_count = all.count;
    all.next = all.offsets + all.count * FON_OFFSET_SIZE;
    for (uint32_t index = 0; index < all.count; index++) {
        job->diagnostics.member = index + 1;
        if (!explain_member(&all, index))
            break;
    }
}
