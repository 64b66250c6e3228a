#include "conformance/levels/match.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "conformance/levels/fields.h"
#include "sfd/document/order.h"

#define BLANKS " \t\r\n"

enum {
    QUOTED_MAX = 100 /* bytes of a value that is shown whole */
};

typedef struct matcher {
    cf_skill skill;
    bool is_document;
    bool is_probing; /* for a partner in a list of any order: no difference need be described */
    const char *const *ignored;
    const char *owner, *name; /* of the field that is being compared, as in fields.h */
    const json_t *glyph;      /* that is being compared, or NULL */
    json_t *item;             /* the innermost other item that has an identity, or NULL */
    const char *const *keys;  /* of that identity */
    cf_mismatch *found;
    size_t path_size, field_size;
} matcher;

static bool match(matcher self, json_t *expected, json_t *actual);

static size_t append(char text[GC_MISMATCH_MAX], size_t size, const char *more)
{
    for (; *more && size + 1 < GC_MISMATCH_MAX; more++)
        text[size++] = *more;
    text[size] = '\0';
    return size;
}

static matcher enter(matcher self, const char *of_path, const char *of_field)
{
    self.path_size = append(self.found->path, self.path_size, of_path);
    self.field_size = append(self.found->field, self.field_size, of_field);
    return self;
}

static matcher enter_member(matcher self, const char *key)
{
    self.owner = cf_owner_within(self.name);
    self.name = key;
    return enter(enter(self, ".", "."), key, key);
}

static matcher enter_item(matcher self, size_t index)
{
    char subscript[sizeof "[18446744073709551615]"] = "";

    if (!self.is_probing)
        (void)snprintf(subscript, sizeof subscript, "[%zu]", index);
    return enter(self, subscript, "[]");
}

static void describe(char text[GC_MISMATCH_MAX], const json_t *value, bool quotes_all)
{
    const size_t flags = JSON_ENCODE_ANY | JSON_ENSURE_ASCII | JSON_REAL_PRECISION(12);
    const bool is_nested = json_is_array(value) || json_is_object(value);

    memset(text, 0, GC_MISMATCH_MAX);
    if (!value) {
        (void)snprintf(text, GC_MISMATCH_MAX, "nothing");
    } else if (is_nested && !quotes_all) {
        (void)snprintf(text, GC_MISMATCH_MAX,
                       json_is_array(value) ? "an array of %zu" : "an object",
                       json_array_size(value));
    } else {
        char *whole = json_dumps(value, flags);
        (void)snprintf(text, GC_MISMATCH_MAX, "%.*s%s", QUOTED_MAX, whole ? whole : "",
                       !whole || strlen(whole) > QUOTED_MAX ? "..." : "");
        free(whole);
    }
}

/* The members that tell the item from the others of its list, or the item itself. */
static json_t *identity_of(json_t *item, const char *const *keys)
{
    json_t *identity = json_array();

    if (!json_is_object(item))
        (void)json_array_append(identity, item);
    for (; *keys; keys++)
        if (!cf_is_empty(json_object_get(item, *keys)))
            (void)json_array_append(identity, json_object_get(item, *keys));
    return identity;
}

/* An index says little of a list that the adapter may have in another order. */
static void name_item(matcher self)
{
    json_t *identity = identity_of(self.item, self.keys);
    char quoted[GC_MISMATCH_MAX];

    describe(quoted, identity, true);
    json_decref(identity);
    (void)append(self.found->owner, append(self.found->owner, strlen(self.found->owner), ", at "),
                 quoted);
}

/* Gives false. */
static bool differ(matcher self, const json_t *expected, const json_t *actual)
{
    const json_t *name = json_object_get(self.glyph, "name");
    char quoted[GC_MISMATCH_MAX];

    if (self.is_probing)
        return false;
    (void)enter(self, "", "");
    describe(self.found->expected, expected, self.is_document);
    describe(self.found->actual, actual, self.is_document);
    describe(quoted, name ? name : json_object_get(self.glyph, "code"), false);
    if (name || json_object_get(self.glyph, "code"))
        (void)snprintf(self.found->owner, GC_MISMATCH_MAX, ", in %s %.*s",
                       name ? "glyph" : "the glyph of code", QUOTED_MAX + 3, quoted);
    if (self.item && self.item != expected)
        name_item(self);
    return false;
}

static const char *field_of(matcher self)
{
    self.found->field[self.field_size] = '\0';
    return self.found->field;
}

static bool is_ignored(matcher self)
{
    for (const char *const *field = self.ignored; field && *field; field++)
        if (strcmp(*field, field_of(self)) == 0)
            return true;
    return false;
}

/* A member that the expected model lacks must not be data that the font does not have. */
static bool match_surplus(matcher self, json_t *value)
{
    const char *key;
    json_t *member;

    if (is_ignored(self) || cf_is_empty(value) ||
        !cf_is_compared(self.owner, self.name, self.skill))
        return true;
    if (json_is_object(value) && self.skill != CF_WRITE &&
        cf_must_be_absent(self.owner, self.name, value, self.skill))
        return differ(self, NULL, value);
    json_object_foreach(value, key, member)
    {
        if (!match_surplus(enter_member(self, key), member))
            return false;
    }
    return json_is_object(value) || !cf_must_be_absent(self.owner, self.name, value, self.skill) ||
           differ(self, NULL, value);
}

static bool match_members(matcher self, json_t *expected, json_t *actual)
{
    const char *key;
    json_t *value;

    json_object_foreach(expected, key, value)
    {
        if (!match(enter_member(self, key), value, json_object_get(actual, key)))
            return false;
    }
    json_object_foreach(self.is_document ? actual : NULL, key, value)
    {
        if (!json_object_get(expected, key) && !match_surplus(enter_member(self, key), value))
            return false;
    }
    return true;
}

static bool match_item(matcher self, json_t *list, size_t index, json_t *actual)
{
    static const char *const by_name[] = {"name", NULL};
    json_t *item = json_array_get(list, index);

    if (!*self.owner && strcmp(self.name, "glyphs") == 0) {
        self.glyph = item;
    } else if (self.is_document && json_is_object(item)) {
        const sfd_unordered *unordered = sfd_find_unordered(self.owner, self.name);
        if (unordered || json_object_get(item, "name")) {
            self.item = item;
            self.keys = unordered ? unordered->keys : by_name;
        }
    }
    return match(enter_item(self, index), item, actual);
}

static bool match_in_order(matcher self, json_t *expected, json_t *actual)
{
    const size_t count = json_array_size(expected), given = json_array_size(actual);

    if (count != given && !(self.is_document && json_is_object(json_array_get(expected, 0))))
        return differ(self, expected, actual);
    for (size_t i = 0; i < count || i < given; i++)
        if (!match_item(self, expected, i, json_array_get(actual, i)))
            return false;
    return true;
}

/* The items of a list of any order, by the members that tell them apart. */
typedef struct item_index {
    const char *const *keys;
    json_t *groups; /* for each identity, the items that have it and are not yet taken */
} item_index;

/* NULL if no item had this identity, unless the group is to be made. */
static json_t *group_of(const item_index *index, json_t *item, bool makes)
{
    json_t *identity = identity_of(item, index->keys), *group = NULL;
    char *text = json_dumps(identity, JSON_COMPACT);
    if (text && !(group = json_object_get(index->groups, text)) && makes &&
        json_object_set_new(index->groups, text, json_array()) == 0)
        group = json_object_get(index->groups, text);
    free(text);
    json_decref(identity);
    return group;
}

/* Takes the first of the group that matches. With none, the first is what the item differs from. */
static bool take_partner(matcher self, json_t *expected, size_t index, json_t *group)
{
    matcher probe = self;

    probe.is_probing = true;
    for (size_t i = 0; i < json_array_size(group); i++)
        if (match_item(probe, expected, index, json_array_get(group, i)))
            return json_array_remove(group, i) == 0;
    return json_array_size(group) > 0 ? match_item(self, expected, index, json_array_get(group, 0))
                                      : true;
}

static json_t *first_left(const item_index *index)
{
    const char *identity;
    json_t *group;

    json_object_foreach(index->groups, identity, group)
    {
        if (json_array_size(group) > 0)
            return json_array_get(group, 0);
    }
    return NULL;
}

/*
 * An item whose identity is not there is held to one that is left over, since the identity itself
 * may be what was misread. With none left over, it is missing.
 */
static bool match_in_any_order(matcher self, json_t *expected, json_t *actual,
                               const char *const *keys)
{
    const item_index index = {keys, json_object()};
    const size_t count = json_array_size(expected);
    size_t *unpaired = calloc(count + 1, sizeof *unpaired), unpaired_count = 0;
    bool same = unpaired || differ(self, expected, actual);

    for (size_t i = 0; i < json_array_size(actual); i++)
        (void)json_array_append(group_of(&index, json_array_get(actual, i), true),
                                json_array_get(actual, i));
    for (size_t i = 0; same && i < count; i++) {
        json_t *group = group_of(&index, json_array_get(expected, i), false);
        if (json_array_size(group) == 0)
            unpaired[unpaired_count++] = i;
        same = take_partner(self, expected, i, group);
    }
    for (size_t i = 0; same && i < unpaired_count; i++) {
        json_t *left = first_left(&index);
        same = match_item(self, expected, unpaired[i], left);
        if (same && left)
            (void)json_array_remove(group_of(&index, left, false), 0);
    }
    if (same && first_left(&index))
        same = match_item(self, expected, count, first_left(&index));
    free(unpaired);
    json_decref(index.groups);
    return same;
}

static bool match_items(matcher self, json_t *expected, json_t *actual)
{
    const sfd_unordered *unordered =
        self.is_document ? sfd_find_unordered(self.owner, self.name) : NULL;

    return unordered ? match_in_any_order(self, expected, actual, unordered->keys)
                     : match_in_order(self, expected, actual);
}

/* A value of the Private dictionary is PostScript, in which blanks and a number's form are free. */
static bool is_same_postscript(const char *one, const char *other)
{
    for (;;) {
        char *one_end, *other_end;
        one += strspn(one, BLANKS);
        other += strspn(other, BLANKS);
        const double a = strtod(one, &one_end), b = strtod(other, &other_end);
        if (one_end > one && other_end > other && fabs(a - b) <= fabs(a) * FLT_EPSILON) {
            one = one_end;
            other = other_end;
        } else if (*one && *one == *other) {
            one++;
            other++;
        } else {
            return *one == *other;
        }
    }
}

static bool is_same_value(matcher self, const json_t *expected, const json_t *actual)
{
    gc_mismatch unused;

    if (json_is_string(expected) && json_is_string(actual) && strcmp(self.owner, "private") == 0 &&
        strcmp(self.name, "value") == 0)
        return is_same_postscript(json_string_value(expected), json_string_value(actual));
    return expected && (json_equal(expected, actual) || gc_match_subset(expected, actual, &unused));
}

static bool match(matcher self, json_t *expected, json_t *actual)
{
    const bool is_item = self.found->field[self.field_size - 1] == ']';
    const bool may_be_left_out = self.is_document && !is_item && (!actual || json_is_null(actual));

    if (is_ignored(self) || (may_be_left_out && cf_is_empty(expected)))
        return true;
    if (json_is_object(expected) && (json_is_object(actual) || may_be_left_out))
        return match_members(self, expected, actual);
    if (json_is_array(expected) && (json_is_array(actual) || may_be_left_out))
        return match_items(self, expected, actual);
    return is_same_value(self, expected, actual) || differ(self, expected, actual);
}

bool cf_match_model(uint32_t level, json_t *expected, json_t *actual, const char *const *ignored,
                    cf_mismatch *mismatch)
{
    const matcher self = {
        .skill = cf_skill_of(level),
        .is_document = level >= CF_BASIC_LEVEL_COUNT && !cf_is_encoding(level),
        .ignored = ignored,
        .owner = "",
        .name = "",
        .found = mismatch,
    };

    mismatch->owner[0] = '\0';
    return match(enter(self, "$", "$"), expected, actual);
}
