#include "fon/effects.h"

#include <inttypes.h>
#include <stdio.h>

typedef enum measure {
    NUMBER,  /* each edit replaces one number of the header */
    ONE,     /* the edits together change one thing */
    BYTES,   /* each single byte that is replaced is one thing */
    PIXELS,  /* the bits that are cleared in single bytes; a wider edit is the checksum */
    REMOVED, /* the bytes that are taken out */
} measure;

typedef struct rule_kind {
    gc_rule_id rule;
    measure counted;
    gc_noun what;
} rule_kind;

static const rule_kind rule_kinds[] = {
    {RULE_FON_SIZE, NUMBER, GC_NOUN("size field")},
    {RULE_FON_CHECKSUM, NUMBER, GC_NOUN("checksum")},
    {RULE_FON_CODE_ORDER, ONE, {"range of codes", "ranges of codes"}},
    {RULE_FON_CODE_COUNT, ONE, {"range of codes", "ranges of codes"}},
    {RULE_FON_FAST_CODE_HIGH, ONE, {"range of codes", "ranges of codes"}},
    {RULE_FON_FAST_RANGE, ONE, {"range of codes", "ranges of codes"}},
    {RULE_FON_HEIGHT_ZERO, NUMBER, GC_NOUN("height")},
    {RULE_FON_BITMAP_SIZE, NUMBER, GC_NOUN("height")},
    {RULE_FON_ROW_SHORT, NUMBER, GC_NOUN("height")},
    {RULE_FON_FAST_BITMAP, NUMBER, GC_NOUN("height")},
    {RULE_FON_HEIGHT_SUM, NUMBER, GC_NOUN("vertical metric")},
    {RULE_FON_DIGIT_WIDTH, NUMBER, GC_NOUN("stated digit width")},
    {RULE_FON_WIDEST, NUMBER, GC_NOUN("stated greatest width")},
    {RULE_FON_FLAGS_UNKNOWN, NUMBER, {"set of flags", "sets of flags"}},
    {RULE_FON_NAME, ONE, GC_NOUN("font name")},
    {RULE_FON_MISSING_WORD, BYTES, {"byte of the width table", "bytes of the width table"}},
    {RULE_FON_TABLE_END, BYTES, {"byte of the width table", "bytes of the width table"}},
    {RULE_FON_FAST_WIDTH, BYTES, GC_NOUN("character width")},
    {RULE_FON_FAST_INK, PIXELS, GC_NOUN("pixel")},
    {RULE_FON_UNUSED_INK, PIXELS, GC_NOUN("pixel")},
    {RULE_FON_TRAILING_DATA, REMOVED, GC_NOUN("spare byte")},
    {RULE_FON_COLLECTION_GAP, REMOVED, GC_NOUN("spare byte")},
    {RULE_FON_COLLECTION_OFFSET, NUMBER, {"member's offset", "members' offsets"}},
};

static uint32_t number_in(gc_bytes bytes)
{
    return bytes.size > 2 ? gc_u32le(bytes, 0) : gc_u16le(bytes, 0);
}

static uint64_t count_bits(uint32_t bits)
{
    uint64_t count = 0;

    for (; bits != 0; bits &= bits - 1)
        count++;
    return count;
}

static void describe_edit(gc_diagnostics *list, gc_diagnostic *diagnostic, const rule_kind *kind,
                          const gc_edit *edit)
{
    const gc_bytes old =
        gc_slice(list->sources.items[0].bytes, edit->span.offset, edit->span.length);
    gc_effect effect = {.action = GC_CHANGES, .what = kind->what};
    char values[2][sizeof "4294967295"];

    switch (kind->counted) {
    case NUMBER:
        (void)snprintf(values[0], sizeof values[0], "%" PRIu32, number_in(old));
        (void)snprintf(values[1], sizeof values[1], "%" PRIu32, number_in(edit->text));
        effect =
            (gc_effect){GC_CHANGES, kind->what, !gc_equal(old, edit->text), values[0], values[1]};
        break;
    case ONE:
        effect.count = edit == diagnostic->edits;
        break;
    case BYTES:
        effect.count = old.size == 1;
        break;
    case PIXELS:
        effect.action = GC_DELETES;
        effect.count = old.size == 1 ? count_bits(old.data[0] ^ gc_u8(edit->text, 0)) : 0;
        break;
    case REMOVED:
        effect.action = GC_DELETES;
        effect.count = edit->text.size == 0 ? old.size : 0;
        break;
    }
    gc_add_effect(list->arena, &diagnostic->effects, effect);
}

void fon_describe_fix(gc_diagnostics *list, gc_diagnostic *diagnostic)
{
    rule_kind kind = {.counted = ONE, .what = GC_NOUN("field")};

    for (size_t i = 0; i < GC_COUNT(rule_kinds); i++)
        if (rule_kinds[i].rule == diagnostic->rule)
            kind = rule_kinds[i];
    for (uint32_t i = 0; i < diagnostic->edit_count; i++)
        describe_edit(list, diagnostic, &kind, &diagnostic->edits[i]);
}
