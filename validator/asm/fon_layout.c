/* Turns a FON text's characters into a width table and a bitmap, and computes the header. */
#include "asm/assembler.h"
#include "fon/crc.h"

enum {
    COLUMNS_MAX = UINT16_MAX / 2,
    USUAL_OFFSET_58 = 2 /* whatever the widths, so that stored texts keep their bytes */
};

static void settle_measures(asm_fon *fon)
{
    if (!fon->has_height)
        fon->height = fon->ascent + fon->descent;
    if (!fon->has_codes && fon->characters.count > 0) {
        fon->lowest = fon->characters.items[0].code;
        fon->highest = fon->characters.items[fon->characters.count - 1].code;
    }
}

static void check_character(assembler *as, const asm_character *character)
{
    const asm_fon *const fon = &as->fon;

    as->line_failed = false;
    if (character->code < fon->lowest || character->code > fon->highest)
        asm_fail(as, character->place, "the code is outside the font's, %" PRIu32 " to %" PRIu32,
                 fon->lowest, fon->highest);
    if (character->row_count != fon->height && (character->row_count > 0 || fon->fast))
        asm_fail(as, character->place,
                 "the character has %" PRIu32 " rows, but the font's height is %" PRIu32,
                 character->row_count, fon->height);
}

static uint32_t table_size(const asm_fon *fon)
{
    return fon->fast ? FON_FAST_TABLE_SIZE : fon_normal_table_size(fon->lowest, fon->highest);
}

static void draw(assembler *as, const asm_character *character, uint32_t column)
{
    const asm_fon *const fon = &as->fon;

    for (uint32_t y = 0; y < character->row_count; y++) {
        const gc_bytes pixels = fon->rows.items[character->first_row + y];
        uint8_t *const row =
            as->output.items + FON_HEADER_SIZE + table_size(fon) + y * fon->row_size;
        for (uint32_t x = column; x < column + character->width; x++)
            row[x / 8] |= (uint8_t)((pixels.data[x - column] == '#') << x % 8);
    }
}

static void write_normal(assembler *as)
{
    const asm_fon *const fon = &as->fon;
    uint32_t next = 0, column = 0;

    for (uint32_t code = fon->lowest; code <= fon->highest + 1; code++) {
        const bool exists =
            next < fon->characters.count && fon->characters.items[next].code == code;
        const bool missing = !exists && code <= fon->highest;
        asm_store(as, FON_HEADER_SIZE + 2 * (code - fon->lowest), 2 * column + missing, 2);
        if (exists) {
            draw(as, &fon->characters.items[next], column);
            column += fon->characters.items[next++].width;
        }
    }
}

static void write_fast(assembler *as)
{
    for (uint32_t i = 0; i < as->fon.characters.count; i++) {
        const asm_character *const character = &as->fon.characters.items[i];
        asm_store(as, FON_HEADER_SIZE + character->code, character->width, 1);
        draw(as, character, 8 * character->code);
    }
}

void asm_lay_out_fon(assembler *as)
{
    asm_fon *const fon = &as->fon;
    uint64_t columns = 0;

    fon->end = FON_HEADER_SIZE;
    settle_measures(fon);
    /* An earlier error may have spoilt the codes or the height, and would be echoed here. */
    if (as->faults.count > 0)
        return;
    for (uint32_t i = 0; i < fon->characters.count; i++) {
        const asm_character *const character = &fon->characters.items[i];
        check_character(as, character);
        columns = fon->fast ? 8 * (character->code + 1) : columns + character->width;
    }
    if (!fon->has_row_size)
        fon->row_size = fon->fast ? FON_FAST_ROW_SIZE : fon_usual_row_size((uint32_t)columns);

    const uint64_t end = FON_HEADER_SIZE + table_size(fon) + (uint64_t)fon->row_size * fon->height;
    as->line_failed = false;
    if (columns > COLUMNS_MAX || columns > 8 * fon->row_size)
        asm_fail(as, as->keyword.data,
                 "the characters take %" PRIu64 " columns, but there is room for %" PRIu32, columns,
                 8 * fon->row_size < COLUMNS_MAX ? 8 * fon->row_size : COLUMNS_MAX);
    if (end - FON_SIZE_BASE > UINT16_MAX)
        asm_fail(as, as->keyword.data,
                 "the font takes %" PRIu64 " bytes, but the size field allows 65545", end);
    if (as->faults.count > 0)
        return;
    fon->end = (uint32_t)end;
    (void)asm_extend(as, end - FON_HEADER_SIZE);
    if (fon->fast)
        write_fast(as);
    else
        write_normal(as);
}

static void compute(assembler *as, fon_field field, uint32_t value)
{
    if (!as->fon.is_set[field / 2])
        asm_store(as, field, value, 2);
}

static uint32_t widest_between(const asm_fon *fon, uint32_t lowest, uint32_t highest)
{
    uint32_t widest = 0;
    for (uint32_t i = 0; i < fon->characters.count; i++) {
        const asm_character *const character = &fon->characters.items[i];
        if (character->code >= lowest && character->code <= highest && character->width > widest)
            widest = character->width;
    }
    return widest;
}

void asm_finish_fon(assembler *as)
{
    asm_fon *const fon = &as->fon;
    const gc_bytes file = {as->output.items, as->output.count};

    as->line_failed = false;
    if (!fon->has_header || as->faults.count > 0)
        return;
    if (fon->end == 0 && fon->characters.count > 0)
        asm_fail(as, fon->characters.items[0].place, "no \"layout\" follows the characters");

    settle_measures(fon);
    compute(as, FON_SIZE, (fon->end > 0 ? fon->end : as->output.count) - FON_SIZE_BASE);
    compute(as, FON_LOWEST, fon->lowest);
    compute(as, FON_HIGHEST, fon->highest);
    compute(as, FON_HEIGHT, fon->height);
    compute(as, FON_DESCENT, fon->descent);
    compute(as, FON_ASCENT, fon->ascent);
    compute(as, FON_DIGIT_WIDTH, widest_between(fon, '0', '9'));
    compute(as, FON_WIDEST, widest_between(fon, 0, UINT16_MAX));
    compute(as, FON_TABLE_BYTES, table_size(fon));
    compute(as, FON_HEIGHT_AGAIN, fon->height);
    compute(as, FON_ROW_BYTES, fon->row_size);
    compute(as, FON_CELL_SIZE, fon_cell_size(fon->height, USUAL_OFFSET_58));
    compute(as, FON_CELL_WIDTH, USUAL_OFFSET_58);

    const size_t end = fon->end > 0 ? fon->end : file.size;
    compute(as, FON_CHECKSUM, fon_crc(gc_slice(file, FON_HEADER_SIZE, end - FON_HEADER_SIZE)));
}
