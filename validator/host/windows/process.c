#include "host/process.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>
#include <string.h>

#include "core/bytes.h"
#include "host/windows/wide.h"

enum {
    STREAM_BUFFER = 4096
};

/* The console outlives the command, so it gets its settings back. */
typedef struct console {
    DWORD stream, mode;
    bool is_changed;
} console;

static console consoles[] = {{.stream = STD_OUTPUT_HANDLE}, {.stream = STD_ERROR_HANDLE}};
static UINT code_page_before;

/* Shared by the threads that hold interrupts. */
static SRWLOCK interrupts = SRWLOCK_INIT;
static _Thread_local size_t holds;

static void restore_console(void)
{
    for (size_t i = GC_COUNT(consoles); i-- > 0;)
        if (consoles[i].is_changed)
            SetConsoleMode(GetStdHandle(consoles[i].stream), consoles[i].mode);
    if (code_page_before != 0)
        SetConsoleOutputCP(code_page_before);
}

static void finish(void)
{
    fflush(NULL);
    restore_console();
}

/* Windows calls this on a thread of its own, and then ends the process. */
static BOOL WINAPI on_interrupt(DWORD kind)
{
    (void)kind;
    AcquireSRWLockExclusive(&interrupts);
    restore_console();
    return FALSE;
}

static void prepare_console(console *c)
{
    HANDLE screen = GetStdHandle(c->stream);

    if (!GetConsoleMode(screen, &c->mode))
        return;
    c->is_changed = SetConsoleMode(screen, c->mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    if (code_page_before == 0)
        code_page_before = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
}

void gc_prepare_process(void)
{
    /* At a console, only text mode lets Ctrl-Z end the input. */
    if (!gc_is_terminal(stdin))
        _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    /* Unbuffered, a console would get each character of UTF-8 in pieces. */
    setvbuf(stdout, NULL, _IOFBF, STREAM_BUFFER);
    setvbuf(stderr, NULL, _IOFBF, STREAM_BUFFER);
    for (size_t i = 0; i < GC_COUNT(consoles); i++)
        prepare_console(&consoles[i]);
    atexit(finish);
    SetConsoleCtrlHandler(on_interrupt, TRUE);
}

uint32_t gc_process_id(void)
{
    return GetCurrentProcessId();
}

size_t gc_count_cores(void)
{
    DWORD_PTR ours = 0, all;
    GetProcessAffinityMask(GetCurrentProcess(), &ours, &all);
    return ours != 0 ? (size_t)__builtin_popcountll(ours) : 1;
}

void gc_hold_interrupts(void)
{
    if (holds++ == 0)
        AcquireSRWLockShared(&interrupts);
}

void gc_release_interrupts(void)
{
    if (--holds == 0)
        ReleaseSRWLockShared(&interrupts);
}

/* _isatty would take NUL for a terminal. */
static bool read_console_mode(FILE *stream, DWORD *mode)
{
    /* NOLINTNEXTLINE(performance-no-int-to-ptr) */
    return GetConsoleMode((HANDLE)_get_osfhandle(_fileno(stream)), mode);
}

bool gc_is_terminal(FILE *stream)
{
    DWORD mode;
    return read_console_mode(stream, &mode);
}

bool gc_obeys_escapes(FILE *stream)
{
    DWORD mode;
    return read_console_mode(stream, &mode) && (mode & ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

/* The C library has poor words, or none, for these two. */
void gc_describe_errno(char *text, size_t size)
{
    (void)snprintf(text, size, "%s",
                   errno == EBUSY   ? "Another program has the file open"
                   : errno == ELOOP ? "Too many levels of links"
                                    : strerror(errno));
}

/* The C library calls a closed pipe an invalid argument. */
bool gc_is_broken_pipe(void)
{
    return errno == EPIPE || _doserrno == ERROR_NO_DATA || _doserrno == ERROR_BROKEN_PIPE ||
           _doserrno == ERROR_PIPE_NOT_CONNECTED;
}
