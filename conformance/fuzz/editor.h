/* How the fonts of one format are varied and shrunk. All of it runs inside gc_arena_run. */
#ifndef CF_FUZZ_EDITOR_H
#define CF_FUZZ_EDITOR_H

#include "conformance/fuzz/fonts.h"
#include "generate/choices.h"

/* Adds the change of a decimal number to 0, and to its first digit with zeros after it. */
void cf_simplify_number(cf_changes *changes, gc_span span, gc_bytes number);

typedef struct cf_editor {
    /* The text that is edited, which need not be the font itself. False if it has none. */
    bool (*open)(gc_arena *arena, const cf_font *font, cf_font *text);
    /* The font that an edited text stands for. False if it stands for none. */
    bool (*finish)(gc_arena *arena, const cf_font *text, cf_font *font);
    /* Adds a few changes, after which the font may well be valid. The donor is another text. */
    void (*vary)(cf_changes *changes, const cf_font *text, const cf_font *donor,
                 gc_choices *choices);
    /*
     * Adds the changes of one kind, each of which would make the text simpler. The passes count
     * from 0, the coarsest first. False if there is no such pass.
     */
    bool (*simplify)(cf_changes *changes, const cf_font *text, uint32_t pass);
} cf_editor;

#endif
