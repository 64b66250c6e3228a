#include "sfd/document/values.h"

#include <inttypes.h>

#include "sfd/document/words.h"
#include "sfd/sections/readers.h"
#include "sfd/text/words.h"

static const sfd_keyword_plan *plan_of(sfd_document *d, const sfd_keyword *keyword)
{
    sfd_keyword_plan *const plan = &d->keywords[keyword - sfd_keywords];

    if (plan->add)
        return plan;
    const char *const field = keyword->fields[0];
    const char *const dot = strchr(field, '.');
    if (dot)
        plan->section =
            gc_copy_text(d->pool.arena, gc_slice(gc_bytes_of(field), 0, (size_t)(dot - field)));
    plan->name = dot ? dot + 1 : field;
    plan->has_words = sfd_has_words(field);
    plan->add = d->find_adder(field);
    return plan;
}

static uint32_t flags_of(const sfd_node *statement)
{
    return statement->keyword ? statement->keyword->flags : 0;
}

gc_node *sfd_split_names(sfd_document *d, gc_bytes names, bool marks_gaps)
{
    gc_node *const list = sfd_new_list(d);

    for (size_t at = 0, spaces = 0; at < names.size;) {
        const size_t start = at;
        while (at < names.size && !sfd_is_blank(names.data[at]))
            at++;
        if (at == start) {
            spaces += names.data[at++] == ' ';
            continue;
        }
        if (marks_gaps && spaces > 1 && list->count > 0)
            gc_append_item(list, gc_new_word(&d->pool, ""));
        gc_append_item(list, sfd_new_name(d, SFD_GLYPH_NAME, gc_slice(names, start, at - start)));
        spaces = 0;
    }
    return list;
}

gc_node *sfd_mask_of(sfd_document *d, gc_bytes digits)
{
    while (digits.size > 2 && gc_is(gc_slice(digits, digits.size - 2, 2), "00"))
        digits.size -= 2;
    uint8_t *const lower = gc_pool_allocate(&d->pool, digits.size);

    for (size_t i = 0; i < digits.size; i++)
        lower[i] = gc_lower(digits.data[i]);
    return gc_new_string(&d->pool, (gc_bytes){lower, digits.size});
}

/* A backslash takes the next byte as it is. In free text it does so only for \\, and \n is LF. */
static gc_node *unescape(sfd_document *d, gc_bytes text, bool is_free_text)
{
    uint8_t *const plain = gc_pool_allocate(&d->pool, text.size);
    size_t size = 0;

    for (size_t at = 0; at < text.size; at++) {
        const uint8_t next = gc_u8(text, at + 1);
        const bool escapes = text.data[at] == '\\' && at + 1 < text.size &&
                             (!is_free_text || next == '\\' || next == 'n');
        at += escapes;
        plain[size++] = escapes && is_free_text && next == 'n' ? '\n' : text.data[at];
    }
    return gc_new_string(&d->pool, (gc_bytes){plain, size});
}

gc_bytes sfd_data_of(sfd_document *d, const sfd_node *data)
{
    if (!data || data->type != SFD_NODE_DATA)
        return gc_bytes_of("");
    uint8_t *const bytes = gc_pool_allocate(&d->pool, (size_t)data->integer);

    sfd_expand_data(&d->expander, data, bytes);
    return (gc_bytes){bytes, (size_t)data->integer};
}

void sfd_note_unread(sfd_document *d, gc_span span)
{
    const gc_bytes text = d->list->sources.items[span.source].bytes;
    size_t start = span.offset;

    /* One line can have many spans, and the one before is then this line's start. */
    const gc_bytes last = gc_node_text(d->unread->count > 0 ? d->unread->last : NULL);
    const size_t noted = (size_t)((uintptr_t)last.data + last.size - (uintptr_t)text.data);
    if (last.size > 0 && noted > start && noted <= text.size)
        start = noted;
    else
        while (start > 0 && !gc_is_line_end(text.data[start - 1]))
            start--;
    while (start < (size_t)span.offset + span.length) {
        const uint8_t *const end = sfd_find_line_end(text.data + start, text.data + text.size);
        gc_bytes line = {text.data + start, (size_t)(end - text.data) - start};
        start += line.size + 1;
        while (sfd_is_blank(gc_u8(line, 0)))
            line = gc_slice(line, 1, SIZE_MAX);
        while (line.size > 0 && sfd_is_blank(line.data[line.size - 1]))
            line.size--;
        if (line.size > 0)
            gc_append_item(d->unread, gc_new_string(&d->pool, line));
    }
}

/* A mnemonic loads in any letter case. */
static gc_bytes in_capitals(sfd_document *d, gc_bytes word)
{
    size_t at = 0;

    while (at < word.size && word.data[at] < 'a' && word.data[at] != '[')
        at++;
    if (at == word.size || word.data[at] == '[' || gc_starts_with(word, "Unknown"))
        return word;
    uint8_t *const copy = memcpy(gc_pool_allocate(&d->pool, word.size), word.data, word.size);
    for (; at < word.size && copy[at] != '['; at++)
        copy[at] = sfd_is_letter(copy[at]) ? copy[at] & 0xDF : copy[at];
    return (gc_bytes){copy, word.size};
}

static gc_node *instructions_of(sfd_document *d, const sfd_node *node)
{
    gc_node *const list = sfd_new_list(d);
    gc_bytes word;
    int64_t operand = 0;

    sfd_expand_lines(&d->expander, node->span);
    while (sfd_next_instruction(&d->expander, &word, &operand))
        gc_append_item(list, word.size > 0 ? gc_new_string(&d->pool, in_capitals(d, word))
                                           : gc_new_integer(&d->pool, operand));
    return list;
}

/* The expander's nodes do not last, so none may stay a source. */
static void set_sources(gc_node *node, const sfd_node *source)
{
    node->source = source;
    GC_EACH_CHILD (child, node)
        set_sources(child, source);
}

static gc_node *stems_of(sfd_document *d, const sfd_node *statement, const sfd_node *node)
{
    const sfd_stem_kind kind = sfd_handlers[statement->keyword - sfd_keywords].argument;
    const uint32_t unread = d->expander.tree.unread_count;
    gc_node *const list = sfd_value_of(d, statement, sfd_expand_stems(&d->expander, node, kind));

    if (d->expander.tree.unread_count != unread)
        sfd_note_unread(d, node->span);
    if (list)
        set_sources(list, node);
    return list;
}

static gc_node *integer_of(sfd_document *d, const sfd_node *statement, const sfd_node *node)
{
    if (!statement->keyword || plan_of(d, statement->keyword)->has_words)
        return sfd_number_or_words(&d->pool, statement->field, node->field, node->integer);
    if (flags_of(statement) & SWITCH)
        return gc_new_boolean(&d->pool, node->integer != 0);
    return gc_new_integer(&d->pool, node->integer);
}

/* A number that names no glyph is kept, after a sign that no name starts with. */
static gc_node *glyph_name_of(sfd_document *d, const sfd_node *node)
{
    if (node->glyph == SFD_NONE)
        return gc_new_printed(&d->pool, "#%" PRId64, node->integer);
    return sfd_new_glyph_name(d, node->glyph);
}

static void add_items(sfd_document *d, gc_node *list, const sfd_node *statement,
                      const sfd_node *parent)
{
    SFD_EACH_CHILD (child, parent) {
        if (child->type == SFD_NODE_STATEMENT || child->type == SFD_NODE_LIST)
            add_items(d, list, statement, child);
        else if (child->span.length > 0)
            gc_append_item(list, sfd_value_of(d, statement, child));
    }
}

static gc_node *members_of(sfd_document *d, const sfd_node *statement, const sfd_node *parent)
{
    gc_node *const object = sfd_new_object(d, parent);

    SFD_EACH_CHILD (child, parent) {
        if (child->type == SFD_NODE_STATEMENT || !child->field)
            continue;
        gc_node *const member = sfd_value_of(d, statement, child);
        if (!(flags_of(statement) & SPARSE) || !gc_node_is_empty(member))
            gc_set_member(object, child->field, member);
    }
    return object;
}

static gc_node *convert(sfd_document *d, const sfd_node *statement, const sfd_node *node)
{
    gc_pool *const pool = &d->pool;
    gc_node *made = NULL;

    switch (node->type) {
    case SFD_NODE_LIST:
        made = sfd_new_list(d);
        add_items(d, made, statement, node);
        return made->count > 0 ? made : NULL;
    case SFD_NODE_GROUP:
        return members_of(d, statement, node);
    case SFD_NODE_INTEGER:
        return integer_of(d, statement, node);
    case SFD_NODE_DECIMAL:
        return gc_new_number(pool, (gc_decimal){node->integer, node->exponent});
    case SFD_NODE_FLAG:
        return gc_new_boolean(pool, true);
    case SFD_NODE_GLYPH_ID:
    case SFD_NODE_GLYPH_SLOT:
        return glyph_name_of(d, node);
    case SFD_NODE_ESCAPED_TEXT:
    case SFD_NODE_PICKLE:
        return unescape(d, sfd_node_text(node), node->type == SFD_NODE_ESCAPED_TEXT);
    case SFD_NODE_MASK:
        return sfd_mask_of(d, sfd_node_text(node));
    case SFD_NODE_GLYPH_NAMES:
        return sfd_split_names(d, sfd_node_text(node), false);
    case SFD_NODE_GLYPH_NAME:
        return sfd_new_name(d, SFD_GLYPH_NAME, sfd_node_text(node));
    case SFD_NODE_SUBTABLE_NAME:
        return sfd_new_name(d, SFD_SUBTABLE, sfd_node_text(node));
    case SFD_NODE_LOOKUP_NAME:
        return sfd_new_name(d, SFD_LOOKUP, sfd_node_text(node));
    case SFD_NODE_ANCHOR_CLASS_NAME:
        return sfd_new_name(d, SFD_ANCHOR_CLASS, sfd_node_text(node));
    case SFD_NODE_STEMS:
        return stems_of(d, statement, node);
    case SFD_NODE_INSTRUCTIONS:
        return instructions_of(d, node);
    case SFD_NODE_DATA:
        made = gc_new_node(pool, GTFCHECK_NODE_BYTES);
        made->text = sfd_data_of(d, node);
        return made;
    default:
        return sfd_has_text(node) ? gc_new_string(pool, sfd_node_text(node)) : NULL;
    }
}

gc_node *sfd_value_of(sfd_document *d, const sfd_node *statement, const sfd_node *node)
{
    gc_node *const value = node ? convert(d, statement, node) : NULL;

    if (value)
        value->source = node;
    return value;
}

gc_node *sfd_object_of(sfd_document *d, const sfd_node *statement)
{
    return members_of(d, statement, statement);
}

/* A line without a keyword is a list if its values have the line's own name. */
static bool is_list(const sfd_node *statement)
{
    if (statement->keyword)
        return statement->keyword->flags & LIST;
    return statement->size > 1 && statement[1].field == statement->field;
}

static bool is_object(const sfd_node *statement)
{
    return !is_list(statement) && (!statement->keyword || statement->keyword->fields[1]);
}

gc_node *sfd_statement_value(sfd_document *d, const sfd_node *statement)
{
    gc_node *value = NULL;

    if (is_list(statement)) {
        value = sfd_new_list(d);
        add_items(d, value, statement, statement);
    } else if (is_object(statement)) {
        value = sfd_object_of(d, statement);
        sfd_add_statements(d, value, statement);
    } else {
        SFD_EACH_CHILD (child, statement)
            if (!value && child->type != SFD_NODE_STATEMENT)
                value = sfd_value_of(d, statement, child);
    }
    /* Flags of which none is set still say something: without FSType, a font has other ones. */
    const bool is_number = value && value->source && value->source->type == SFD_NODE_INTEGER;
    if (!value || (value->type >= GTFCHECK_NODE_LIST && value->count == 0 && !is_number))
        return NULL;
    value->source = statement;
    return value;
}

static gc_node *section_of(sfd_document *d, gc_node *owner, const sfd_keyword_plan *plan)
{
    return plan->section ? gc_require_member(&d->pool, owner, plan->section, GTFCHECK_NODE_OBJECT)
                         : owner;
}

/* A later line that says nothing still wins over an earlier one. */
static void remove_value(gc_node *owner, const sfd_keyword_plan *plan)
{
    gc_node *const section = plan->section ? gc_member(owner, plan->section) : owner;

    gc_take_member(section, plan->name);
    if (plan->section && gc_node_is_empty(section))
        gc_take_member(owner, plan->section);
}

gc_node *sfd_place_value(sfd_document *d, gc_node *owner, const sfd_node *statement, gc_node *value)
{
    const uint32_t flags = statement->keyword ? statement->keyword->flags : MANY;
    const sfd_keyword_plan *const plan = statement->keyword
                                             ? plan_of(d, statement->keyword)
                                             : &(sfd_keyword_plan){.name = statement->field};

    if ((flags & SPARSE) && gc_node_is_empty(value))
        value = NULL;
    if (!(flags & (MANY | ITEM)) || (flags & SINGLE)) {
        if (!value && (flags & SPARSE))
            remove_value(owner, plan);
        return value ? gc_set_member(section_of(d, owner, plan), plan->name, value) : NULL;
    }
    if (!value)
        return NULL;
    gc_node *const list = sfd_list_in(d, section_of(d, owner, plan), plan->name);
    if (!list->source)
        list->source = statement;
    if (value->type != GTFCHECK_NODE_LIST)
        return gc_append_item(list, value);
    gc_move_children(list, value);
    return list;
}

void sfd_add_plainly(sfd_document *d, gc_node *owner, const sfd_node *statement)
{
    sfd_place_value(d, owner, statement, sfd_statement_value(d, statement));
    if (!is_list(statement) && !is_object(statement))
        sfd_add_statements(d, owner, statement);
}

void sfd_add_statement(sfd_document *d, gc_node *owner, const sfd_node *statement)
{
    if (statement->keyword && !(statement->keyword->flags & (EDITOR | ENDS)))
        plan_of(d, statement->keyword)->add(d, owner, statement);
    else if (!statement->keyword && statement->field)
        d->find_adder(statement->field)(d, owner, statement);
}

void sfd_add_statements(sfd_document *d, gc_node *owner, const sfd_node *parent)
{
    SFD_EACH_CHILD (child, parent)
        if (child->type == SFD_NODE_STATEMENT)
            sfd_add_statement(d, owner, child);
}

void sfd_fill_defaults(sfd_document *d, gc_node *owner)
{
    for (size_t i = 0; i < sfd_keyword_count; i++) {
        if (!(sfd_keywords[i].flags & FILLED))
            continue;
        const sfd_keyword_plan *const plan = plan_of(d, &sfd_keywords[i]);
        gc_node *const section = section_of(d, owner, plan);
        if (!gc_member(section, plan->name))
            sfd_put_integer(d, section, plan->name, 0);
    }
}
