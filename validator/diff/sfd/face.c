#include "diff/sfd/face.h"

#include <inttypes.h>

/* Sorts the records among their owners. Facts come in the same order, so cursors find them. */
typedef struct walk {
    diff_face *face, *last_face;
    uint32_t header, glyph, strike, bitmap, reference; /* the facts that come next */
    uint32_t open_strike;                              /* among face->strikes, or GC_ABSENT */
} walk;

static const sfd_record *records_of(const diff_face *face, uint32_t *count)
{
    *count = face->job->sfd->records.list.count;
    return face->job->sfd->records.list.items;
}

gc_bytes diff_text_at(const diff_face *face, gc_span span)
{
    return gc_slice(face->job->diagnostics.sources.items[span.source].bytes, span.offset,
                    span.length);
}

static gc_bytes without_keyword(gc_bytes text, const sfd_keyword *keyword)
{
    size_t at = 0;

    while (gc_u8(text, at) == ' ' || gc_u8(text, at) == '\t')
        at++;
    at += sfd_keyword_word(keyword).size;
    return gc_slice(text, at + (gc_u8(text, at) == ':'), SIZE_MAX);
}

static diff_statement statement_of(const diff_face *face, const sfd_keyword *keyword, gc_span span)
{
    const gc_bytes text = diff_text_at(face, span);
    return (diff_statement){keyword, keyword ? without_keyword(text, keyword) : text, span};
}

diff_statement diff_read_line(const diff_face *face, uint32_t record)
{
    const sfd_record *const line = &face->job->sfd->records.list.items[record];
    return statement_of(face, line->keyword, line->span);
}

static bool is_end_marker(const sfd_record *record)
{
    return record->keyword && record->keyword->flags & ENDS;
}

/* The records of a block follow the one that opens it, so none has a parent before that. */
static bool is_inside(const sfd_record *record, uint32_t block)
{
    return record->parent >= block && record->parent != SFD_NONE;
}

diff_statement diff_read_statement(const diff_face *face, uint32_t *record)
{
    uint32_t count;
    const sfd_record *const records = records_of(face, &count);
    const uint32_t first = (*record)++;
    gc_span span = records[first].span;

    for (; *record < count && is_inside(&records[*record], first); ++*record) {
        const sfd_record *const inner = &records[*record];
        if (inner->parent != first || !is_end_marker(inner))
            span.length = inner->span.offset + inner->span.length - span.offset;
    }
    return statement_of(face, records[first].keyword, span);
}

bool diff_next_statement(const diff_face *face, uint32_t glyph, uint32_t *cursor,
                         diff_statement *statement)
{
    uint32_t count;
    const sfd_record *const records = records_of(face, &count);
    const uint32_t block = face->glyphs[glyph].record;

    if (block == GC_ABSENT)
        return false;
    if (*cursor == 0)
        *cursor = block + 1;
    while (*cursor < count && is_end_marker(&records[*cursor]) && records[*cursor].parent == block)
        ++*cursor;
    if (*cursor >= count || !is_inside(&records[*cursor], block))
        return false;
    *statement = diff_read_statement(face, cursor);
    return true;
}

bool diff_holds(const diff_statement *statement, gc_span span)
{
    return span.source == statement->span.source &&
           span.offset - statement->span.offset < statement->span.length;
}

gc_bytes diff_text_after(const diff_statement *statement, gc_span span)
{
    const size_t end = (size_t)statement->span.offset + statement->span.length;
    const size_t after = (size_t)span.offset + span.length;
    const size_t size = after < end ? end - after : 0;

    return size < statement->value.size
               ? gc_slice(statement->value, statement->value.size - size, size)
               : statement->value;
}

gc_bytes diff_new_name(const diff_face *face, sfd_space space, gc_bytes name)
{
    const uint32_t renamed = gc_map_find(&face->renames, (gc_key){name, space});
    return renamed != GC_ABSENT ? face->new_names.items[renamed] : diff_label(face->d->arena, name);
}

gc_bytes diff_symbol_label(const diff_face *face, sfd_space space, uint32_t symbol)
{
    return diff_new_name(face, space, sfd_name_of(&face->facts->names, symbol));
}

gc_bytes diff_target_label(const diff_face *face, sfd_target target)
{
    if (target.glyph != SFD_NONE)
        return face->glyphs[target.glyph].label;
    diff_print(&face->d->text, "id %" PRId32, target.number);
    return diff_take(&face->d->text);
}

/* Moves on to the subfont or master that a record is in. */
static void find_header(walk *w, uint32_t record)
{
    for (;;) {
        const sfd_face *const facts = w->face->facts;
        if (w->header + 1 < facts->headers.count &&
            facts->headers.items[w->header + 1]->first_record <= record) {
            w->header++;
        } else if (w->face < w->last_face && w->face[1].facts->headers.count > 0 &&
                   w->face[1].facts->headers.items[0]->first_record <= record) {
            *w = (walk){w->face + 1, w->last_face, .open_strike = GC_ABSENT};
        } else {
            return;
        }
    }
}

static bool claim_glyph(walk *w, const diff_statement *line, uint32_t record)
{
    const sfd_face *const facts = w->face->facts;

    if (w->glyph == facts->glyphs.count || !diff_holds(line, facts->glyphs.items[w->glyph].span))
        return false;
    w->face->glyphs[w->glyph++].record = record;
    return true;
}

static bool claim_strike(walk *w, const diff_statement *line, uint32_t record)
{
    const sfd_face *const facts = w->face->facts;
    diff_text *const text = &w->face->d->text;

    if (w->strike == facts->strikes.count ||
        !diff_holds(line, facts->strikes.items[w->strike].line))
        return false;
    const sfd_strike *const strike = &facts->strikes.items[w->strike++];
    diff_print(text, "%" PRId32 " px", strike->size);
    if (strike->depth != 1)
        diff_print(text, ", %" PRId32 " bits", strike->depth);
    w->open_strike = w->face->strikes.count;
    *GC_APPEND(text->arena, w->face->strikes) =
        (diff_strike){.label = diff_take(text), .record = record, .depth = strike->depth};
    return true;
}

/* A bitmap of no glyph is left to be compared as text. */
static bool claim_bitmap(walk *w, const diff_statement *line, uint32_t record)
{
    const sfd_face *const facts = w->face->facts;
    diff_bitmap bitmap = {.record = record, .strike = w->open_strike};
    uint32_t glyph = SFD_NONE;

    if (w->bitmap < facts->bitmaps.count &&
        diff_holds(line, facts->bitmaps.items[w->bitmap].of.span)) {
        glyph = facts->bitmaps.items[w->bitmap++].of.glyph;
    } else if (w->reference < facts->bitmap_references.count &&
               diff_holds(line, facts->bitmap_references.items[w->reference].ends[0].span)) {
        bitmap.reference = &facts->bitmap_references.items[w->reference++];
        glyph = bitmap.reference->ends[0].glyph;
    }
    if (glyph == SFD_NONE || w->open_strike == GC_ABSENT)
        return false;
    bitmap.next = w->face->glyphs[glyph].first_bitmap;
    w->face->glyphs[glyph].first_bitmap = w->face->bitmaps.count;
    *GC_APPEND(w->face->d->arena, w->face->bitmaps) = bitmap;
    return true;
}

/* Its block holds statements that are each compared for themselves. */
static bool is_frame(const sfd_record *record)
{
    static const char *const frames[] = {
        "BeginChars:", "BeginSubFonts:", "BeginMMFonts:", "BitmapFont:"};

    for (size_t i = 0; record->keyword && i < GC_COUNT(frames); i++)
        if (strcmp(record->keyword->name, frames[i]) == 0)
            return true;
    return !record->keyword;
}

static void sort_records(walk *w)
{
    uint32_t count;
    const sfd_record *const records = records_of(w->face, &count);

    for (uint32_t at = 0; at < count;) {
        const uint32_t record = at;
        find_header(w, record);
        const diff_statement line = diff_read_line(w->face, record);
        if (claim_glyph(w, &line, record) || claim_bitmap(w, &line, record)) {
            diff_read_statement(w->face, &at);
            continue;
        }
        if (is_frame(&records[record]))
            at++;
        else
            diff_read_statement(w->face, &at);
        if (claim_strike(w, &line, record) || is_end_marker(&records[record]))
            continue;
        const bool is_of_strike = line.keyword && line.keyword->scopes & IN_STRIKE;
        *GC_APPEND(w->face->d->arena, w->face->settings) =
            (diff_setting){record, w->header, is_of_strike ? w->open_strike : GC_ABSENT,
                           is_frame(&records[record])};
    }
}

diff_face *diff_read_faces(differ *d, gc_side side, const gc_job *job)
{
    const uint32_t count = job->sfd->faces.count;
    diff_face *const faces = gc_allocate(d->arena, count, sizeof *faces);

    for (uint32_t i = 0; i < count; i++) {
        const sfd_face *const facts = job->sfd->faces.items[i];
        diff_glyph *const glyphs = gc_allocate(d->arena, facts->glyphs.count, sizeof *glyphs);
        for (uint32_t j = 0; j < facts->glyphs.count; j++)
            glyphs[j] =
                (diff_glyph){diff_label(d->arena, sfd_glyph_name(facts, j)), GC_ABSENT, GC_ABSENT};
        faces[i] = (diff_face){.d = d, .side = side, .job = job, .facts = facts, .glyphs = glyphs};
    }
    sort_records(&(walk){faces, faces + count - 1, .open_strike = GC_ABSENT});
    return faces;
}
