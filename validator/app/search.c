#include "app/search.h"

#include <errno.h>
#include <stdlib.h>

#include "host/folders.h"
#include "host/identity.h"
#include "host/path.h"
#include "host/sfdir.h"
#include "lib/sniff.h"
#include "policy/pattern.h"

typedef struct search {
    gc_arena *arena;
    app_policies *policies;
    app_targets *targets;
    gc_problem *problem;
    bool takes_any;      /* even a font that is excluded */
    const char *working; /* the real working folder, once --exclude has needed it */
    size_t excluded;
    GC_LIST(const char *) roots;     /* real folders that the present operand has led to */
    app_targets links;               /* to folders, which wait until the rest has been searched */
    GC_LIST(const char *) mentioned; /* .sfdir fonts that were named by one of their files */
    bool done;
} search;

typedef GC_LIST(gc_folder_entry) entry_list;

static bool search_folder(search *s, const char *path, const char *real);

const char *app_name_from(gc_arena *arena, const char *folder, const app_target *target)
{
    return strcmp(target->path, "-") == 0 ? "-"
                                          : gc_relative_path(arena, folder, target->real_path);
}

static void add_failure(search *s, const char *path, const gc_problem *problem)
{
    const char *const failure = gc_copy_text(s->arena, gc_bytes_of(problem->text));
    *GC_APPEND(s->arena, *s->targets) = (app_target){.path = path, .failure = failure};
}

static void add_unreadable(search *s, const char *path)
{
    gc_problem problem;
    gc_fail_system(&problem, "read", path);
    add_failure(s, path, &problem);
}

/* Patterns start from the working folder. One with a "/" may also spell the path as it is shown. */
static bool is_excluded_by_option(search *s, const app_target *target)
{
    size_t cursor = 0;
    for (const char *glob; (glob = gc_next_argument(s->policies->arguments, "exclude", &cursor));) {
        if (!s->working)
            s->working = gc_real_path(s->arena, ".");
        if (gc_path_matches(glob, app_name_from(s->arena, s->working ? s->working : "/", target)) ||
            (gc_is_anchored(glob) && gc_path_matches(glob, target->path)))
            return true;
    }
    return false;
}

/* Completes a target from the policy of its folder. An excluded one is left without a policy. */
static bool govern(search *s, app_target *target)
{
    if (is_excluded_by_option(s, target)) {
        s->excluded++;
        return true;
    }
    const app_policy *const policy =
        app_policy_for(s->policies, gc_folder_of(s->arena, target->real_path), s->problem);
    if (!policy)
        return false;
    target->config_path = app_name_from(s->arena, policy->folder, target);
    if (!s->takes_any && gc_config_excludes(&policy->config, target->config_path)) {
        s->excluded++;
        return true;
    }
    target->policy = policy;
    if (policy->baseline)
        target->baseline_path = app_name_from(s->arena, policy->baseline->folder, target);
    return true;
}

/* A font that is excluded is never read, but must not be written over either. */
static bool add_font(search *s, const char *path, const char *real)
{
    app_target target = {.path = path, .real_path = real};
    if (!govern(s, &target))
        return false;
    if (!target.policy)
        return gc_note_input_at(path) || gc_fail_memory(s->problem);
    *GC_APPEND(s->arena, *s->targets) = target;
    return true;
}

/* Version control, and what editors, FontForge and macOS leave beside a file. */
static bool is_passed_over(const char *name)
{
    static const char *const names[] = {".git", ".hg", ".svn"};
    static const char *const endings[] = {"~", ".bak", ".orig"};
    const gc_bytes text = gc_bytes_of(name);

    for (size_t i = 0; i < GC_COUNT(names); i++)
        if (gc_is(text, names[i]))
            return true;
    for (size_t i = 0; i < GC_COUNT(endings); i++)
        if (gc_ends_with_folded(text, endings[i]))
            return true;
    return gc_starts_with(text, "._") || gc_starts_with(text, ".#");
}

static int compare_entries(const void *left, const void *right)
{
    return strcmp(((const gc_folder_entry *)left)->name, ((const gc_folder_entry *)right)->name);
}

static bool has_font_name(const char *name)
{
    return gc_format_of_name(name) != GTFCHECK_FORMAT_UNKNOWN ||
           gc_ends_with_folded(gc_bytes_of(name), ".sfdir");
}

/* What could be or hold a font, in the order of the names' bytes. */
static entry_list list_folder(search *s, const char *path)
{
    entry_list entries = {0};
    gc_folder *const listing = gc_open_folder(path);

    for (gc_folder_entry found; listing && gc_next_entry(listing, &found);) {
        if (is_passed_over(found.name) ||
            (found.kind == GC_FILE_REGULAR && !has_font_name(found.name)))
            continue;
        found.name = gc_copy_text(s->arena, gc_bytes_of(found.name));
        *GC_APPEND(s->arena, entries) = found;
    }
    if (errno != 0)
        add_unreadable(s, path);
    if (listing)
        gc_close_folder(listing);
    if (entries.count > 1)
        qsort(entries.items, entries.count, sizeof *entries.items, compare_entries);
    return entries;
}

static bool visit(search *s, app_target target, gc_folder_entry found)
{
    gc_file_status status;
    if (found.kind == GC_FILE_UNKNOWN && gc_link_status_at(target.path, &status))
        found.kind = status.kind;
    const bool is_link = found.kind == GC_FILE_LINK;
    const gc_file_kind kind = is_link ? gc_kind_at(target.path) : found.kind;

    /* A broken link is kept, so that reading it says what is wrong. A FIFO or device is no font. */
    if (kind != GC_FILE_FOLDER) {
        const bool is_file = kind == GC_FILE_REGULAR || kind == GC_FILE_UNKNOWN;
        return !is_file || !has_font_name(found.name) || add_font(s, target.path, target.real_path);
    }
    if (gc_is_sfdir(target.path))
        return add_font(s, target.path, target.real_path);
    if (!govern(s, &target))
        return false;
    if (target.policy && is_link)
        *GC_APPEND(s->arena, s->links) = target;
    return !target.policy || is_link || search_folder(s, target.path, target.real_path);
}

static bool search_folder(search *s, const char *path, const char *real)
{
    const entry_list entries = list_folder(s, path);
    bool done = true;

    for (uint32_t i = 0; done && i < entries.count; i++) {
        const gc_folder_entry found = entries.items[i];
        done = visit(s,
                     (app_target){.path = gc_join_path(s->arena, path, found.name),
                                  .real_path = gc_join_path(s->arena, real, found.name)},
                     found);
    }
    gc_release(s->arena, entries.items);
    return done;
}

/* A link into a tree that is searched already, or to a folder above one, leads in a circle. */
static bool search_tree(search *s, const char *path, const char *real)
{
    for (uint32_t i = 0; i < s->roots.count; i++)
        if (gc_is_within(real, s->roots.items[i]) || gc_is_within(s->roots.items[i], real))
            return true;
    *GC_APPEND(s->arena, s->roots) = real;
    return search_folder(s, path, real);
}

static bool search_operand(search *s, const char *path, const char *real)
{
    const size_t before = s->targets->count + s->excluded;

    s->roots.count = s->links.count = 0;
    if (!search_tree(s, path, real))
        return false;
    for (uint32_t i = 0; i < s->links.count; i++) {
        const char *const link = s->links.items[i].path;
        const char *const destination = gc_real_path(s->arena, link);
        if (!destination)
            add_unreadable(s, link);
        else if (!search_tree(s, link, destination))
            return false;
    }
    if (s->targets->count + s->excluded == before) {
        gc_problem problem;
        gc_fail(&problem, "no font found in %s: no name ends in .gtf, .fon, .sfd, .asfd or .sfdir",
                path);
        add_failure(s, path, &problem);
    }
    return true;
}

/* Hooks name the files that changed. For one of an .sfdir's, this gives the font; else NULL. */
static const char *enclosing_sfdir(gc_arena *arena, const char *path)
{
    if (!gc_is_sfdir_member(gc_base_name(path)))
        return NULL;
    const char *font = NULL;
    do {
        path = gc_folder_of(arena, path);
        if (gc_is_sfdir(path))
            font = path;
    } while (gc_is_sfdir_member_folder(path));
    return font && !gc_is_lone_header(font) ? font : NULL;
}

static bool is_first_mention(search *s, const char *sfdir)
{
    for (uint32_t i = 0; i < s->mentioned.count; i++)
        if (strcmp(s->mentioned.items[i], sfdir) == 0)
            return false;
    *GC_APPEND(s->arena, s->mentioned) = sfdir;
    return true;
}

/* The last name is kept even if it is a link, just as a search would find it. */
static const char *locate(gc_arena *arena, const char *path)
{
    const gc_bytes name = gc_bytes_of(gc_base_name(path));
    if (name.size == 0 || gc_is(name, ".") || gc_is(name, ".."))
        return gc_real_path(arena, path);
    const char *const folder = gc_real_path(arena, gc_folder_of(arena, path));
    return folder ? gc_join_path(arena, folder, gc_base_name(path)) : NULL;
}

static bool add_operand(search *s, const char *operand)
{
    const char *path = gc_copy_text(s->arena, gc_trim_path(operand));
    gc_file_status status = {0};

    if (strcmp(operand, "-") != 0 && !gc_status_at(operand, &status)) {
        add_unreadable(s, path);
        return true;
    }
    const char *const sfdir =
        status.kind == GC_FILE_REGULAR ? enclosing_sfdir(s->arena, path) : NULL;
    if (sfdir && !is_first_mention(s, sfdir))
        return true;
    path = sfdir ? sfdir : path;

    const bool is_searched = status.kind == GC_FILE_FOLDER && !gc_is_sfdir(path);
    const char *const real = is_searched ? gc_real_path(s->arena, path) : locate(s->arena, path);
    if (!real) {
        add_unreadable(s, path);
        return true;
    }
    return is_searched ? search_operand(s, path, real) : add_font(s, path, real);
}

static void add_operands(void *context)
{
    search *const s = context;
    const gc_arguments *const arguments = s->policies->arguments;

    s->done = true;
    for (size_t i = 0; s->done && i < arguments->operand_count; i++)
        s->done = add_operand(s, arguments->operands[i]);
}

/* A font from git's history may be in a folder that the work tree no longer has. */
static const char *locate_even_if_gone(gc_arena *arena, const char *path)
{
    const char *real = locate(arena, path);

    for (const char *known = path; !real && (errno == ENOENT || errno == ENOTDIR);) {
        const char *const folder = gc_folder_of(arena, known);
        if (strcmp(folder, known) == 0 || strcmp(folder, ".") == 0)
            return NULL;
        known = folder;
        real = locate(arena, known);
        if (real)
            real =
                gc_join_path(arena, real, path + strlen(known) + strspn(path + strlen(known), "/"));
    }
    return real;
}

static void add_first_operand(void *context)
{
    search *const s = context;
    const char *const path = s->policies->arguments->operands[0];
    const char *const real =
        locate_even_if_gone(s->arena, gc_copy_text(s->arena, gc_trim_path(path)));

    if (!real)
        add_unreadable(s, path);
    s->done = !real || add_font(s, path, real);
}

static bool run_search(search s, void (*add)(void *), gc_problem *problem)
{
    s.arena = &s.policies->arena;
    s.problem = problem;
    *s.targets = (app_targets){0};
    return gc_arena_run(s.arena, add, &s) == GTFCHECK_OK ? s.done : gc_fail_memory(problem);
}

bool app_find_targets(app_targets *targets, app_policies *policies, gc_problem *problem)
{
    return run_search((search){.policies = policies, .targets = targets}, add_operands, problem);
}

bool app_find_target(app_target *target, app_policies *policies, gc_problem *problem)
{
    app_targets targets = {0};
    if (!run_search((search){.policies = policies, .targets = &targets, .takes_any = true},
                    add_first_operand, problem))
        return false;
    *target = targets.items[0];
    return true;
}
