#include "gtf/effects.h"

#include "gtf/format.h"

typedef enum part {
    STREAM_WORD, /* of a glyph or the globals; most rules are about these */
    ENTRY,
    FRAME,
    BOUNDS,
    CONTOUR,
    TERMINATOR,
    SIGNATURE,
    SPARE_BYTES
} part;

static part part_of(gc_rule_id rule)
{
    switch (rule) {
    case RULE_GTF_OFFSET_HEADER:
    case RULE_GTF_OFFSET_BOUNDS:
    case RULE_GTF_RAW_MBZ:
    case RULE_GTF_TABLE_DUPLICATE:
    case RULE_GTF_NULL_ENTRY:
    case RULE_GTF_ZERO_START:
        return ENTRY;
    case RULE_GTF_LEADING_NULL:
    case RULE_GTF_TRAILING_NULL:
    case RULE_GTF_TABLE_COUNT:
        return FRAME;
    case RULE_GTF_BOUNDS_INVERTED:
        return BOUNDS;
    case RULE_GTF_CONTOUR_SHORT:
        return CONTOUR;
    case RULE_GTF_GLYPH_UNTERMINATED:
        return TERMINATOR;
    case RULE_GTF_MAGIC:
        return SIGNATURE;
    case RULE_GTF_LENGTH:
        return SPARE_BYTES;
    default:
        return STREAM_WORD;
    }
}

/* A word goes by becoming a NOP or a zero, or when the words after it close up. */
static bool drops_word(const gc_edit *edit, uint32_t blank)
{
    const uint32_t word = gc_u32le(edit->text, 0);
    return edit->span.length > GTF_WORD_SIZE || word == 0 || word == blank;
}

static gc_effect effect_of(gc_bytes file, const gc_diagnostic *diagnostic)
{
    const gc_edit *const edit = diagnostic->edits;
    const uint32_t old = gc_u32le(file, diagnostic->location.span.offset);
    const gc_noun word = gtf_is_vertex(old)     ? (gc_noun)GC_NOUN("point")
                         : gtf_tag_of(old) == 0 ? (gc_noun)GC_NOUN("command")
                                                : (gc_noun)GC_NOUN("undefined word");

    switch (part_of(diagnostic->rule)) {
    case ENTRY:
        if (!drops_word(edit, 0))
            return (gc_effect){GC_CHANGES, GC_NOUN("offset"), .count = 1};
        if (diagnostic->glyph)
            return (gc_effect){GC_DELETES, {"glyph's entry", "glyphs' entries"}, .count = 1};
        return (gc_effect){GC_DELETES, {"table entry", "table entries"}, .count = 1};
    case FRAME:
        return (gc_effect){GC_CHANGES, {"table's extent", "tables' extents"}, .count = 1};
    case BOUNDS:
        return (gc_effect){GC_CHANGES, {"bounding box", "bounding boxes"}, .count = 1};
    case CONTOUR:
        return (gc_effect){GC_DELETES, GC_NOUN("two-point contour"), .count = 1};
    case TERMINATOR:
        return (gc_effect){GC_ADDS, GC_NOUN("glyph terminator"), .count = 1};
    case SIGNATURE:
        return (gc_effect){GC_CHANGES, GC_NOUN("signature"), .count = 1};
    case SPARE_BYTES:
        return (gc_effect){GC_DELETES, GC_NOUN("spare byte"), .count = edit->span.length};
    case STREAM_WORD:
        break;
    }
    if (diagnostic->rule == RULE_GTF_COMMAND_LATE && edit->span.length > GTF_WORD_SIZE)
        return (gc_effect){GC_CHANGES, {"command's place", "commands' places"}, .count = 1};
    if (diagnostic->rule == RULE_GTF_CONTOUR_END)
        return (gc_effect){drops_word(edit, GTF_NOP) ? GC_DELETES : GC_CHANGES, GC_NOUN("point"),
                           .count = 1};
    return (gc_effect){drops_word(edit, GTF_NOP) ? GC_DELETES : GC_CHANGES, word, .count = 1};
}

void gtf_describe_fix(gc_diagnostics *list, gc_diagnostic *diagnostic)
{
    gc_add_effect(list->arena, &diagnostic->effects,
                  effect_of(list->sources.items[0].bytes, diagnostic));
}
