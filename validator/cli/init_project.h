/* The repository that init sets up, and the ways to change it. Use inside a run of the arena. */
#ifndef GC_CLI_INIT_PROJECT_H
#define GC_CLI_INIT_PROJECT_H

#include "host/arguments.h"

typedef struct cli_project {
    gc_arena arena;
    const gc_arguments *arguments;
    const char *top; /* the way there from the working folder: "" or "../" and so on */
    gc_problem problem;
    gc_exit status;
} cli_project;

/* Functions that give false or NULL have set the project's problem. */

/* What git prints, without its line end. A setting that is not there gives "". */
#define CLI_GIT(project, ...) cli_run_git(project, (const char *const[]){"git", __VA_ARGS__, NULL})
const char *cli_run_git(cli_project *project, const char *const *words);

/* The way to a file whose name starts from the top of the repository. */
const char *cli_in_project(cli_project *project, const char *name);

/* Even a broken link is the user's. */
bool cli_exists(const char *path);

/* Whether the file can be read, and has that text somewhere. */
bool cli_mentions(const char *path, const char *text);

/* Writes a file, and any folders above it, unless it is there; and says which it was. */
bool cli_create(cli_project *project, const char *path, gc_bytes contents, const char *purpose);

/* Prints a line of the summary: "created PATH: DETAIL". */
void cli_tell(const char *deed, const char *subject, const char *format, ...) GC_PRINTF(3, 4);

#endif
