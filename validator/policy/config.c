#include "policy/config.h"

#include "host/names.h"
#include "policy/document.h"
#include "policy/pattern.h"

enum {
    CONFIG_VERSION = 1
};

static bool read_pattern(gc_node node, void *target)
{
    gc_patterns *const patterns = target;
    gc_arena *const arena = node.document->arena;
    const char *const text = gc_read_text(node);
    if (!text)
        return false;

    const char *const fault = !*text               ? "is empty"
                              : *text == '!'       ? "starts with \"!\", but none can be negated"
                              : strchr(text, '\\') ? "has a backslash; write \"/\" between folders"
                                                   : NULL;
    if (fault) {
        gc_fail(node.document->problem, "this pattern %s", fault);
        return gc_blame_value(node);
    }
    const char *const copy = gc_copy_text(arena, gc_bytes_of(text));
    *GC_APPEND(arena, *patterns) = copy;
    return true;
}

static bool read_one_severity(gc_node node, void *target)
{
    gc_override *const override = target;
    gc_problem *const problem = node.document->problem;
    const char *names[GTFCHECK_SEVERITY_ERROR + 2] = {0};
    const char *const rule = gc_parse_rule_name(gc_bytes_of(node.key), problem);
    size_t severity;

    if (!rule)
        return gc_blame_key(node);
    const char *const text = gc_read_text(node);
    if (!text)
        return false;
    for (size_t i = 0; i <= GTFCHECK_SEVERITY_ERROR; i++)
        names[i] = gc_severity_name((gtfcheck_severity)i);
    if (!gc_parse_choice(gc_bytes_of(text), "severity", names, &severity, problem))
        return gc_blame_value(node);
    *GC_APPEND(node.document->arena, override->settings) =
        (gc_setting){rule, (gtfcheck_severity)severity};
    return true;
}

static bool read_one_ignored(gc_node node, void *target)
{
    gc_override *const override = target;
    const char *const rule = gc_read_rule_name(node);

    if (!rule)
        return false;
    *GC_APPEND(node.document->arena, override->settings) =
        (gc_setting){rule, GTFCHECK_SEVERITY_OFF};
    return true;
}

static bool read_severities(gc_node node, void *override)
{
    return gc_read_each_member(node, read_one_severity, override);
}

static bool read_ignored(gc_node node, void *override)
{
    return gc_read_each_item(node, read_one_ignored, override);
}

/* A release looks like a number, so it may be written as one. */
static bool read_one_release(gc_node node, void *override)
{
    char digits[sizeof "-9223372036854775808"];

    (void)snprintf(digits, sizeof digits, "%" JSON_INTEGER_FORMAT, json_integer_value(node.value));
    const char *const name = json_is_integer(node.value) ? digits : gc_read_text(node);
    return name && (gc_parse_release(gc_bytes_of(name), &((gc_override *) override)->releases,
                                     node.document->problem) ||
                    gc_blame_value(node));
}

static bool read_releases(gc_node node, void *override)
{
    return json_is_array(node.value) ? gc_read_each_item(node, read_one_release, override)
                                     : read_one_release(node, override);
}

static bool read_paths(gc_node node, void *override)
{
    return gc_read_each_item(node, read_pattern, &((gc_override *) override)->paths);
}

static bool read_one_override(gc_node node, void *target)
{
    static const gc_member members[] = {
        {"paths", read_paths, true},
        {"severity", read_severities, false},
        {"ignore", read_ignored, false},
        {"fontforge", read_releases, false},
        {0},
    };
    gc_config *const config = target;
    gc_override *const override = GC_APPEND(&config->arena, config->overrides);

    *override = (gc_override){0};
    return gc_read_members(node, members, override);
}

static bool read_one_limit(gc_node node, void *target)
{
    gc_limits *const limits = target;
    gc_problem *const problem = node.document->problem;
    gtfcheck_limit limit;

    if (!gc_parse_limit_name(gc_bytes_of(node.key), &limit, problem))
        return gc_blame_key(node);
    if (json_is_string(node.value))
        return gc_parse_limit_value(json_string_value(node.value), limit, &limits->value[limit],
                                    problem) ||
               gc_blame_value(node);
    if (!json_is_integer(node.value) || json_integer_value(node.value) < 0)
        return gc_expected(node, "a whole number from 0 up, or a string such as \"64M\",");
    limits->value[limit] = (uint64_t)json_integer_value(node.value);
    return true;
}

static bool read_strict(gc_node node, void *config)
{
    ((gc_config *)config)->strict = json_is_true(node.value);
    return json_is_boolean(node.value) || gc_expected(node, "true or false");
}

static bool read_general_severities(gc_node node, void *config)
{
    return read_severities(node, &((gc_config *)config)->general);
}

static bool read_general_ignored(gc_node node, void *config)
{
    return read_ignored(node, &((gc_config *)config)->general);
}

static bool read_general_releases(gc_node node, void *config)
{
    return read_releases(node, &((gc_config *)config)->general);
}

static bool read_excluded(gc_node node, void *config)
{
    return gc_read_each_item(node, read_pattern, &((gc_config *)config)->excluded);
}

static bool read_overrides(gc_node node, void *config)
{
    return gc_read_each_item(node, read_one_override, config);
}

static bool read_limits(gc_node node, void *config)
{
    return gc_read_each_member(node, read_one_limit, &((gc_config *)config)->limits);
}

static bool read_one_drop(gc_node node, void *config)
{
    const char *const text = gc_read_text(node);
    size_t drop;

    if (!text)
        return false;
    if (!gc_parse_choice(gc_bytes_of(text), "thing to drop", gc_drop_names, &drop,
                         node.document->problem))
        return gc_blame_value(node);
    ((gc_config *)config)->drops |= 1U << drop;
    return true;
}

static bool read_drops(gc_node node, void *config)
{
    return gc_read_each_item(node, read_one_drop, config);
}

static bool read_one_ignored_part(gc_node node, void *config)
{
    const char *const text = gc_read_text(node);
    size_t part;

    if (!text)
        return false;
    if (!gc_parse_choice(gc_bytes_of(text), "part", gc_part_names, &part, node.document->problem))
        return gc_blame_value(node);
    ((gc_config *)config)->ignored_parts |= 1U << part;
    return true;
}

static bool read_ignored_parts(gc_node node, void *config)
{
    return gc_read_each_item(node, read_one_ignored_part, config);
}

static bool read_baseline(gc_node node, void *target)
{
    gc_config *const config = target;
    const char *const path = gc_read_text(node);
    if (path)
        config->baseline = gc_copy_text(&config->arena, gc_bytes_of(path));
    return path != NULL;
}

void gc_config_init(gc_config *config)
{
    *config = (gc_config){.limits = gc_standard_limits()};
    gc_arena_init(&config->arena, NULL, NULL);
}

bool gc_parse_config(gc_config *config, const char *name, gc_bytes contents, gc_problem *problem)
{
    static const gc_member members[] = {
        {"strict", read_strict, false},
        {"severity", read_general_severities, false},
        {"ignore", read_general_ignored, false},
        {"exclude", read_excluded, false},
        {"overrides", read_overrides, false},
        {"limits", read_limits, false},
        {"baseline", read_baseline, false},
        {"ignore-parts", read_ignored_parts, false},
        {"drop", read_drops, false},
        {"fontforge", read_general_releases, false},
        {0},
    };
    gc_config_init(config);
    return gc_read_document(&config->arena, name, contents, (gc_layout){members, CONFIG_VERSION},
                            config, problem);
}

void gc_config_free(gc_config *config)
{
    gc_arena_free(&config->arena);
}

static bool any_matches(const gc_patterns *patterns, const char *path)
{
    for (uint32_t i = 0; i < patterns->count; i++)
        if (gc_path_matches(patterns->items[i], path))
            return true;
    return false;
}

bool gc_config_excludes(const gc_config *config, const char *path)
{
    return any_matches(&config->excluded, path);
}

/* The closest name wins, and of equals the one that ignores: the order of keys does not matter. */
static void apply_override(const gc_override *override, gc_options *options)
{
    gc_cover closest[GC_RULE_COUNT] = {GC_COVER_NONE};

    for (uint32_t i = 0; i < override->settings.count; i++) {
        const gc_setting setting = override->settings.items[i];
        for (size_t rule = 0; rule < GC_RULE_COUNT; rule++) {
            const gc_cover cover = gc_covers_rule(gc_bytes_of(setting.name), (gc_rule_id)rule);
            if (cover == GC_COVER_NONE || cover < closest[rule])
                continue;
            if (cover > closest[rule] || setting.severity == GTFCHECK_SEVERITY_OFF)
                options->severity[rule] = (uint8_t)setting.severity;
            closest[rule] = cover;
            options->set_by[rule] = (uint8_t)cover;
        }
    }
}

static gc_releases releases_for(const gc_config *config, const char *path)
{
    gc_releases releases = config->general.releases;

    for (uint32_t i = 0; i < config->overrides.count; i++) {
        const gc_override *const override = &config->overrides.items[i];
        if (override->releases != 0 && any_matches(&override->paths, path))
            releases = override->releases;
    }
    return releases;
}

void gc_apply_config(const gc_config *config, const char *path, gc_releases releases,
                     gc_options *options)
{
    if (releases == 0)
        releases = releases_for(config, path);
    options->limits = config->limits;

    /* A severity that is set by name wins over this, but brings back no rule that is dropped. */
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        if (gc_rules[rule].harms & releases)
            options->severity[rule] = GTFCHECK_SEVERITY_ERROR;
    apply_override(&config->general, options);
    for (uint32_t i = 0; i < config->overrides.count; i++)
        if (any_matches(&config->overrides.items[i].paths, path))
            apply_override(&config->overrides.items[i], options);
    for (size_t rule = 0; rule < GC_RULE_COUNT && releases != 0; rule++)
        if (gc_rules[rule].group == GC_GROUP_PORTABILITY && !(gc_rules[rule].harms & releases))
            options->severity[rule] = GTFCHECK_SEVERITY_OFF;
}
