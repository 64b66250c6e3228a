/* Between our UTF-8 and errno, and the UTF-16 and error codes of Windows. */
#ifndef GC_HOST_WINDOWS_WIDE_H
#define GC_HOST_WINDOWS_WIDE_H

#define WIN32_LEAN_AND_MEAN
#include <errno.h>
#include <windows.h>

#include "host/files.h"

int gc_errno_for(DWORD code);

/* Sets errno from GetLastError, and gives false. */
static inline bool gc_fail_windows(void)
{
    errno = gc_errno_for(GetLastError());
    return false;
}

/* Absolute, and in the form that MAX_PATH does not limit. */
bool gc_widen_path(const char *path, wchar_t wide[GC_PATH_MAX]);

bool gc_narrow(const wchar_t *wide, char *text, size_t room);

/* In place: "/" between folders, and no "\\?\" before a drive or a server. */
void gc_tidy_path(char *path);

#endif
