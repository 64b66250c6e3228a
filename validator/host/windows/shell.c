#include "host/shell.h"

#include <stdlib.h>
#include <wchar.h>

#include "host/folders.h"
#include "host/path.h"
#include "host/wildcard.h"
#include "host/windows/wide.h"

#include <shellapi.h>

const char gc_shell_quote[] = "\"", gc_shell_inner_quote[] = "\"\"";

/* Owns the words for as long as the process lasts. */
static gc_arena arena;

typedef GC_LIST(char *) word_list;

static void read_command_line(void *context)
{
    word_list *const words = context;
    int count = 0;
    wchar_t **const wide = CommandLineToArgvW(GetCommandLineW(), &count);

    for (int i = 1; i < count; i++) {
        const size_t room = 3 * wcslen(wide[i]) + 1;
        char *const word = gc_allocate(&arena, room, 1);
        gc_narrow(wide[i], word, room);
        *GC_APPEND(&arena, *words) = word;
    }
    /* How one asks a Windows command for help. */
    if (words->count == 1 && strcmp(words->items[0], "/?") == 0)
        words->items[0] = gc_copy_text(&arena, gc_bytes_of("--help"));
    *GC_APPEND(&arena, *words) = NULL;
    LocalFree(wide);
}

/* main's own words have lost whatever the system's code page lacks. */
char **gc_command_words(int argc, char **argv)
{
    word_list words = {0};

    (void)argc;
    (void)argv;
    gc_arena_init(&arena, NULL, NULL);
    return gc_arena_run(&arena, read_command_line, &words) == GTFCHECK_OK ? words.items : NULL;
}

/* No name holds a quote: it is what "my fonts\" becomes, and completion writes that. */
static char *tidy_copy(const char *word)
{
    char *const path = gc_copy_text(&arena, gc_bytes_of(word));
    const size_t size = strlen(path);

    if (size > 1 && path[size - 1] == '"')
        path[size - 1] = '/';
    gc_tidy_path(path);
    return path;
}

/* In lower case, and with brackets as plain characters, since names such as "[wght]" have them. */
static bool fold(const char *name, char folded[GC_PATH_MAX])
{
    wchar_t wide[MAX_PATH];

    if (!MultiByteToWideChar(CP_UTF8, 0, name, -1, wide, MAX_PATH))
        return false;
    CharLowerW(wide);
    for (wchar_t *at = wide; (at = wcschr(at, L'['));)
        *at = L'<';
    return gc_narrow(wide, folded, GC_PATH_MAX);
}

/* Not Windows' own matching, where "*.sfd" also finds "a.sfd~" through its short name. */
static bool matches(const char *pattern, const char *name)
{
    char folded_pattern[GC_PATH_MAX], folded_name[GC_PATH_MAX];
    return (name[0] != '.' || pattern[0] == '.') && fold(pattern, folded_pattern) &&
           fold(name, folded_name) && gc_wildcard_matches(folded_pattern, folded_name);
}

static char *text_between(const char *start, const char *end)
{
    return gc_copy_text(&arena, (gc_bytes){(const uint8_t *)start, (size_t)(end - start)});
}

static char *replace_part(const char *folder, const char *name, const char *rest)
{
    const size_t size = strlen(folder) + strlen(name) + strlen(rest) + 1;
    char *const path = gc_allocate(&arena, size, 1);
    (void)snprintf(path, size, "%s%s%s", folder, name, rest);
    return path;
}

static void add_matches(word_list *paths, char *path)
{
    const char *const wildcard = strpbrk(path, "*?");

    if (!wildcard) {
        gc_file_status status;
        if (gc_link_status_at(path, &status))
            *GC_APPEND(&arena, *paths) = path;
        return;
    }
    const char *start = wildcard;
    while (start > path + gc_root_size(path) && start[-1] != '/')
        start--;
    const char *const rest = wildcard + strcspn(wildcard, "/");
    const char *const parent = text_between(path, start), *const part = text_between(start, rest);
    gc_folder *const folder = gc_open_folder(*parent ? parent : ".");

    for (gc_folder_entry entry; folder && gc_next_entry(folder, &entry);)
        if (matches(part, entry.name) && !strpbrk(entry.name, "*?"))
            add_matches(paths, replace_part(parent, entry.name, rest));
    if (folder)
        gc_close_folder(folder);
}

static int compare_paths(const void *left, const void *right)
{
    return strcmp(*(char *const *)left, *(char *const *)right);
}

/* A pattern that matches nothing stays, so that the message names it. */
static void add_operand(word_list *paths, char *path)
{
    const uint32_t first = paths->count;

    if (strpbrk(path, "*?"))
        add_matches(paths, path);
    if (paths->count == first)
        *GC_APPEND(&arena, *paths) = path;
    qsort(paths->items + first, paths->count - first, sizeof *paths->items, compare_paths);
}

static bool takes_path(const gc_option *option)
{
    static const char *const values[] = {"FILE", "OUT", "GLOB"};

    for (size_t i = 0; option->value && i < GC_COUNT(values); i++)
        if (strcmp(option->value, values[i]) == 0)
            return true;
    return false;
}

typedef struct expansion {
    gc_arguments *arguments;
    word_list paths;
} expansion;

static void expand(void *context)
{
    expansion *const e = context;

    for (size_t i = 0; i < e->arguments->given_count; i++) {
        gc_given_option *const given = &e->arguments->given[i];
        if (takes_path(given->option))
            given->value = tidy_copy(given->value);
    }
    for (size_t i = 0; i < e->arguments->operand_count; i++)
        add_operand(&e->paths, tidy_copy(e->arguments->operands[i]));
    *GC_APPEND(&arena, e->paths) = NULL;
}

bool gc_expand_paths(gc_arguments *arguments, gc_problem *problem)
{
    expansion e = {.arguments = arguments};

    if (gc_arena_run(&arena, expand, &e) != GTFCHECK_OK)
        return gc_fail_memory(problem);
    const size_t size = e.paths.count * sizeof *e.paths.items;
    char **const operands = realloc(arguments->operands, size);
    if (!operands)
        return gc_fail_memory(problem);
    arguments->operands = operands;
    memcpy(operands, e.paths.items, size);
    arguments->operand_count = e.paths.count - 1;
    return true;
}
