#include "diff/sfd/quote.h"

#include <inttypes.h>

#include "sfd/document/values.h"

typedef struct quotation {
    const diff_face *face;
    diff_text *text;
    gc_bytes file;
    const char *line_end;
    const char *gap; /* that is due before the next word, or NULL */
    bool is_hexadecimal;
} quotation;

const sfd_node *diff_statement_of(const sfd_node *node)
{
    while (node && node->type > SFD_NODE_STATEMENT)
        node--;
    return node && node->type == SFD_NODE_STATEMENT ? node : NULL;
}

bool diff_is_hexadecimal(const sfd_keyword *keyword)
{
    return keyword && strchr(keyword->form, 'x');
}

void diff_put_lines(diff_text *text, gc_bytes lines)
{
    for (size_t at = 0; at < lines.size; at++)
        if (lines.data[at] != '\r' || gc_u8(lines, at + 1) != '\n')
            diff_put_byte(text, lines.data[at] == '\r' ? '\n' : lines.data[at]);
}

void diff_put_values(diff_text *text, const gc_node *node)
{
    if (node && node->type < GTFCHECK_NODE_LIST)
        diff_separate(text, " ");
    if (node && node->type == GTFCHECK_NODE_NUMBER)
        diff_put_decimal(text, node->number);
    else if (node && node->type == GTFCHECK_NODE_BOOLEAN)
        diff_put_byte(text, node->truth ? '1' : '0');
    else
        diff_put(text, gc_node_text(node));
    GC_EACH_CHILD (child, node)
        diff_put_values(text, child);
}

void diff_put_device(diff_text *text, const gc_node *device)
{
    const int64_t first = diff_integer_of(device, "first_size");
    const gc_node *const deltas = gc_member(device, "deltas");

    if (!deltas)
        return;
    diff_print(text, " {%" PRId64 "-%" PRId64 " ", first, first + deltas->count - 1);
    GC_EACH_CHILD (delta, deltas)
        diff_print(text, "%" PRId64 "%s", gc_node_integer(delta), delta->next ? "," : "}");
}

static uint8_t last_byte(const diff_text *text)
{
    return text->bytes.count > 0 ? text->bytes.items[text->bytes.count - 1] : '\0';
}

static bool is_opening(uint8_t byte)
{
    return byte != '\0' && strchr("<[{(", byte);
}

/* Brackets have a space outside them, and none inside. */
static void begin_word(quotation *q, uint8_t first)
{
    const bool opens = is_opening(first);
    const bool closes = first != '\0' && strchr(">]})", first);

    if (q->gap == q->line_end)
        diff_separate(q->text, q->line_end);
    else if ((q->gap || (opens && last_byte(q->text) != '=')) && !closes &&
             !is_opening(last_byte(q->text)))
        diff_separate(q->text, " ");
    q->gap = closes ? " " : NULL;
}

/* Keywords, punctuation, and what the tree has as a span. */
static void put_written(quotation *q, gc_bytes written)
{
    for (size_t at = 0; at < written.size; at++) {
        const uint8_t byte = written.data[at];
        if (byte == '\\' && gc_is_line_end(gc_u8(written, at + 1))) {
            at += gc_starts_with(gc_slice(written, at + 1, 2), "\r\n") ? 2 : 1;
        } else if (gc_is_line_end(byte)) {
            q->gap = q->line_end;
        } else if (byte == ' ' || byte == '\t') {
            q->gap = q->gap ? q->gap : " ";
        } else {
            begin_word(q, byte);
            diff_put_byte(q->text, byte);
        }
    }
}

static void put_text(quotation *q, const sfd_node *leaf, gc_bytes written)
{
    const uint8_t first = gc_u8(written, 0);
    const gc_bytes own = sfd_node_text(leaf);
    const bool has_quotes = (first == '"' || first == '\'') && !gc_equal(own, written);
    const gc_bytes quote = gc_slice(written, 0, has_quotes);
    const gc_node *const value =
        leaf->type >= SFD_NODE_GLYPH_NAMES
            ? sfd_value_of(q->face->document, diff_statement_of(leaf), leaf)
            : NULL;

    begin_word(q, '\0');
    diff_put(q->text, quote);
    if (!value)
        diff_put_lines(q->text, own);
    diff_put(q->text, gc_node_text(value));
    GC_EACH_CHILD (name, value) {
        diff_put(q->text, name->text);
        diff_put(q->text, gc_bytes_of(name->next ? " " : ""));
    }
    diff_put(q->text, quote);
}

static bool is_decimal_integer(const quotation *q, const sfd_node *leaf, gc_bytes written)
{
    bool is_decimal =
        leaf->type == SFD_NODE_INTEGER && !q->is_hexadecimal && last_byte(q->text) != '#';

    for (size_t at = 0; is_decimal && at < written.size; at++)
        is_decimal = written.data[at] >= '+' && written.data[at] <= '9';
    return is_decimal;
}

static void put_leaf(quotation *q, const sfd_node *leaf)
{
    const gc_bytes written = gc_slice(q->file, leaf->span.offset, leaf->span.length);

    if (sfd_has_text(leaf)) {
        put_text(q, leaf, written);
    } else if (leaf->type == SFD_NODE_DATA) {
        begin_word(q, '\0');
        for (size_t at = 0; at < written.size; at++)
            diff_put(q->text, gc_slice(written, at, written.data[at] > ' '));
    } else if (leaf->type == SFD_NODE_DECIMAL || is_decimal_integer(q, leaf, written)) {
        begin_word(q, '\0');
        diff_put_decimal(
            q->text,
            (gc_decimal){leaf->integer, leaf->type == SFD_NODE_DECIMAL ? leaf->exponent : 0});
    } else {
        put_written(q, written);
    }
}

static uint32_t end_of(const sfd_node *node)
{
    return node->span.offset + node->span.length;
}

void diff_quote(const diff_face *face, const sfd_node *first, const sfd_node *end, uint32_t offset,
                const char *line_end)
{
    if (first >= end)
        return;
    const uint32_t source = first->span.source;
    const sfd_node *const statement = diff_statement_of(first);
    quotation q = {face,
                   &face->d->text,
                   face->job->diagnostics.sources.items[source].bytes,
                   line_end,
                   " ",
                   .is_hexadecimal = statement && diff_is_hexadecimal(statement->keyword)};
    uint32_t stop = offset;

    for (const sfd_node *node = first; node < end && node->span.source == source; node++) {
        const bool is_last_marker = node + 1 == end && node->type == SFD_NODE_STATEMENT &&
                                    node->keyword && (node->keyword->flags & ENDS);
        stop = is_last_marker ? node->span.offset : end_of(node) > stop ? end_of(node) : stop;
        if (!sfd_is_leaf(node) || node->span.length == 0 || node->span.offset < offset)
            continue;
        put_written(&q, gc_slice(q.file, offset, node->span.offset - offset));
        offset = end_of(node);
        /* The length of a list of names would be wrong for the new ones. */
        if (node->type != SFD_NODE_COUNT || node + 1 == end || node[1].type != SFD_NODE_GLYPH_NAMES)
            put_leaf(&q, node);
    }
    put_written(&q, gc_slice(q.file, offset, stop > offset ? stop - offset : 0));
}

void diff_quote_node(const diff_face *face, const sfd_node *node)
{
    if (node)
        diff_quote(face, node, sfd_after(node), node->span.offset, "\n");
}

static void quote_lines(const diff_face *face, const sfd_node *statement, const sfd_node *end,
                        const sfd_node *after)
{
    const gc_bytes file = face->job->diagnostics.sources.items[statement->span.source].bytes;
    uint32_t offset = statement->span.offset;

    while (gc_u8(file, offset) == ' ' || gc_u8(file, offset) == '\t')
        offset++;
    offset += statement->keyword ? statement->keyword->size : 0;
    diff_quote(face, statement, end, after ? end_of(after) : offset, "\n");
}

void diff_quote_after(const diff_face *face, const sfd_node *statement, const sfd_node *value)
{
    quote_lines(face, statement, sfd_after(statement), value);
}

/* Some nodes take in lines that follow their own, as a baseline takes its scripts. */
static const sfd_node *end_of_sources(const gc_node *node, const sfd_node *end)
{
    if (node->source && node->source >= end)
        end = sfd_after(diff_statement_of(node->source));
    GC_EACH_CHILD (child, node)
        end = end_of_sources(child, end);
    return end;
}

static void print_quoted(diff_text *text, const diff_item *item, bool skips_key)
{
    const sfd_node *const statement = diff_statement_of(item->node->source);
    const bool has_one_string = statement && statement->size == 2 &&
                                statement[1].type == SFD_NODE_TEXT && statement->keyword &&
                                !strchr(statement->keyword->form, 't');

    if (!statement)
        diff_put_values(text, item->node);
    else if (has_one_string && !skips_key)
        diff_put_lines(text, sfd_node_text(statement + 1));
    else
        quote_lines(item->context, statement, end_of_sources(item->node, sfd_after(statement)),
                    skips_key && statement->size > 1 ? statement + 1 : NULL);
}

void diff_print_quoted(diff_text *text, const diff_item *item)
{
    print_quoted(text, item, false);
}

void diff_print_quoted_after_key(diff_text *text, const diff_item *item)
{
    print_quoted(text, item, true);
}
