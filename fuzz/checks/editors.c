#include "fuzz/checks/editors.h"

#include <inttypes.h>

#include "conformance/fuzz/inputs.h"
#include "conformance/fuzz/shrink.h"
#include "conformance/suite/strings.h"
#include "fuzz/engine/harness.h"

enum {
    /* Each try decodes a font. */
    TRIES = 4,
    THOROUGH_TRIES = 32
};

cf_font fuzz_font_of(gc_arena *arena, gc_bytes bytes, gtfcheck_format format)
{
    return cf_font_of(arena, cf_format(arena, ".%s", gc_format_name(format)), bytes);
}

static void require_inside(const cf_changes *changes, const cf_font *text)
{
    for (uint32_t i = 0; i < changes->edits.count; i++) {
        const gc_span span = changes->edits.items[i].span;
        FUZZ_REQUIRE(span.source < text->file_count &&
                         (uint64_t)span.offset + span.length <= text->files[span.source].size,
                     "an edit lies outside the font", "%" PRIu32 " bytes at %" PRIu32, span.length,
                     span.offset);
    }
}

cf_font fuzz_vary_font(gc_arena *arena, const cf_font *font, gtfcheck_format format,
                       uint32_t choice)
{
    const cf_editor *const editor = cf_editor_of(format);
    gc_choices choices = gc_choices_from_seed(choice);
    cf_changes changes = {.arena = arena};
    cf_font text, varied;

    if (!editor->open(arena, font, &text))
        return *font;
    FUZZ_REQUIRE(editor->finish(arena, &text, &varied) &&
                     cf_hash_font(&varied) == cf_hash_font(font),
                 "an editor changes a font that it only opens", "%zu bytes", cf_font_size(font));
    editor->vary(&changes, &text, &text, &choices);
    require_inside(&changes, &text);
    if (changes.starts.count == 0)
        return *font;
    text = cf_apply_changes(&changes, (gc_range){0, changes.starts.count}, &text);
    return editor->finish(arena, &text, &varied) ? varied : *font;
}

/* Stands for an adapter, which fails on some of the fonts that the shrinker tries. */
typedef struct adapter {
    uint32_t tries_left;
    uint64_t last_failure; /* the hash of that font */
} adapter;

static bool still_fails(void *context, const cf_font *font, gc_job *job)
{
    const uint64_t hash = cf_hash_font(font);
    const bool fails = hash >> 32 & 1;

    (void)job;
    if (fails)
        ((adapter *)context)->last_failure = hash;
    return fails;
}

static bool must_stop(void *context)
{
    return --((adapter *)context)->tries_left == 0;
}

static gc_rule_id first_error_of(const cf_font *font)
{
    gc_job job;
    const gc_diagnostic *const error = cf_study_font(&job, font) ? cf_first_error(&job) : NULL;
    const gc_rule_id rule = error ? error->rule : GC_RULE_COUNT;

    gc_job_free(&job);
    return rule;
}

/* A few tries do not get past the first passes, so the later ones are checked by themselves. */
static void check_passes(gc_arena *arena, const cf_editor *editor, const cf_font *text,
                         uint32_t choice)
{
    for (uint32_t pass = fuzz_thorough ? 0 : choice % 16;; pass++) {
        cf_changes changes = {.arena = arena};
        if (!editor->simplify(&changes, text, pass))
            return;
        require_inside(&changes, text);
        if (changes.starts.count > 0)
            (void)cf_apply_changes(&changes, (gc_range){0, changes.starts.count}, text);
        if (!fuzz_thorough)
            return;
    }
}

void fuzz_check_shrinking(gc_arena *arena, const cf_font *font, gtfcheck_format format,
                          uint32_t choice)
{
    static const cf_rulings rulings = {.takes_all = true};
    adapter stand_in = {fuzz_thorough ? THOROUGH_TRIES : TRIES, cf_hash_font(font)};
    const cf_shrinking shrinking = {cf_editor_of(format), &rulings, still_fails, must_stop,
                                    &stand_in};
    cf_font text, shrunk = *font;

    if (shrinking.editor->open(arena, font, &text))
        check_passes(arena, shrinking.editor, &text, choice);
    (void)cf_shrink(arena, &shrinking, &shrunk);
    FUZZ_REQUIRE(cf_hash_font(&shrunk) == stand_in.last_failure,
                 "a shrunk font is not the last that failed", "%zu bytes", cf_font_size(&shrunk));
    FUZZ_REQUIRE(first_error_of(&shrunk) == first_error_of(font),
                 "shrinking changes a font's verdict", "%zu bytes", cf_font_size(&shrunk));
}
