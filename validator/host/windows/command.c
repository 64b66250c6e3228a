#include "host/command.h"

#include <stdlib.h>

#include "host/windows/wide.h"

/* Windows takes one line. None of our words holds a quote or a backslash, which would need more. */
static bool join_words(gc_buffer *line, const char *const *words)
{
    for (; *words; words++)
        if (!gc_buffer_append(line, gc_bytes_of("\"")) ||
            !gc_buffer_append(line, gc_bytes_of(*words)) ||
            !gc_buffer_append(line, gc_bytes_of("\" ")))
            return false;
    line->data[line->size - 1] = '\0';
    return true;
}

static bool start(PROCESS_INFORMATION *child, const char *const *words, HANDLE output)
{
    STARTUPINFOA streams = {.cb = sizeof streams,
                            .dwFlags = STARTF_USESTDHANDLES,
                            .hStdInput = GetStdHandle(STD_INPUT_HANDLE),
                            .hStdOutput = output,
                            .hStdError = GetStdHandle(STD_ERROR_HANDLE)};
    gc_buffer line = {0};

    /* Otherwise a git.exe in the project's own folder would be run. */
    SetEnvironmentVariableA("NoDefaultCurrentDirectoryInExePath", "1");
    const bool has_started =
        join_words(&line, words) &&
        ((SetHandleInformation(output, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT) &&
          CreateProcessA(NULL, (char *)line.data, NULL, NULL, TRUE, 0, NULL, NULL, &streams,
                         child)) ||
         gc_fail_windows());
    free(line.data);
    return has_started;
}

int gc_run_command(const char *const *words, gc_buffer *output)
{
    PROCESS_INFORMATION child;
    HANDLE reading, writing;
    uint8_t chunk[BUFSIZ];
    DWORD size, status = 0;

    if (!CreatePipe(&reading, &writing, NULL, 0)) {
        gc_fail_windows();
        return -1;
    }
    const bool has_started = start(&child, words, writing);
    bool done = has_started;
    CloseHandle(writing);
    while (done && ReadFile(reading, chunk, sizeof chunk, &size, NULL))
        done = gc_buffer_append(output, (gc_bytes){chunk, size});
    CloseHandle(reading);
    if (!has_started)
        return -1;
    WaitForSingleObject(child.hProcess, INFINITE);
    done = done && (GetExitCodeProcess(child.hProcess, &status) || gc_fail_windows());
    CloseHandle(child.hThread);
    CloseHandle(child.hProcess);
    return done ? (int)status : -1;
}

/* Git for Windows runs any hook that starts with "#!". */
bool gc_make_executable(const char *path)
{
    (void)path;
    return true;
}
