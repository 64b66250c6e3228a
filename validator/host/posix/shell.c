#include "host/shell.h"

const char gc_shell_quote[] = "'", gc_shell_inner_quote[] = "'\\''";

char **gc_command_words(int argc, char **argv)
{
    return argv + (argc > 0);
}

/* The shell has done it, and a backslash is a letter like any other. */
bool gc_expand_paths(gc_arguments *arguments, gc_problem *problem)
{
    (void)arguments;
    (void)problem;
    return true;
}
