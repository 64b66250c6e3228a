/* The statements of a GTF text. */
#include "asm/assembler.h"

const asm_name asm_vertex_flags[] = {
    {"curve", GTF_CURVE}, {"offcurve", GTF_OFFCURVE}, {"smooth", GTF_SMOOTH}, {"mbz", GTF_MBZ}, {0},
};

static void put_word(assembler *as, uint32_t word)
{
    asm_store(as, asm_extend(as, GTF_WORD_SIZE), word, GTF_WORD_SIZE);
}

static void put_offset(assembler *as, uint32_t high_bits, uint32_t most)
{
    put_word(as, high_bits | asm_offset(as, as->output.count, most));
}

static uint32_t read_index(assembler *as)
{
    return asm_unsigned(as, "an index", GTF_TABLE_SIZE - 1);
}

static uint32_t read_xy(assembler *as)
{
    const int64_t x = asm_number(as, "X", GTF_COORDINATE_MIN, GTF_COORDINATE_MAX);
    const int64_t y = asm_number(as, "Y", GTF_COORDINATE_MIN, GTF_COORDINATE_MAX);
    return gtf_pack_xy((int32_t)x, (int32_t)y);
}

static void read_header(assembler *as, uint32_t magic)
{
    put_word(as, magic);
    put_offset(as, 0, UINT32_MAX);
    put_offset(as, 0, UINT32_MAX);
}

static void read_words(assembler *as, uint32_t most)
{
    do
        put_offset(as, 0, most);
    while (asm_has_more(as));
}

static void read_vertex(assembler *as, uint32_t tag)
{
    uint32_t word = gtf_pack_vertex((gtf_tag)tag, 0, 0, 0) | read_xy(as);
    while (asm_has_more(as))
        word |= asm_choice(as, "vertex flag", asm_vertex_flags);
    put_word(as, word);
}

static void read_xy_command(assembler *as, uint32_t id)
{
    put_word(as, gtf_pack_command((gtf_command)id, 0, 0) | read_xy(as));
}

static void read_data_command(assembler *as, uint32_t id)
{
    const uint32_t data = asm_has_more(as) ? asm_unsigned(as, "the data", GTF_OFFSET_MAX) : 0;
    put_word(as, id << 24 | data);
}

static void read_any_command(assembler *as, uint32_t most)
{
    read_data_command(as, asm_unsigned(as, "a command's id", most));
}

static void read_raw(assembler *as, uint32_t words)
{
    (void)asm_extend(as, (uint64_t)words * GTF_WORD_SIZE);
    as->gtf.raw_end = as->output.count;
    memset(as->gtf.slot_taken, 0, sizeof as->gtf.slot_taken);
}

static void read_slot(assembler *as, uint32_t most)
{
    if (as->gtf.raw_end == 0 || as->gtf.raw_end != as->output.count) {
        asm_fail(as, as->keyword.data, "\"slot\" must follow \"raw\" or another \"slot\"");
        return;
    }
    const uint8_t *const place = asm_peek(as).data;
    const uint32_t index = read_index(as);
    const uint32_t at = as->gtf.raw_end - (GTF_TABLE_SIZE - index) * GTF_WORD_SIZE;

    if (as->gtf.slot_taken[index])
        asm_fail(as, place, "slot 0x%02" PRIX32 " is already filled", index);
    as->gtf.slot_taken[index] = !as->line_failed;
    asm_store(as, at, asm_offset(as, at, most), GTF_WORD_SIZE);
}

/* Without an operand, the entries that follow will write their count here. */
static void read_null(assembler *as, uint32_t usual)
{
    const bool given = asm_has_more(as);

    put_word(as, gtf_pack_entry(given ? asm_unsigned(as, "a high byte", UINT8_MAX) : usual, 0));
    as->gtf.null_end = given ? 0 : as->output.count;
    as->gtf.entries = 0;
}

static void read_entry(assembler *as, uint32_t most)
{
    asm_gtf *const gtf = &as->gtf;

    if (gtf->null_end > 0 && gtf->entries < GTF_TABLE_SIZE &&
        as->output.count == gtf->null_end + gtf->entries * GTF_WORD_SIZE)
        asm_store(as, gtf->null_end - 1, gtf->entries++, 1);
    put_offset(as, gtf_pack_entry(read_index(as), 0), most);
}

const asm_statement asm_gtf_statements[] = {
    {"point", read_vertex, GTF_TAG_INTERIOR},
    {"start", read_vertex, GTF_TAG_START},
    {"end", read_vertex, GTF_TAG_END},
    {"size", read_xy_command, GTF_COMMAND_SIZE},
    {"origin", read_xy_command, GTF_COMMAND_ORIGIN},
    {"mins", read_xy_command, GTF_COMMAND_MINS},
    {"maxs", read_xy_command, GTF_COMMAND_MAXS},
    {"em", read_xy_command, GTF_COMMAND_EM},
    {"stop", read_data_command, GTF_COMMAND_END},
    {"nop", read_data_command, GTF_COMMAND_NOP},
    {"command", read_any_command, 15},
    {"header", read_header, GTF_MAGIC},
    {"raw", read_raw, GTF_TABLE_SIZE},
    {"slot", read_slot, UINT32_MAX},
    {"null", read_null, UINT8_MAX},
    {"entry", read_entry, GTF_OFFSET_MAX},
    {"word", read_words, UINT32_MAX},
    {"bytes", asm_read_bytes, 0},
    {"zeros", asm_read_zeros, GTF_WORD_SIZE},
    {"cut", asm_read_cut, 0},
    {0},
};
