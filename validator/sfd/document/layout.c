#include "sfd/document/layout.h"

#include "sfd/document/lookup_flags.h"
#include "sfd/document/values.h"
#include "sfd/document/version1.h"
#include "sfd/sections/names.h"

void sfd_add_lookup(sfd_document *d, gc_node *font, const sfd_node *statement)
{
    gc_node *const lookup = sfd_object_of(d, statement);

    if (!gc_member(lookup, "name"))
        return;
    sfd_put_lookup_flags(d, lookup, (uint32_t)sfd_child_integer(statement, "flags", 0));
    GC_EACH_CHILD (subtable, gc_member(lookup, "subtables"))
        sfd_put_unless_empty(subtable, "suffix", gc_take_member(subtable, "suffix"));
    sfd_place_value(d, font, statement, lookup);
}

/* A group that is not declared keeps its number. */
static void name_mark_groups(sfd_document *d, gc_node *font, const char *field, const char *groups,
                             int64_t first_number)
{
    const gc_node *const list = gc_member(font, groups);
    const uint32_t count = list ? list->count : 0;
    gc_bytes *const names = gc_pool_allocate(&d->pool, count * sizeof *names);
    uint32_t filled = 0;

    GC_EACH_CHILD (group, list)
        names[filled++] = gc_node_text(gc_member(group, "name"));
    GC_EACH_CHILD (lookup, gc_member(font, "lookups")) {
        const gc_node *const number = gc_member(lookup, field);
        const int64_t index = gc_node_integer(number) - first_number;
        if (number && index < filled)
            gc_set_member(lookup, field, gc_new_string(&d->pool, names[index]));
    }
}

/* Substitutions are applied before positionings, however their lines are mixed. */
static int compare_tables(const gc_node *one, const gc_node *other, const void *unused)
{
    (void)unused;
    return (sfd_child_integer(one->source, "type", 0) >= SFD_SINGLE_POS) -
           (sfd_child_integer(other->source, "type", 0) >= SFD_SINGLE_POS);
}

void sfd_finish_lookups(sfd_document *d, gc_node *font)
{
    gc_node *const lookups = gc_member(font, "lookups");

    if (lookups)
        gc_sort_items(lookups, compare_tables, NULL);
    sfd_add_old_lookups(d, font);
    name_mark_groups(d, font, "mark_class", "mark_classes", 1);
    name_mark_groups(d, font, "mark_set", "mark_sets", 0);
}

void sfd_add_anchor_classes(sfd_document *d, gc_node *font, const sfd_node *statement)
{
    gc_node *classes = sfd_statement_value(d, statement);

    if (statement->keyword->flags & OLD)
        classes = sfd_old_anchor_classes(d, statement);
    GC_EACH_CHILD (item, classes)
        sfd_put_unless_empty(item, "subtable", gc_take_member(item, "subtable"));
    sfd_place_value(d, font, statement, classes);
}

/* Class 0 holds whatever no other class does, so FontForge's label for it is no glyph. */
static gc_node *class_of(sfd_document *d, const sfd_node *statement, const sfd_node *item)
{
    const gc_bytes text = sfd_node_text(sfd_child(item, "glyphs"));
    gc_node *const made = item ? sfd_value_of(d, statement, item) : sfd_new_object(d, NULL);

    if (text.size == 0 || sfd_is_class_label(text))
        gc_set_member(made, "glyphs", sfd_new_list(d));
    sfd_put_unless_empty(made, "name", gc_take_member(made, "name"));
    sfd_put_unless_empty(made, "flags", gc_take_member(made, "flags"));
    return made;
}

static void add_sides(sfd_document *d, gc_node *table, const sfd_node *statement)
{
    static const char *const sides[][2] = {{"first_classes", "first_count"},
                                           {"second_classes", "second_count"}};
    const sfd_node *const lines = sfd_child(statement, "classes");
    const sfd_node *line = lines ? lines + 1 : NULL;

    for (size_t side = 0; side < GC_COUNT(sides); side++) {
        gc_node *const classes = gc_add_member(table, sides[side][0], sfd_new_list(d));
        const int64_t count = sfd_child_integer(statement, sides[side][1], 0);
        if (count > 0 && (side > 0 || !sfd_child(statement, "lists_class_zero")))
            gc_append_item(classes, class_of(d, statement, NULL));
        /* Lines beyond the counts are damage, and go to the second side so that none is lost. */
        for (; line && line < sfd_after(lines) && (side > 0 || classes->count < count);
             line = sfd_after(line))
            if (line->type == SFD_NODE_GROUP)
                gc_append_item(classes, class_of(d, statement, line));
    }
}

/* A row for each first class. The few cells that have more than an amount are listed apart. */
static void add_amounts(sfd_document *d, gc_node *table, const sfd_node *statement)
{
    const sfd_node *const cells = sfd_child(statement, "amounts");
    const int64_t columns = sfd_child_integer(statement, "second_count", 0);
    gc_node *const rows = gc_add_member(table, "amounts", sfd_new_list(d));
    gc_node *const details = sfd_new_list(d);
    int64_t flags = 0;

    for (const sfd_node *node = cells ? cells + 1 : NULL; node && node < sfd_after(cells);
         node = sfd_after(node)) {
        if (node->type != SFD_NODE_INTEGER)
            continue;
        if (node->field != cells->field) {
            flags = node->integer;
            continue;
        }
        if (rows->count == 0 || rows->last->count == columns)
            gc_append_item(rows, sfd_new_list(d));
        const int64_t amount =
            node->integer > INT16_MAX ? node->integer - (UINT16_MAX + 1) : node->integer;
        gc_append_item(rows->last, gc_new_integer(&d->pool, amount))->source = node;
        const sfd_node *const next = sfd_after(node);
        const bool has_device = next < sfd_after(cells) && next->type == SFD_NODE_GROUP;
        if (!has_device && flags == 0)
            continue;
        gc_node *const detail = gc_append_item(details, sfd_new_object(d, node));
        sfd_put_integer(d, detail, "first", rows->count - 1);
        sfd_put_integer(d, detail, "second", rows->last->count - 1);
        sfd_put_unless_empty(detail, "flags", gc_new_integer(&d->pool, flags));
        gc_add_member(detail, "device", has_device ? sfd_value_of(d, statement, next) : NULL);
    }
    sfd_put_unless_empty(table, "cells", details);
}

static gc_node *begin_table(sfd_document *d, const sfd_node *statement)
{
    gc_node *const table = sfd_new_object(d, statement);

    gc_add_member(table, "subtable", sfd_subtable_of(d, statement, statement));
    return table;
}

void sfd_add_class_kerning(sfd_document *d, gc_node *font, const sfd_node *statement)
{
    gc_node *const table = begin_table(d, statement);

    sfd_put_boolean(d, table, "vertical", statement->keyword->part == GC_PART_VERTICAL_KERN);
    add_sides(d, table, statement);
    add_amounts(d, table, statement);
    sfd_place_value(d, font, statement, table);
}

static const struct side {
    const char *name, *classes, *class_names;
} rule_sides[SFD_SIDES] = {
    {"input", "input_classes", "input_class_names"},
    {"backtrack", "backtrack_classes", "backtrack_class_names"},
    {"lookahead", "lookahead_classes", "lookahead_class_names"},
};

static gc_node *new_class(sfd_document *d, const sfd_node *line, gc_node *glyphs)
{
    gc_node *const made = sfd_new_object(d, line);

    gc_add_member(made, "glyphs", glyphs ? glyphs : sfd_new_list(d));
    return made;
}

/* A side that has any class has class 0 first. */
static gc_node *classes_of(sfd_document *d, gc_node *context, const struct side *side)
{
    gc_node *const classes = sfd_list_in(d, context, side->classes);

    if (classes->count == 0)
        gc_append_item(classes, new_class(d, NULL, NULL));
    return classes;
}

/* FontForge calls class 0 "All_Others" and the rest by their numbers, unless they have names. */
static void name_classes(sfd_document *d, gc_node *context, const struct side *side,
                         const sfd_node *line)
{
    gc_node *item = gc_first_child(gc_member(context, side->classes));
    uint32_t number = 0;

    for (gc_node *name = gc_first_child(sfd_statement_value(d, line)), *next; name;
         name = next, number++) {
        next = name->next;
        const bool is_default =
            name->text.size == 0 || (number == 0 && gc_is(name->text, "All_Others")) ||
            gc_nodes_equal(name, gc_new_printed(&d->pool, "%u", (unsigned)number));
        if (!is_default && number == 0)
            item = classes_of(d, context, side)->first;
        if (!is_default && item)
            gc_set_member(item, "name", name);
        item = item ? item->next : NULL;
    }
}

static void add_side_line(sfd_document *d, gc_node *context, gc_node *rule, const struct side *side,
                          const sfd_node *line)
{
    const sfd_node *const names = sfd_child(line, side->name);

    if (sfd_is_field(line, side->class_names))
        name_classes(d, context, side, line);
    else if (sfd_is_field(line, side->name) && rule)
        sfd_put_unless_empty(rule, side->name, sfd_statement_value(d, line));
    if (!names || names->type != SFD_NODE_GLYPH_NAMES)
        return;
    gc_node *const glyphs =
        sfd_is_class_label(sfd_node_text(names)) ? NULL : sfd_value_of(d, line, names);
    if (sfd_is_field(line, "classes"))
        gc_append_item(classes_of(d, context, side), new_class(d, line, glyphs));
    else if (sfd_is_field(line, "class_zero") && !gc_node_is_empty(glyphs))
        gc_set_member(classes_of(d, context, side)->first, "glyphs", glyphs);
    else if (sfd_is_field(line, "coverage") && rule)
        gc_append_item(sfd_list_in(d, rule, side->name), new_class(d, line, glyphs));
    else if (sfd_is_field(line, "string") && rule)
        sfd_put_unless_empty(rule, side->name, glyphs);
}

/* A coverage has no order, so each replacement is listed with the glyph that it replaces. */
static void add_replacements(sfd_document *d, gc_node *rule, const sfd_node *line)
{
    const gc_node *from =
        gc_first_child(gc_member(gc_first_child(gc_member(rule, "input")), "glyphs"));

    GC_EACH_CHILD (to, sfd_statement_value(d, line)) {
        gc_node *const pair =
            gc_append_item(sfd_list_in(d, rule, "replacements"), sfd_new_object(d, line));
        gc_add_member(pair, "from", gc_copy_node(&d->pool, from));
        gc_add_member(pair, "to", gc_copy_node(&d->pool, to));
        from = from ? from->next : NULL;
    }
}

void sfd_add_context(sfd_document *d, gc_node *font, const sfd_node *statement)
{
    gc_node *const context = begin_table(d, statement);
    gc_node *const rules = sfd_new_list(d);
    gc_node *rule = NULL;

    gc_add_member(context, "type", sfd_lookup_type_of(d, statement));
    gc_add_member(context, "format", sfd_value_of(d, statement, sfd_child(statement, "format")));
    SFD_EACH_CHILD (line, statement) {
        if (line->type != SFD_NODE_STATEMENT)
            continue;
        if (sfd_is_field(line, "rule") ||
            (sfd_is_field(line, "string") && sfd_child(line, "input")))
            rule = gc_append_item(rules, sfd_new_object(d, line));
        for (size_t side = 0; side < SFD_SIDES; side++)
            add_side_line(d, context, rule, &rule_sides[side], line);
        if (rule && sfd_is_field(line, "replacements"))
            add_replacements(d, rule, line);
        if (rule && sfd_is_field(line, "calls"))
            sfd_name_called_lookup(
                d, statement, gc_append_item(sfd_list_in(d, rule, "calls"), sfd_object_of(d, line)),
                "lookup");
    }
    sfd_put_unless_empty(context, "rules", rules);
    sfd_place_value(d, font, statement, context);
}

/* Its classes are numbered from 4, after the fixed ones; its entries go state by state. */
void sfd_add_state_machine(sfd_document *d, gc_node *font, const sfd_node *statement)
{
    gc_node *const machine = begin_table(d, statement);

    gc_add_member(machine, "type", sfd_lookup_type_of(d, statement));
    gc_add_member(machine, "flags", sfd_value_of(d, statement, sfd_child(statement, "flags")));
    SFD_EACH_CHILD (line, statement) {
        if (sfd_is_field(line, "classes"))
            gc_append_item(sfd_list_in(d, machine, "classes"),
                           new_class(d, line, sfd_value_of(d, line, sfd_child(line, "input"))));
        if (!sfd_is_field(line, "entries"))
            continue;
        gc_node *const entry =
            gc_append_item(sfd_list_in(d, machine, "entries"), sfd_object_of(d, line));
        sfd_name_called_lookup(d, statement, entry, "mark_lookup");
        sfd_name_called_lookup(d, statement, entry, "current_lookup");
        sfd_put_unless_empty(entry, "mark_insertion", gc_take_member(entry, "mark_insertion"));
        sfd_put_unless_empty(entry, "current_insertion",
                             gc_take_member(entry, "current_insertion"));
    }
    sfd_place_value(d, font, statement, machine);
}
