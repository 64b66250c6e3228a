#include "host/arguments.h"

#include <stdlib.h>

#include "host/names.h"

static const gc_option help_option = {"help", 'h', NULL, NULL};

/* The word is "--name" or "-n". */
static bool is_called(const gc_option *option, gc_bytes word)
{
    if (gc_starts_with(word, "--"))
        return gc_is(gc_slice(word, 2, word.size), option->name);
    return option->letter == (char)gc_u8(word, 1);
}

static const gc_option *find_option(const gc_option *options, gc_bytes word)
{
    for (const gc_option *option = options; option && option->name; option++)
        if (is_called(option, word))
            return option;
    return is_called(&help_option, word) ? &help_option : NULL;
}

static bool is_long_name(const gc_option *options, const char *text)
{
    const gc_bytes name = {(const uint8_t *)text, strcspn(text, "=")};
    for (const gc_option *option = options; option && option->name; option++)
        if (gc_is(name, option->name))
            return true;
    return false;
}

static bool fail_unknown(const gc_option *options, const char *word, gc_problem *problem)
{
    const size_t end = strcspn(word, "=");
    const size_t start = strspn(word, "-");
    gc_suggestion suggestion =
        gc_suggest_for((gc_bytes){(const uint8_t *)word + start, end - start});

    for (const gc_option *option = options; option && option->name; option++)
        gc_consider(&suggestion, gc_bytes_of(option->name));
    gc_consider(&suggestion, gc_bytes_of(help_option.name));
    gc_fail(problem, "unknown option \"%.*s\"", (int)end, word);
    if (suggestion.best.size > 0)
        gc_fail_more(problem, "; did you mean \"--%.*s\"?", GC_QUOTE(suggestion.best));
    return false;
}

/* Takes the option at words[*at], and moves on if its value is the next word. */
static bool take_option(gc_given_option *given, const gc_option *options, char **words, size_t *at,
                        gc_problem *problem)
{
    const char *const word = words[*at];
    const bool is_long = word[1] == '-';
    const gc_bytes name = {(const uint8_t *)word, is_long ? strcspn(word, "=") : 2};
    const char *const rest = word + name.size;
    const gc_option *const option = find_option(options, name);

    /* "-json" is a slip for "--json", not -j with the value "son". */
    if (!option || (!is_long && *rest && (!option->value || is_long_name(options, word + 1))))
        return fail_unknown(options, word, problem);
    if (!option->value && *rest)
        return gc_fail(problem, "--%s takes no value", option->name);
    *given = (gc_given_option){option, *rest == '=' ? rest + 1 : rest};
    if (!option->value)
        return true;

    if (!*rest && words[*at + 1] && strncmp(words[*at + 1], "--", 2) != 0)
        given->value = words[++*at];
    /* An empty value is most often a variable that a script has not set. */
    return *given->value ||
           gc_fail(problem, "%.*s needs a value: %s", GC_QUOTE(name), option->value);
}

bool gc_parse_arguments(gc_arguments *arguments, const gc_option *options, char **words,
                        gc_problem *problem)
{
    size_t count = 0;
    while (words[count])
        count++;
    *arguments = (gc_arguments){.operands = calloc(count + 1, sizeof(char *)),
                                .given = calloc(count + 1, sizeof(gc_given_option))};
    if (!arguments->operands || !arguments->given)
        return gc_fail_memory(problem);

    bool options_ended = false;
    for (size_t at = 0; at < count; at++) {
        char *const word = words[at];
        if (options_ended || word[0] != '-' || word[1] == '\0')
            arguments->operands[arguments->operand_count++] = word;
        else if (strcmp(word, "--") == 0)
            options_ended = true;
        else if (take_option(&arguments->given[arguments->given_count], options, words, &at,
                             problem))
            arguments->given_count++;
        else
            return false;
    }
    return true;
}

void gc_arguments_free(gc_arguments *arguments)
{
    free(arguments->operands);
    free(arguments->given);
}

const char *gc_next_argument(const gc_arguments *arguments, const char *name, size_t *cursor)
{
    while (*cursor < arguments->given_count) {
        const gc_given_option *const given = &arguments->given[(*cursor)++];
        if (strcmp(given->option->name, name) == 0)
            return given->value;
    }
    return NULL;
}

const char *gc_argument(const gc_arguments *arguments, const char *name)
{
    const char *last = NULL;
    size_t cursor = 0;
    for (const char *value; (value = gc_next_argument(arguments, name, &cursor));)
        last = value;
    return last;
}

bool gc_limit_arguments(const gc_arguments *arguments, gc_limits *limits, gc_problem *problem)
{
    size_t cursor = 0;
    for (const char *value; (value = gc_next_argument(arguments, "limit", &cursor));)
        if (!gc_parse_limit(value, limits, problem))
            return false;
    return true;
}
