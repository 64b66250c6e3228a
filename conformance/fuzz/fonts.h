/* Fonts in memory, and the edits by which they are varied and shrunk. All run inside an arena. */
#ifndef CF_FUZZ_FONTS_H
#define CF_FUZZ_FONTS_H

#include "conformance/suite/suite.h"

/*
 * An arena for one step of a long job, to be freed with gc_arena_free. If it runs out of memory,
 * the run of the outer arena ends.
 */
void cf_open_scratch(gc_arena *scratch, const gc_arena *outer);

/* Here a font's path is only its extension: ".sfd". */
cf_font cf_copy_font(gc_arena *arena, const cf_font *font);
size_t cf_font_size(const cf_font *font);
uint32_t cf_count_lines(const cf_font *font);
uint64_t cf_hash_font(const cf_font *font);

static inline bool cf_is_folder(const cf_font *font)
{
    return font->file_count != 1 || font->files->path;
}

static inline gc_bytes cf_file_bytes(const cf_font *font, uint32_t file)
{
    return (gc_bytes){font->files[file].data, font->files[file].size};
}

/* The span's source is the number of a file of the font. */
typedef struct cf_edit {
    gc_span span;
    gc_bytes text;
    bool is_adjustment; /* then the text is the number plus all the adjustments of that span */
    int64_t number, adjustment;
} cf_edit;

/* Changes to choose among. Each is one or more edits that make sense only together. */
typedef struct cf_changes {
    gc_arena *arena;
    GC_LIST(cf_edit) edits;
    GC_LIST(uint32_t) starts; /* the first edit of each change */
} cf_changes;

void cf_begin_change(cf_changes *changes);

/* These two add to the latest change. The second lets many changes keep one count right. */
void cf_extend_change(cf_changes *changes, gc_span span, gc_bytes text);
void cf_adjust_number(cf_changes *changes, gc_span span, int64_t number, int64_t adjustment);

/* Begins a change with this edit. */
void cf_add_change(cf_changes *changes, gc_span span, gc_bytes text);

/*
 * A copy with a run of the changes made. An edit that overlaps an earlier one is left out, and a
 * file of an .sfdir that is left empty is dropped.
 */
cf_font cf_apply_changes(const cf_changes *changes, gc_range run, const cf_font *font);

#endif
