/* One pass over the lines, then the labels. */
#include <stdlib.h>

#include "asm/assembler.h"
#include "core/sort.h"
#include "core/suggest.h"
#include "core/text.h"

enum {
    ERRORS_MAX = 100,
    SUGGESTED_LABELS_MAX = 1000 /* among more, a search for each error would take too long */
};

typedef struct request {
    gc_arena *arena;
    gc_bytes file;
    gc_assembly *result;
} request;

static void define_label(assembler *as)
{
    const gc_bytes name = gc_slice(as->keyword, 0, as->keyword.size - 1);

    if (!asm_is_label(name)) {
        asm_fail(as, name.data, "a label is letters, digits and _, and starts with no digit");
        return;
    }
    if (as->output.count % GTF_WORD_SIZE != 0)
        asm_fail(as, name.data, "the label is at byte %" PRIu32 ", which starts no word",
                 as->output.count);
    *GC_APPEND(as->arena, as->labels) = (asm_label){name, as->output.count / GTF_WORD_SIZE};
}

static void read_statement(assembler *as, const asm_statement *statements)
{
    for (const asm_statement *known = statements; known->keyword; known++) {
        if (gc_is(as->keyword, known->keyword)) {
            known->read(as, known->variant);
            return;
        }
    }
    gc_suggestion suggestion = gc_suggest_for(as->keyword);
    for (const asm_statement *known = statements; known->keyword && as->fault_room > 0; known++)
        gc_consider(&suggestion, gc_bytes_of(known->keyword));
    asm_fail_unknown(as, "statement", as->keyword, suggestion.best);
}

static void read_line(assembler *as, gtfcheck_format format)
{
    const bool is_gtf = format == GTFCHECK_FORMAT_GTF;

    as->keyword = asm_take(as);
    while (is_gtf && gc_ends_with_folded(as->keyword, ":")) {
        define_label(as);
        as->keyword = asm_take(as);
    }
    if (!is_gtf && (gc_u8(as->keyword, 0) == '#' || gc_u8(as->keyword, 0) == '.'))
        asm_read_row(as);
    else if (as->keyword.size > 0)
        read_statement(as, is_gtf ? asm_gtf_statements : asm_fon_statements);
}

static gtfcheck_format read_declaration(assembler *as)
{
    const gc_bytes name = asm_take(as);
    if (!gc_is(name, "gtf") && !gc_is(name, "fon")) {
        asm_fail(as, name.data, "the first statement must be \"gtf 1\" or \"fon 1\"");
        return GTFCHECK_FORMAT_UNKNOWN;
    }
    const uint8_t *const place = asm_peek(as).data;
    const uint32_t version = asm_unsigned(as, "the language's version", UINT32_MAX);
    if (version != ASM_VERSION)
        asm_fail(as, place, "this release reads version %d of the language, not %" PRIu32,
                 ASM_VERSION, version);
    if (as->line_failed)
        return GTFCHECK_FORMAT_UNKNOWN;
    return gc_is(name, "gtf") ? GTFCHECK_FORMAT_GTF : GTFCHECK_FORMAT_FON;
}

static gtfcheck_format read_lines(assembler *as)
{
    gtfcheck_format format = GTFCHECK_FORMAT_UNKNOWN;

    for (gc_bytes left = as->text; gc_next_line(&left, &as->rest);) {
        as->line_failed = false;
        if (!asm_has_more(as))
            continue;
        if (format != GTFCHECK_FORMAT_UNKNOWN)
            read_line(as, format);
        else if ((format = read_declaration(as)) == GTFCHECK_FORMAT_UNKNOWN)
            return format;
        if (asm_has_more(as))
            asm_fail(as, asm_peek(as).data, "expected the end of the line, but found \"%.*s\"",
                     GC_QUOTE(asm_peek(as)));
    }
    if (format == GTFCHECK_FORMAT_UNKNOWN)
        asm_fail(as, as->text.data, "there are no statements; start with \"gtf 1\" or \"fon 1\"");
    return format;
}

static int compare_names(const void *left, const void *right)
{
    const gc_bytes a = ((const asm_label *)left)->name;
    const gc_bytes b = ((const asm_label *)right)->name;
    return a.size != b.size ? GC_ORDER(a.size, b.size) : memcmp(a.data, b.data, a.size);
}

static int compare_labels(const void *left, const void *right)
{
    const asm_label *a = left;
    const asm_label *b = right;
    const int order = compare_names(a, b);
    return order != 0 ? order : GC_ORDER(a->name.data, b->name.data);
}

static void resolve(assembler *as, const asm_use *use)
{
    const asm_label key = {.name = use->name};
    const asm_label *const label =
        as->labels.count > 0
            ? bsearch(&key, as->labels.items, as->labels.count, sizeof key, compare_names)
            : NULL;

    if (!label) {
        gc_suggestion suggestion = gc_suggest_for(use->name);
        const bool affordable = as->fault_room > 0 && as->labels.count <= SUGGESTED_LABELS_MAX;
        for (uint32_t i = 0; affordable && i < as->labels.count; i++)
            gc_consider(&suggestion, as->labels.items[i].name);
        asm_fail_unknown(as, "label", use->name, suggestion.best);
        return;
    }
    const int64_t value = label->word + use->addend;
    const uint32_t word = gc_u32le((gc_bytes){as->output.items, as->output.count}, use->at);
    if (value < 0 || value > use->most)
        asm_fail(as, use->name.data, "the offset comes to %" PRId64 ", outside 0 to %" PRIu32,
                 value, use->most);
    else
        asm_store(as, use->at, word | (uint32_t)value, GTF_WORD_SIZE);
}

static void resolve_labels(assembler *as)
{
    if (as->labels.count > 0)
        qsort(as->labels.items, as->labels.count, sizeof(asm_label), compare_labels);
    for (uint32_t i = 1; i < as->labels.count; i++) {
        const asm_label *const label = &as->labels.items[i];
        as->line_failed = false;
        if (compare_names(label - 1, label) == 0)
            asm_fail(as, label->name.data, "the label \"%.*s\" is already defined",
                     GC_QUOTE(label->name));
    }
    for (uint32_t i = 0; i < as->uses.count; i++) {
        as->line_failed = false;
        resolve(as, &as->uses.items[i]);
    }
}

static int compare_faults(const void *left, const void *right)
{
    const asm_fault *a = left;
    const asm_fault *b = right;
    const int order = GC_ORDER(a->place, b->place);
    return order != 0 ? order : strcmp(a->message, b->message);
}

static void list_errors(assembler *as, gc_assembly *result)
{
    const uint8_t *at = as->text.data;
    gc_asm_error error = {.line = 1, .column = 1};

    qsort(as->faults.items, as->faults.count, sizeof(asm_fault), compare_faults);
    for (uint32_t i = 0; i < as->faults.count && i < ERRORS_MAX; i++) {
        for (; at < as->faults.items[i].place; at++) {
            error.line += *at == '\n';
            error.column = *at == '\n' ? 1 : error.column + ((*at & 0xC0) != 0x80);
        }
        error.message = as->faults.items[i].message;
        *GC_APPEND(as->arena, result->errors) = error;
    }
}

gc_assembly asm_assemble_text(gc_arena *arena, gc_bytes text)
{
    assembler as = {.arena = arena, .text = text, .fault_room = ERRORS_MAX};
    gc_assembly result = {0};

    (void)asm_extend(&as, 0);
    result.format = read_lines(&as);

    /* What is found from here on may stand before the errors so far. */
    as.fault_room = ERRORS_MAX;
    resolve_labels(&as);
    if (result.format == GTFCHECK_FORMAT_FON)
        asm_finish_fon_file(&as);
    as.line_failed = false;
    if (as.faults.count == 0 && as.cut > as.output.count)
        asm_fail(&as, as.cut_place, "cannot cut %" PRIu32 " bytes from a file of %" PRIu32, as.cut,
                 as.output.count);
    if (as.faults.count > 0)
        list_errors(&as, &result);
    else
        result.bytes = (gc_bytes){as.output.items, as.output.count - as.cut};
    return result;
}

static void assemble(void *context)
{
    const request *const req = context;

    gc_require_within(req->arena, GTFCHECK_LIMIT_INPUT_BYTES, req->file.size);
    *req->result = asm_assemble_text(req->arena, gc_decode_text(req->arena, req->file));
}

gtfcheck_status gc_assemble(gc_arena *arena, gc_bytes text, gc_assembly *result)
{
    *result = (gc_assembly){0};
    request req = {arena, text, result};
    return gc_arena_run(arena, assemble, &req);
}
