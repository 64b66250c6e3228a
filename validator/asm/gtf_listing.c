/*
 * Disassembles a GTF: follows the offsets to give words a role, then prints them in order. Every
 * role can print any word, so a wrong guess about a broken font costs only readability.
 */
#include "asm/listing.h"
#include "gtf/explain/guess.h"

typedef enum role {
    ROLE_NONE,
    ROLE_RAW,
    ROLE_RAW_REST,
    ROLE_ENTRY,
    ROLE_NULL,
    ROLE_GLOBAL,
    ROLE_GLYPH
} role;

typedef enum label {
    LABEL_NONE,
    LABEL_DIRECTORY,
    LABEL_GLOBALS,
    LABEL_PAGE,
    LABEL_GLYPH
} label;

typedef struct mark {
    uint8_t role, label;
    uint16_t number; /* in the label: the page or the code */
} mark;

typedef struct map {
    asm_listing *out;
    uint32_t count;
    mark *marks;
    bool all_compacted;
} map;

static uint32_t word_at(const map *file, uint32_t at)
{
    return gtf_word(file->out->input, at);
}

static bool is_inside(const map *file, uint32_t offset)
{
    return offset >= GTF_HEADER_WORDS && offset < file->count;
}

/* A raw table is one statement, so no label can stand inside it. */
static void set_label(map *file, uint32_t at, label kind, uint32_t number)
{
    mark *const place = &file->marks[at];
    if (place->label == LABEL_NONE && place->role != ROLE_RAW_REST)
        *place = (mark){place->role, (uint8_t)kind, (uint16_t)number};
}

static bool is_free(const map *file, uint32_t start, uint32_t count)
{
    for (uint32_t at = start; at < start + count; at++)
        if (file->marks[at].role != ROLE_NONE ||
            (at > start && file->marks[at].label != LABEL_NONE))
            return false;
    return true;
}

static void mark_null(map *file, uint32_t at)
{
    if (is_inside(file, at) && is_free(file, at, 1) && gtf_entry_offset(word_at(file, at)) == 0)
        file->marks[at].role = ROLE_NULL;
}

/* Gives a table without entries if there is none to follow. */
static gtf_table mark_table(map *file, uint32_t offset, label kind, uint32_t number)
{
    if (!is_inside(file, offset))
        return (gtf_table){0};
    const gtf_table table = gtf_guess_table(file->out->input, offset, file->all_compacted).table;
    set_label(file, offset, kind, number);
    if (!is_free(file, table.start, table.count))
        return (gtf_table){0};

    for (uint32_t at = table.start; at < table.start + table.count; at++) {
        if (table.compacted)
            file->marks[at].role = ROLE_ENTRY;
        else if (table.count == GTF_TABLE_SIZE)
            file->marks[at].role = at == table.start ? ROLE_RAW : ROLE_RAW_REST;
    }
    if (table.compacted) {
        mark_null(file, table.start - 1);
        mark_null(file, table.start + table.count);
    }
    return table;
}

static void mark_run(map *file, uint32_t offset, label kind, uint32_t number)
{
    if (!is_inside(file, offset))
        return;
    set_label(file, offset, kind, number);
    for (uint32_t at = offset; at < file->count && file->marks[at].role == ROLE_NONE; at++) {
        file->marks[at].role = kind == LABEL_GLOBALS ? ROLE_GLOBAL : ROLE_GLYPH;
        if (word_at(file, at) == 0)
            return;
    }
}

static uint32_t index_of(const map *file, const gtf_table *table, uint32_t slot)
{
    return table->compacted ? gtf_entry_index(word_at(file, table->start + slot)) : slot;
}

static uint32_t offset_of(const map *file, const gtf_table *table, uint32_t slot)
{
    return gtf_entry_offset(word_at(file, table->start + slot));
}

static void mark_font(map *file)
{
    const uint32_t offset = word_at(file, GTF_HEADER_DIRECTORY);
    gtf_table pages[GTF_TABLE_SIZE];

    file->all_compacted = (offset & GTF_ALL_COMPACTED) == GTF_ALL_COMPACTED;
    const gtf_table directory = mark_table(file, gtf_entry_offset(offset), LABEL_DIRECTORY, 0);
    for (uint32_t i = 0; i < directory.count; i++)
        pages[i] = mark_table(file, offset_of(file, &directory, i), LABEL_PAGE,
                              index_of(file, &directory, i));
    mark_run(file, word_at(file, GTF_HEADER_GLOBALS), LABEL_GLOBALS, 0);
    for (uint32_t i = 0; i < directory.count; i++)
        for (uint32_t slot = 0; slot < pages[i].count; slot++)
            mark_run(file, offset_of(file, &pages[i], slot), LABEL_GLYPH,
                     index_of(file, &directory, i) << 8 | index_of(file, &pages[i], slot));
}

/* A repeated index would give two places one name: all but the first go without. */
static void drop_repeated_labels(map *file)
{
    bool page_named[GTF_TABLE_SIZE] = {0};
    bool *const code_named = gc_allocate(file->out->arena, GTF_CODE_MAX + 1, sizeof(bool));

    for (mark *place = file->marks; place < file->marks + file->count; place++) {
        if (place->label != LABEL_PAGE && place->label != LABEL_GLYPH)
            continue;
        bool *const named = (place->label == LABEL_PAGE ? page_named : code_named) + place->number;
        if (*named)
            place->label = LABEL_NONE;
        *named = true;
    }
}

static void print_label(const map *file, mark place)
{
    if (place.label == LABEL_PAGE)
        asm_print(file->out, "page_%02X", place.number);
    else if (place.label == LABEL_GLYPH)
        asm_print(file->out, "u%04X", place.number);
    else
        asm_print(file->out, "%s", place.label == LABEL_DIRECTORY ? "directory" : "globals");
}

static void print_offset(const map *file, uint32_t word)
{
    const uint32_t offset = gtf_entry_offset(word);

    if (offset >= file->count || file->marks[offset].label == LABEL_NONE) {
        asm_print(file->out, word == offset ? " %" PRIu32 : " 0x%08" PRIX32, word);
        return;
    }
    asm_print(file->out, " ");
    print_label(file, file->marks[offset]);
    if (word != offset)
        asm_print(file->out, "+0x%08" PRIX32, word - offset);
}

static void print_definition(const map *file, uint32_t at)
{
    const mark place = file->marks[at];

    if (file->marks[at - 1].role != ROLE_NULL || place.role != ROLE_ENTRY)
        asm_print(file->out, "\n");
    print_label(file, place);
    asm_print(file->out, ": ; byte %" PRIu32, at * GTF_WORD_SIZE);
    if (place.label == LABEL_GLYPH && place.number >= ' ' && place.number <= '~')
        asm_print(file->out, ", '%c'", place.number);
    asm_print(file->out, "\n");
}

static void print_raw(const map *file, uint32_t start)
{
    asm_print(file->out, "    raw\n");
    for (uint32_t slot = 0; slot < GTF_TABLE_SIZE; slot++) {
        if (word_at(file, start + slot) == 0)
            continue;
        asm_print(file->out, "    slot 0x%02" PRIX32, slot);
        print_offset(file, word_at(file, start + slot));
        asm_print(file->out, "\n");
    }
}

static void print_null(const map *file, uint32_t at)
{
    const uint32_t high = gtf_entry_index(word_at(file, at));
    uint32_t entries = 0;

    while (entries < GTF_TABLE_SIZE && at + 1 + entries < file->count &&
           file->marks[at + 1 + entries].role == ROLE_ENTRY)
        entries++;
    if (entries > 0)
        asm_print(file->out, "\n");
    if (high == (entries > 0 ? entries - 1 : UINT8_MAX))
        asm_print(file->out, "    null\n");
    else
        asm_print(file->out, "    null %" PRIu32 "\n", high);
}

static void print_instruction(asm_listing *out, uint32_t word, bool is_global)
{
    static const char *const vertices[] = {
        [GTF_TAG_INTERIOR] = "point", [GTF_TAG_START] = "start", [GTF_TAG_END] = "end"};
    static const char *const commands[] = {[GTF_COMMAND_EM] = "em",
                                           [GTF_COMMAND_SIZE] = "size",
                                           [GTF_COMMAND_ORIGIN] = "origin",
                                           [GTF_COMMAND_MINS] = "mins",
                                           [GTF_COMMAND_MAXS] = "maxs"};
    const uint32_t id = gtf_command_of(word);

    if (gtf_is_vertex(word)) {
        asm_print(out, "    %-5s %" PRId32 " %" PRId32, vertices[gtf_tag_of(word)], gtf_x(word),
                  gtf_y(word));
        asm_print_flags(out, asm_vertex_flags, word);
    } else if (gtf_is_metric(word) || (is_global && id == GTF_COMMAND_EM)) {
        asm_print(out, "    %s %" PRId32 " %" PRId32, commands[id], gtf_x(word), gtf_y(word));
    } else if (gtf_tag_of(word) != GTF_TAG_COMMAND) {
        asm_print(out, "    word 0x%08" PRIX32, word);
    } else {
        if (word == 0 || id == GTF_COMMAND_NOP)
            asm_print(out, "    %s", word == 0 ? "stop" : "nop");
        else
            asm_print(out, "    command %" PRIu32, id);
        if (gtf_entry_offset(word) != 0)
            asm_print(out, " 0x%06" PRIX32, gtf_entry_offset(word));
    }
    asm_print(out, "\n");
}

static uint32_t print_unused(const map *file, uint32_t start)
{
    uint32_t end = start + 1;

    if (word_at(file, start) != 0) {
        asm_print(file->out, "    word 0x%08" PRIX32 "\n", word_at(file, start));
        return end;
    }
    while (end < file->count && word_at(file, end) == 0 && file->marks[end].role == ROLE_NONE &&
           file->marks[end].label == LABEL_NONE)
        end++;
    asm_print(file->out, "    zeros %" PRIu32 "\n", end - start);
    return end;
}

/* Gives the next word to print. */
static uint32_t print_statement(const map *file, uint32_t at)
{
    const uint32_t word = word_at(file, at);

    switch ((role)file->marks[at].role) {
    case ROLE_RAW:
        print_raw(file, at);
        return at + GTF_TABLE_SIZE;
    case ROLE_ENTRY:
        asm_print(file->out, "    entry 0x%02" PRIX32, gtf_entry_index(word));
        print_offset(file, gtf_entry_offset(word));
        asm_print(file->out, "\n");
        return at + 1;
    case ROLE_NULL:
        print_null(file, at);
        return at + 1;
    case ROLE_GLOBAL:
    case ROLE_GLYPH:
        print_instruction(file->out, word, file->marks[at].role == ROLE_GLOBAL);
        return at + 1;
    default:
        return print_unused(file, at);
    }
}

static void print_header(const map *file)
{
    if (word_at(file, GTF_HEADER_MAGIC) == GTF_MAGIC) {
        asm_print(file->out, "    header");
    } else {
        asm_print_bytes(file->out, gc_slice(file->out->input, 0, GTF_WORD_SIZE));
        asm_print(file->out, "    word");
    }
    print_offset(file, word_at(file, GTF_HEADER_DIRECTORY));
    print_offset(file, word_at(file, GTF_HEADER_GLOBALS));
    asm_print(file->out, "\n");
}

void asm_list_gtf(asm_listing *out)
{
    map file = {.out = out, .count = (uint32_t)(out->input.size / GTF_WORD_SIZE)};

    asm_print(out, "gtf %d\n", ASM_VERSION);
    if (file.count < GTF_HEADER_WORDS) {
        asm_print_bytes(out, out->input);
        return;
    }
    file.marks = gc_allocate(out->arena, file.count, sizeof *file.marks);
    mark_font(&file);
    drop_repeated_labels(&file);

    print_header(&file);
    for (uint32_t at = GTF_HEADER_WORDS; at < file.count; at = print_statement(&file, at))
        if (file.marks[at].label != LABEL_NONE)
            print_definition(&file, at);
    asm_print_bytes(out, gc_slice(out->input, (size_t)file.count * GTF_WORD_SIZE, GTF_WORD_SIZE));
}
