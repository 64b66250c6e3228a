#include "host/problem.h"

#include <inttypes.h>

#include "host/escape.h"
#include "host/process.h"

static const char *program_name = "gtfcheck";

bool gc_fail(gc_problem *problem, const char *format, ...)
{
    problem->limit = NULL;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(problem->text, sizeof problem->text, format, arguments);
    va_end(arguments);
    return false;
}

bool gc_fail_more(gc_problem *problem, const char *format, ...)
{
    const size_t used = strlen(problem->text);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(problem->text + used, sizeof problem->text - used, format, arguments);
    va_end(arguments);
    return false;
}

bool gc_fail_memory(gc_problem *problem)
{
    return gc_fail(problem, "out of memory");
}

bool gc_fail_system(gc_problem *problem, const char *action, const char *path)
{
    char reason[128];
    gc_describe_errno(reason, sizeof reason);
    return gc_fail(problem, "cannot %s %s: %s", action, path, reason);
}

bool gc_fail_limit(gc_problem *problem, const char *path, const gc_limits *limits,
                   gtfcheck_limit limit)
{
    const gc_limit_info *const info = &gc_limit_table[limit];
    gc_fail(problem, "%s: over the limit %s (%" PRIu64 " %s); raise it with --limit %s=N", path,
            info->name, limits->value[limit], info->counts, info->name);
    problem->limit = info->name;
    return false;
}

bool gc_fail_ceiling(gc_problem *problem, const char *path, gtfcheck_limit limit,
                     const char *ceiling)
{
    const char *const name = gc_limit_table[limit].name;
    gc_fail(problem, "%s: over the limit %s, and raising it will not help: %s", path, name,
            ceiling);
    problem->limit = name;
    return false;
}

bool gc_fail_arena(gc_problem *problem, const char *path, const gc_arena *arena)
{
    if (arena->status != GTFCHECK_OVER_LIMIT)
        return gc_fail(problem, "%s: out of memory", path);
    return arena->ceiling ? gc_fail_ceiling(problem, path, arena->passed_limit, arena->ceiling)
                          : gc_fail_limit(problem, path, &arena->limits, arena->passed_limit);
}

bool gc_fail_unknown(gc_problem *problem, const char *kind, const gc_suggestion *suggestion)
{
    gc_fail(problem, "unknown %s \"%.*s\"", kind, GC_QUOTE(suggestion->wanted));
    if (suggestion->best.size > 0)
        gc_fail_more(problem, "; did you mean \"%.*s\"?", GC_QUOTE(suggestion->best));
    return false;
}

void gc_set_program_name(const char *name)
{
    program_name = name;
}

gc_exit gc_complain(const char *format, ...)
{
    char text[2 * GC_PROBLEM_MAX];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);

    if (text[0] == '\0')
        return GC_EXIT_TROUBLE;
    /* When both streams go to one log, this keeps them in order. */
    fflush(stdout);
    fprintf(stderr, "%s: ", program_name);
    gc_write_text(stderr, GC_FOR_TERMINAL, text);
    fputc('\n', stderr);
    fflush(stderr);
    return GC_EXIT_TROUBLE;
}
