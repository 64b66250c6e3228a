/* What stands behind the opaque types of gtfcheck.h, and what its functions share. */
#ifndef GC_LIB_PUBLIC_H
#define GC_LIB_PUBLIC_H

#include "lib/check.h"

struct gtfcheck_options {
    gtfcheck_allocator allocator;
    gc_options settings; /* its allocator is the one above */
};

typedef struct gc_glyph_name {
    const char *name;
    uint32_t glyph;
} gc_glyph_name;

struct gtfcheck_font {
    gc_job job;
    GC_LIST(gc_glyph_name) names;  /* sorted */
    const gtfcheck_node *document; /* or NULL */
};

/* These fill a font's names and its document, inside a run of its job's arena. */
void gc_index_names(void *font);
void gc_make_document(void *context);

gtfcheck_fix gc_public_fix(gc_fix_kind kind);

/* The settings of these options, or for NULL the standard ones. */
gc_options gc_settings_of(const gtfcheck_options *options);

/* For the opaque objects themselves, which hold an arena and so cannot be in one. */
void *gc_new_object(const gtfcheck_allocator *allocator, size_t size);
void gc_free_object(gtfcheck_allocator allocator, void *object);

/* Fills a caller's record, which is shorter or longer than ours if built for another release. */
gtfcheck_status gc_give_record(void *theirs, size_t their_size, const void *ours, size_t our_size);

/* Gives the status, after telling the caller which limit was passed, if one was. */
gtfcheck_status gc_give_status(gtfcheck_status status, const gc_arena *arena,
                               gtfcheck_limit *passed);

#endif
