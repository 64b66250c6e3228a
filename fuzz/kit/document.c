#include "document.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../engine/harness.h"

enum {
    MOST_NODES = 1 << 20,
    SHOWN_MAX = 40
};

/* They lie in one array, each before its descendants. The first is the font. */
typedef struct fuzz_node {
    gtfcheck_node_type type;
    bool has_any_order;
    char *name, *text;
    double number;
    size_t parent, end; /* indexes; the end is after its descendants */
} fuzz_node;

static char *copy(const char *text)
{
    char *const kept = text ? malloc(strlen(text) + 1) : NULL;

    FUZZ_REQUIRE(kept || !text, "the harness is out of memory", "%zu bytes", strlen(text));
    return kept ? memcpy(kept, text, strlen(text) + 1) : NULL;
}

static void append(gtfcheck_fuzz_font *font, fuzz_node node)
{
    if (font->node_count == font->node_capacity) {
        font->node_capacity = font->node_capacity > 0 ? 2 * font->node_capacity : 256;
        fuzz_node *const grown = realloc(font->nodes, font->node_capacity * sizeof *grown);
        FUZZ_REQUIRE(grown, "the harness is out of memory", "%zu nodes", font->node_count);
        font->nodes = grown;
    }
    node.parent = font->open_node;
    font->nodes[font->node_count++] = node;
    for (size_t i = font->node_count - 1; font->nodes[i].end != font->node_count;
         i = font->nodes[i].parent)
        font->nodes[i].end = font->node_count;
}

/* False once there are too many to keep. */
static bool add(gtfcheck_fuzz_font *font, const char *name, const char *text, fuzz_node node)
{
    font->is_cut_short |= font->node_count == MOST_NODES;
    if (font->is_cut_short)
        return false;
    if (font->node_count == 0)
        append(font, (fuzz_node){.type = GTFCHECK_NODE_OBJECT});
    FUZZ_REQUIRE((name != NULL) == (font->nodes[font->open_node].type == GTFCHECK_NODE_OBJECT),
                 "describes a value under the wrong name", "%s",
                 "a member of an object needs a name, and an item of a list takes NULL");
    node.name = copy(name);
    node.text = copy(text);
    append(font, node);
    return true;
}

void gtfcheck_fuzz_begin(gtfcheck_fuzz_font *font, const char *name, gtfcheck_fuzz_container kind)
{
    const fuzz_node node = {.type = kind == GTFCHECK_FUZZ_OBJECT ? GTFCHECK_NODE_OBJECT
                                                                 : GTFCHECK_NODE_LIST,
                            .has_any_order = kind == GTFCHECK_FUZZ_UNORDERED_LIST};

    if (add(font, name, NULL, node))
        font->open_node = font->node_count - 1;
}

void gtfcheck_fuzz_end(gtfcheck_fuzz_font *font)
{
    if (font->is_cut_short)
        return;
    FUZZ_REQUIRE(font->open_node > 0, "ends what it has not begun", "%s",
                 "call gtfcheck_fuzz_begin first");
    font->open_node = font->nodes[font->open_node].parent;
}

void gtfcheck_fuzz_add_number(gtfcheck_fuzz_font *font, const char *name, double number)
{
    (void)add(font, name, NULL, (fuzz_node){.type = GTFCHECK_NODE_NUMBER, .number = number});
}

void gtfcheck_fuzz_add_text(gtfcheck_fuzz_font *font, const char *name, const char *text)
{
    (void)add(font, name, text,
              (fuzz_node){.type = text ? GTFCHECK_NODE_STRING : GTFCHECK_NODE_NULL});
}

void fuzz_free_document(gtfcheck_fuzz_font *font)
{
    for (size_t i = 0; i < font->node_count; i++) {
        free(font->nodes[i].name);
        free(font->nodes[i].text);
    }
    free(font->nodes);
}

typedef struct comparison {
    const fuzz_node *nodes;
    fuzz_difference *found; /* NULL while items of an unordered list are being paired */
    const char *glyph;      /* the name of the one that is being compared, or NULL */
} comparison;

static bool agree(comparison self, const gtfcheck_node *ours, size_t index);

/* What the document leaves out is null, 0, false or empty. */
static gtfcheck_value value_of(const gtfcheck_node *node)
{
    gtfcheck_value value = {.type = GTFCHECK_NODE_NULL};

    if (node)
        (void)gtfcheck_get_value(node, &value, sizeof value);
    return value;
}

static double number_of(gtfcheck_value value)
{
    double number = (double)value.digits;

    for (int32_t i = 0; i < value.exponent; i++)
        number *= 10;
    for (int32_t i = 0; i > value.exponent; i--)
        number /= 10;
    return number;
}

static size_t count_items(const comparison *self, size_t index)
{
    size_t count = 0;

    for (size_t i = index + 1; i < self->nodes[index].end; i = self->nodes[i].end)
        count++;
    return count;
}

static void describe(char *text, size_t size, gtfcheck_node_type type, const char *string,
                     double number)
{
    if (type == GTFCHECK_NODE_STRING || type == GTFCHECK_NODE_BYTES)
        (void)snprintf(text, size, "\"%.*s\"", SHOWN_MAX, string);
    else if (type == GTFCHECK_NODE_LIST || type == GTFCHECK_NODE_OBJECT)
        (void)snprintf(text, size, type == GTFCHECK_NODE_LIST ? "a list of %g" : "an object",
                       number);
    else
        (void)snprintf(text, size, type == GTFCHECK_NODE_NULL ? "nothing" : "%.10g", number);
    /* A report is read on a terminal. */
    for (; *text; text++)
        *text = (char)(*text >= ' ' && *text <= '~' ? *text : '?');
}

static void name_field(const comparison *self, size_t index, char *field, size_t size)
{
    const fuzz_node *const node = &self->nodes[index];

    if (index == 0)
        return;
    name_field(self, node->parent, field, size);
    const size_t used = strlen(field);
    (void)snprintf(field + used, size - used, "%s%s", node->name && used > 0 ? "." : "",
                   node->name ? node->name : "[]");
}

/* Gives false. */
static bool differ(comparison self, gtfcheck_value ours, size_t index)
{
    const fuzz_node *const theirs = &self.nodes[index];
    char expected[SHOWN_MAX + 3], actual[sizeof expected], glyph[sizeof expected];

    if (!self.found)
        return false;
    describe(expected, sizeof expected, ours.type, ours.text,
             ours.type == GTFCHECK_NODE_LIST ? (double)ours.count : number_of(ours));
    describe(actual, sizeof actual, theirs->type, theirs->text,
             theirs->type == GTFCHECK_NODE_LIST ? (double)count_items(&self, index)
                                                : theirs->number);
    describe(glyph, sizeof glyph, GTFCHECK_NODE_STRING, self.glyph ? self.glyph : "", 0);
    name_field(&self, index, self.found->part, sizeof self.found->part);
    (void)snprintf(self.found->details, sizeof self.found->details,
                   "%s%s%sgtfcheck has %s where you have %s", self.glyph ? "in glyph " : "",
                   self.glyph ? glyph : "", self.glyph ? ", " : "", expected, actual);
    return false;
}

static bool agree_on_item(comparison self, const gtfcheck_node *ours, size_t index)
{
    const char *const list = self.nodes[self.nodes[index].parent].name;

    if (!self.glyph && list && strcmp(list, "glyphs") == 0)
        self.glyph = value_of(gtfcheck_find_member(ours, "name")).text;
    return agree(self, ours, index);
}

/* Each of our items takes one of theirs that agrees. One that finds none is shown with one that is
 * left. */
static bool agree_in_any_order(comparison self, const gtfcheck_node *ours, size_t index)
{
    const comparison probe = {self.nodes, NULL, self.glyph};
    const size_t end = self.nodes[index].end;
    bool *const is_taken = calloc(end - index, sizeof *is_taken);
    const gtfcheck_node *unpaired = NULL;
    size_t left = index + 1;

    FUZZ_REQUIRE(is_taken, "the harness is out of memory", "%zu nodes", end - index);
    for (const gtfcheck_node *item = gtfcheck_first_child(ours); item;
         item = gtfcheck_next_sibling(item)) {
        size_t i = left;
        while (i < end && (is_taken[i - index] || !agree(probe, item, i)))
            i = self.nodes[i].end;
        if (i < end)
            is_taken[i - index] = true;
        else if (!unpaired)
            unpaired = item;
        while (left < end && is_taken[left - index])
            left = self.nodes[left].end;
    }
    free(is_taken);
    return !unpaired || agree_on_item(self, unpaired, left);
}

static bool agree(comparison self, const gtfcheck_node *ours, size_t index)
{
    const fuzz_node *const theirs = &self.nodes[index];
    const gtfcheck_value value = value_of(ours);
    const gtfcheck_node_type type =
        value.type == GTFCHECK_NODE_BOOLEAN ? GTFCHECK_NODE_NUMBER : value.type;

    if (type != theirs->type && type != GTFCHECK_NODE_NULL)
        return differ(self, value, index);
    /* A large whole number is a code or a set of flags, in which every bit counts. */
    if (theirs->type == GTFCHECK_NODE_NUMBER)
        return theirs->number == number_of(value) ||
               ((value.exponent < 0 || llabs(value.digits) <= INT16_MAX) &&
                fuzz_are_near(number_of(value), theirs->number)) ||
               differ(self, value, index);
    if (theirs->type == GTFCHECK_NODE_STRING)
        return strcmp(value.text ? value.text : "", theirs->text) == 0 ||
               differ(self, value, index);
    if (theirs->type == GTFCHECK_NODE_LIST && value.count != count_items(&self, index))
        return differ(self, value, index);
    if (theirs->has_any_order)
        return agree_in_any_order(self, ours, index);

    const gtfcheck_node *item = gtfcheck_first_child(ours);
    for (size_t i = index + 1; i < theirs->end;
         i = self.nodes[i].end, item = gtfcheck_next_sibling(item))
        if (self.nodes[i].name ? !agree(self, gtfcheck_find_member(ours, self.nodes[i].name), i)
                               : !agree_on_item(self, item, i))
            return false;
    return true;
}

fuzz_difference fuzz_compare_document(const gtfcheck_node *ours, const gtfcheck_fuzz_font *theirs)
{
    fuzz_difference difference = {0};

    (void)agree((comparison){theirs->nodes, &difference, NULL}, ours, 0);
    return difference;
}
