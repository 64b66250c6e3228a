/* The statements of a FON text. */
#include "asm/assembler.h"

const asm_name asm_fon_flags[] = {
    {"ascii", FON_FLAG_ASCII},
    {"cp850", FON_FLAG_CP850},
    {"bold", FON_FLAG_BOLD},
    {"italic", FON_FLAG_ITALIC},
    {"serif", FON_FLAG_SERIF},
    {"monospaced", FON_FLAG_MONOSPACED},
    {0},
};

const asm_name asm_fon_fields[] = {
    {"checksum", FON_CHECKSUM},
    {"size", FON_SIZE},
    {"lowest", FON_LOWEST},
    {"highest", FON_HIGHEST},
    {"height", FON_HEIGHT},
    {"descent", FON_DESCENT},
    {"ascent", FON_ASCENT},
    {"digit-width", FON_DIGIT_WIDTH},
    {"widest", FON_WIDEST},
    {"flags", FON_FLAGS},
    {"offset-42", FON_TABLE_BYTES},
    {"offset-44", FON_UNKNOWN_44},
    {"offset-46", FON_UNKNOWN_46},
    {"offset-48", FON_COLUMNS},
    {"offset-50", FON_HEIGHT_AGAIN},
    {"offset-52", FON_ROW_BYTES},
    {"offset-54", FON_UNKNOWN_54},
    {"offset-56", FON_CELL_SIZE},
    {"offset-58", FON_CELL_WIDTH},
    {"offset-60", FON_UNKNOWN_60},
    {0},
};

static bool require(assembler *as, bool condition, const char *place)
{
    if (!condition)
        asm_fail(as, as->keyword.data, "\"%.*s\" must come %s", GC_QUOTE(as->keyword), place);
    return condition;
}

static bool after_header(assembler *as)
{
    return require(as, as->fon.has_header, "after \"header\"");
}

static bool before_layout(assembler *as)
{
    return after_header(as) && require(as, as->fon.end == 0, "before \"layout\"");
}

static uint32_t read_code(assembler *as)
{
    return asm_unsigned(as, "a code", as->fon.fast ? FON_CODE_MAX : UINT16_MAX);
}

static void read_header(assembler *as, uint32_t size)
{
    static const asm_name kinds[] = {{"normal", false}, {"fast", true}, {0}};

    if (!require(as, as->parts.count != 1, "after \"member\"") ||
        !require(as, as->output.count == 0, "first, and only once"))
        return;
    as->fon.has_header = true;
    as->fon.fast = asm_choice(as, "kind of font", kinds);
    (void)asm_extend(as, size);
    memcpy(as->output.items, as->fon.fast ? FON_MAGIC_FAST : FON_MAGIC_NORMAL, FON_MAGIC_SIZE);
    memset(as->output.items + FON_NAME, ' ', FON_NAME_SIZE);
}

static void read_name(assembler *as, uint32_t at)
{
    const uint8_t *const place = asm_peek(as).data;
    if (!after_header(as))
        return;
    if (gc_u8(asm_peek(as), 0) != '"')
        asm_fail(as, place, "expected the name, in double quotes");

    const gc_bytes name = asm_data(as);
    if (name.size > FON_NAME_SIZE) {
        asm_fail(as, place, "the name has %zu bytes, but there is room for 16", name.size);
        return;
    }
    memset(as->output.items + at, ' ', FON_NAME_SIZE);
    memcpy(as->output.items + at, name.data, name.size);
}

static void set_field(assembler *as, uint32_t field, uint32_t value)
{
    as->fon.is_set[field / 2] = true;
    asm_store(as, field, value, 2);
}

static void read_flags(assembler *as, uint32_t field)
{
    uint32_t flags = 0;
    if (!after_header(as))
        return;
    while (asm_has_more(as))
        flags |= asm_choice(as, "flag", asm_fon_flags);
    set_field(as, field, flags);
}

static void read_set(assembler *as, uint32_t most)
{
    if (!after_header(as))
        return;
    const uint32_t field = asm_choice(as, "field", asm_fon_fields);
    set_field(as, field, (uint32_t)asm_number(as, "a word", INT16_MIN, most));
}

static void read_measure(assembler *as, uint32_t field)
{
    asm_fon *const fon = &as->fon;
    if (!before_layout(as))
        return;

    uint32_t *const measure = field == FON_ASCENT    ? &fon->ascent
                              : field == FON_DESCENT ? &fon->descent
                              : field == FON_HEIGHT  ? &fon->height
                                                     : &fon->row_size;
    *measure = asm_unsigned(as, "a number", UINT16_MAX);
    fon->has_height |= field == FON_HEIGHT;
    fon->has_row_size |= field == FON_ROW_BYTES;
}

static void read_codes(assembler *as, uint32_t variant)
{
    (void)variant;
    if (!before_layout(as))
        return;
    as->fon.lowest = read_code(as);
    as->fon.highest = (uint32_t)asm_number(as, "the highest code", as->fon.lowest,
                                           as->fon.fast ? FON_CODE_MAX : UINT16_MAX);
    as->fon.has_codes = !as->line_failed;
}

static void read_character(assembler *as, uint32_t variant)
{
    asm_fon *const fon = &as->fon;

    (void)variant;
    (void)before_layout(as);
    asm_character made = {.place = asm_peek(as).data, .first_row = fon->rows.count};
    made.code = read_code(as);
    if (fon->characters.count > 0) {
        const uint32_t previous = fon->characters.items[fon->characters.count - 1].code;
        if (made.code <= previous)
            asm_fail(as, made.place, "code %" PRIu32 " follows %" PRIu32 "; codes must ascend",
                     made.code, previous);
    }
    *GC_APPEND(as->arena, fon->characters) = made;
}

void asm_read_row(assembler *as)
{
    asm_fon *const fon = &as->fon;
    const gc_bytes row = as->keyword;

    if (fon->characters.count == 0 || fon->end > 0) {
        asm_fail(as, row.data, "a row of pixels must come after \"char\" and before \"layout\"");
        return;
    }
    asm_character *const character = &fon->characters.items[fon->characters.count - 1];
    for (size_t i = 0; i < row.size; i++)
        if (row.data[i] != '#' && row.data[i] != '.')
            asm_fail(as, row.data + i, "a row holds only # for ink and . for none");
    if (character->row_count++ == 0)
        character->width = (uint32_t)row.size;
    if (row.size != character->width)
        asm_fail(as, row.data, "the row has %zu pixels, but the character's first has %" PRIu32,
                 row.size, character->width);
    if (fon->fast && row.size > FON_FAST_WIDTH_MAX && character->row_count == 1)
        asm_fail(as, row.data, "the row has %zu pixels, but a fast font has room for 8", row.size);
    *GC_APPEND(as->arena, fon->rows) = row;
}

static void read_layout(assembler *as, uint32_t variant)
{
    (void)variant;
    if (after_header(as) && require(as, as->fon.end == 0, "only once") &&
        require(as, as->output.count == FON_HEADER_SIZE, "before any other data"))
        asm_lay_out_fon(as);
}

static void read_entry(assembler *as, uint32_t variant)
{
    const asm_fon *const fon = &as->fon;

    (void)variant;
    if (!require(as, fon->end > 0, "after \"layout\""))
        return;
    const uint32_t first = fon->fast ? 0 : fon->lowest;
    const uint32_t size = fon->fast ? 1 : 2;
    const int64_t code =
        asm_number(as, "a code", first, fon->fast ? FON_CODE_MAX : fon->highest + 1);
    const uint32_t value = asm_unsigned(as, "the entry", fon->fast ? UINT8_MAX : UINT16_MAX);
    const uint32_t at = FON_HEADER_SIZE + ((uint32_t)code - first) * size;
    /* A layout that failed has written no table. */
    if (at + size <= as->output.count)
        asm_store(as, at, value, size);
}

static void read_patch(assembler *as, uint32_t variant)
{
    (void)variant;
    size_t at = asm_unsigned(as, "a byte offset", INT32_MAX);
    do {
        const uint8_t *const place = asm_peek(as).data;
        const gc_bytes data = asm_data(as);
        if (!gc_has((gc_bytes){as->output.items, as->output.count}, at, data.size)) {
            asm_fail(as, place, "the patch goes past the %" PRIu32 " bytes written so far",
                     as->output.count);
            return;
        }
        memcpy(as->output.items + at, data.data, data.size);
        for (const size_t end = at + data.size; at < end; at++)
            if (at < FON_HEADER_SIZE)
                as->fon.is_set[at / 2] = true;
    } while (asm_has_more(as));
}

static void read_words(assembler *as, uint32_t size)
{
    do {
        const uint32_t word = (uint32_t)asm_number(as, "a word", INT16_MIN, UINT16_MAX);
        asm_store(as, asm_extend(as, size), word, size);
    } while (asm_has_more(as));
}

const asm_statement asm_fon_statements[] = {
    {"collection", asm_read_collection, 0},
    {"member", asm_read_member, 0},
    {"count", asm_read_override, ASM_COUNT},
    {"offset", asm_read_override, ASM_OFFSET},
    {"record-size", asm_read_override, ASM_RECORD_SIZE},
    {"header", read_header, FON_HEADER_SIZE},
    {"name", read_name, FON_NAME},
    {"flags", read_flags, FON_FLAGS},
    {"ascent", read_measure, FON_ASCENT},
    {"descent", read_measure, FON_DESCENT},
    {"height", read_measure, FON_HEIGHT},
    {"row-bytes", read_measure, FON_ROW_BYTES},
    {"codes", read_codes, 0},
    {"char", read_character, 0},
    {"layout", read_layout, 0},
    {"set", read_set, UINT16_MAX},
    {"entry", read_entry, 0},
    {"patch", read_patch, 0},
    {"word", read_words, 2},
    {"bytes", asm_read_bytes, 0},
    {"zeros", asm_read_zeros, 1},
    {"cut", asm_read_cut, 0},
    {0},
};
