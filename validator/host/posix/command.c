#include "host/command.h"

#include <errno.h>
#include <spawn.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ; /* NOLINT(readability-redundant-declaration): only some systems declare it */

/* Gives 0, or the number of the error. */
static int start(pid_t *child, const char *const *words, const int ends[2])
{
    char *const *arguments;
    posix_spawn_file_actions_t actions;
    int error = posix_spawn_file_actions_init(&actions);

    if (error != 0)
        return error;
    /* posix_spawnp does not change the words, but its type predates const. */
    memcpy((void *)&arguments, (const void *)&words, sizeof arguments);
    error = posix_spawn_file_actions_addclose(&actions, ends[0]);
    if (error == 0)
        error = posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    if (error == 0)
        error = posix_spawnp(child, words[0], &actions, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    return error;
}

int gc_run_command(const char *const *words, gc_buffer *output)
{
    int ends[2];
    int status = 0;
    pid_t child = 0;

    if (pipe(ends) != 0)
        return -1;
    int error = start(&child, words, ends);
    close(ends[1]);
    const bool has_started = error == 0;
    if (has_started && !gc_buffer_read(output, ends[0], UINT32_MAX))
        error = errno;
    close(ends[0]);
    if (has_started && waitpid(child, &status, 0) < 0)
        error = errno;
    errno = error != 0 ? error : EINTR;
    return error == 0 && WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

bool gc_make_executable(const char *path)
{
    const mode_t readers = S_IRUSR | S_IRGRP | S_IROTH;
    struct stat status;

    /* The bit for running lies two below the bit for reading. */
    return stat(path, &status) == 0 &&
           chmod(path, (status.st_mode & ~(mode_t)S_IFMT) | (status.st_mode & readers) >> 2) == 0;
}
