/*
 * The corpus decides every field of the document's schema. For each field, readers that make one
 * mistake in it are put through the required tests of sfd/layout and sfd/source, and each must fail
 * one. undecided_fields.txt lists the fields that cannot be required, and why.
 */
#include <criterion/criterion.h>
#include <stdio.h>

#include "conformance/levels/match.h"
#include "conformance/suite/corpus.h"
#include "sfd/document/order.h"

enum {
    LABEL_MAX = 200
};

typedef struct trial {
    json_t *definitions;
    json_t *survivors; /* for each owner and field, the mistakes that no test has caught yet */
    const cf_test *test;
    json_t *answer; /* a right one, in which a mistake is made and then undone */
    size_t mistakes;
} trial;

static json_t *resolve(const trial *self, json_t *schema)
{
    const char *reference = json_string_value(json_object_get(schema, "$ref"));

    return reference ? json_object_get(self->definitions, strrchr(reference, '/') + 1) : schema;
}

static const char *type_of(const trial *self, json_t *schema)
{
    json_t *resolved = resolve(self, schema);
    json_t *first_choice = json_array_get(json_object_get(resolved, "anyOf"), 0);
    const char *type = json_string_value(json_object_get(resolved, "type"));

    if (first_choice)
        return type_of(self, first_choice);
    return !type ? "string" : strcmp(type, "integer") == 0 ? "number" : type;
}

static json_t *member_of(json_t *object, const char *name)
{
    if (!json_object_get(object, name))
        json_object_set_new(object, name, json_object());
    return json_object_get(object, name);
}

static void plan(trial *self, json_t *mistakes, const char *mistake)
{
    self->mistakes += !json_object_get(mistakes, mistake);
    json_object_set_new(mistakes, mistake, json_null());
}

/* Any field of the same owner and type is a neighbour, and a mistake is named after it. */
static void plan_mistakes(trial *self, const char *owner, const char *name, json_t *properties)
{
    json_t *mistakes = member_of(member_of(self->survivors, owner), name), *schema;
    const char *type = type_of(self, json_object_get(properties, name)), *neighbour;

    plan(self, mistakes, "(dropped)");
    if (strcmp(type, "object") != 0)
        plan(self, mistakes, "(blank)");
    if (strcmp(type, "boolean") == 0)
        plan(self, mistakes, "(always true)");
    if (strcmp(type, "array") == 0)
        plan(self, mistakes, "(first item alone)");
    if (strcmp(type, "array") == 0 && !sfd_find_unordered(owner, name))
        plan(self, mistakes, "(reversed)");
    json_object_foreach(properties, neighbour, schema)
    {
        if (strcmp(neighbour, name) != 0 && strcmp(type_of(self, schema), type) == 0)
            plan(self, mistakes, neighbour);
    }
}

static void plan_fields(trial *self, const char *owner, json_t *given)
{
    json_t *schema = resolve(self, given), *choices = json_object_get(schema, "anyOf"), *member;
    json_t *properties = json_object_get(schema, "properties");
    const char *name;

    for (size_t i = 0; i < json_array_size(choices); i++)
        plan_fields(self, owner, json_array_get(choices, i));
    if (json_object_get(schema, "items"))
        plan_fields(self, owner, json_object_get(schema, "items"));
    json_object_foreach(properties, name, member)
    {
        plan_mistakes(self, owner, name, properties);
        /* A master or a subfont has the fields of the font itself. */
        if (*cf_owner_within(name))
            plan_fields(self, name, member);
    }
}

static json_t *blank_like(const json_t *value)
{
    return json_is_string(value)   ? json_string("")
           : json_is_number(value) ? json_integer(0)
           : json_is_array(value)  ? json_array()
                                   : json_false();
}

/* What a reader with that mistake gives for the field: a new reference, or NULL. */
static json_t *misread(const json_t *object, json_t *value, const char *mistake)
{
    const size_t count = json_array_size(value);

    if (strcmp(mistake, "(always true)") == 0)
        return json_true();
    if (*mistake != '(')
        return json_incref(json_object_get(object, mistake));
    if (!value || strcmp(mistake, "(dropped)") == 0)
        return NULL;
    if (strcmp(mistake, "(blank)") == 0)
        return blank_like(value);
    json_t *list = json_array();
    for (size_t i = 0; i < count && (i == 0 || strcmp(mistake, "(reversed)") == 0); i++)
        json_array_insert(list, 0, json_array_get(value, i));
    return list;
}

static void put(json_t *object, const char *name, json_t *value)
{
    if (value)
        json_object_set_new(object, name, value);
    else
        json_object_del(object, name);
}

static bool is_caught(const trial *self, json_t *object, const char *name, const char *mistake)
{
    json_t *right = json_incref(json_object_get(object, name));
    json_t *wrong = misread(object, right, mistake);
    const bool differs = wrong != right && !json_equal(wrong, right);
    cf_mismatch mismatch;

    put(object, name, wrong);
    const bool fails = differs && !cf_match_model(self->test->level, self->test->model,
                                                  self->answer, NULL, &mismatch);
    put(object, name, right);
    return fails;
}

static void make_mistakes(trial *self, const char *owner, json_t *value)
{
    const char *name, *mistake;
    json_t *member, *unused;
    void *next;

    for (size_t i = 0; i < json_array_size(value); i++)
        make_mistakes(self, owner, json_array_get(value, i));
    json_object_foreach(value, name, member)
    {
        make_mistakes(self, cf_owner_within(name), member);
    }
    json_object_foreach(json_is_object(value) ? json_object_get(self->survivors, owner) : NULL,
                        name, member)
    {
        /* A mistake counts only where the field is there to be misread, or true would be new. */
        json_object_foreach_safe(member, next, mistake, unused)
        {
            if ((json_object_get(value, name) || strcmp(mistake, "(always true)") == 0) &&
                is_caught(self, value, name, mistake))
                json_object_del(member, mistake);
        }
    }
}

static void try_required_tests(trial *self, const cf_suite *suite)
{
    cf_mismatch mismatch;

    for (uint32_t i = 0; i < suite->tests.count; i++) {
        const cf_test *test = self->test = &suite->tests.items[i];
        const cf_skill skill = cf_skill_of(test->level);
        if (test->advisory || (skill != CF_LAYOUT && skill != CF_SOURCE))
            continue;
        self->answer = json_deep_copy(test->model);
        make_mistakes(self, "", self->answer);
        cr_assert(cf_match_model(test->level, test->model, self->answer, NULL, &mismatch),
                  "%s fails without a mistake", test->name);
        json_decref(self->answer);
    }
}

/* Each line is OWNER.FIELD, and then perhaps the one mistake that is excused. */
static json_t *read_excuses(void)
{
    FILE *file = fopen("conformance/tests/undecided_fields.txt", "r");
    json_t *excuses = json_object();
    char line[LABEL_MAX];

    cr_assert_not_null(file);
    while (fgets(line, sizeof line, file)) {
        line[strcspn(line, "#\r\n")] = '\0';
        if (*line)
            json_object_set_new(excuses, line, json_false());
    }
    (void)fclose(file);
    return excuses;
}

static bool use_excuse(json_t *excuses, const char *label)
{
    return json_object_get(excuses, label) && json_object_set_new(excuses, label, json_true()) == 0;
}

static size_t expect_excused(json_t *excuses, const char *owner, const char *name, json_t *mistakes)
{
    char whole_owner[LABEL_MAX], field[LABEL_MAX], label[2 * LABEL_MAX];
    const char *mistake;
    json_t *unused;

    (void)snprintf(whole_owner, sizeof whole_owner, "%s.*", owner);
    (void)snprintf(field, sizeof field, "%s.%s", owner, name);
    json_object_foreach(mistakes, mistake, unused)
    {
        (void)snprintf(label, sizeof label, "%s %s", field, mistake);
        if (!use_excuse(excuses, label) && !use_excuse(excuses, field) &&
            !use_excuse(excuses, whole_owner))
            cr_expect_fail("no required test catches: %s", label);
    }
    return json_object_size(mistakes);
}

static void report_survivors(const trial *self)
{
    json_t *excuses = read_excuses(), *fields, *value;
    size_t field_count = 0, decided = 0, survivors = 0;
    const char *owner, *name;

    json_object_foreach(self->survivors, owner, fields)
    {
        json_object_foreach(fields, name, value)
        {
            field_count++;
            decided += json_object_size(value) == 0;
            survivors += expect_excused(excuses, owner, name, value);
        }
    }
    json_object_foreach(excuses, name, value)
    {
        cr_expect(json_is_true(value), "%s needs no excuse any more", name);
    }
    cr_log_info("%zu of %zu fields are wholly decided; %zu of %zu mistakes are caught", decided,
                field_count, self->mistakes - survivors, self->mistakes);
    json_decref(excuses);
}

typedef struct loading {
    gc_arena arena;
    cf_suite suite;
} loading;

static void load(void *context)
{
    loading *self = context;
    gc_problem problem;

    self->suite.unwanted_levels = ~(1U << cf_level_of(GTFCHECK_FORMAT_SFD, CF_LAYOUT) |
                                    1U << cf_level_of(GTFCHECK_FORMAT_SFD, CF_SOURCE));
    cr_assert(cf_load_suite(&self->arena, &self->suite, "corpus", &problem), "%s", problem.text);
}

Test(every_field, is_decided_by_a_required_test)
{
    json_t *schema = json_load_file("reports/document.schema.json", 0, NULL);
    trial self = {.definitions = json_object_get(schema, "$defs"), .survivors = json_object()};
    loading loaded = {0};

    cr_assert_not_null(self.definitions);
    gc_arena_init(&loaded.arena, NULL, NULL);
    cr_assert_eq(gc_arena_run(&loaded.arena, load, &loaded), GTFCHECK_OK);
    plan_fields(&self, "", schema);
    try_required_tests(&self, &loaded.suite);
    report_survivors(&self);
    cf_suite_free(&loaded.suite);
    gc_arena_free(&loaded.arena);
    json_decref(self.survivors);
    json_decref(schema);
}
