#include "host/windows/wide.h"

#include <errno.h>
#include <wchar.h>

#include "core/bytes.h"

static const struct {
    DWORD code;
    int number;
} errors[] = {
    {ERROR_FILE_NOT_FOUND, ENOENT},
    {ERROR_PATH_NOT_FOUND, ENOENT},
    {ERROR_INVALID_NAME, ENOENT},
    {ERROR_BAD_PATHNAME, ENOENT},
    {ERROR_INVALID_DRIVE, ENOENT},
    {ERROR_BAD_NETPATH, ENOENT},
    {ERROR_BAD_NET_NAME, ENOENT},
    {ERROR_DIRECTORY, ENOTDIR},
    {ERROR_FILE_EXISTS, EEXIST},
    {ERROR_ALREADY_EXISTS, EEXIST},
    {ERROR_ACCESS_DENIED, EACCES},
    {ERROR_WRITE_PROTECT, EROFS},
    {ERROR_SHARING_VIOLATION, EBUSY},
    {ERROR_LOCK_VIOLATION, EBUSY},
    {ERROR_USER_MAPPED_FILE, EBUSY},
    {ERROR_DISK_FULL, ENOSPC},
    {ERROR_HANDLE_DISK_FULL, ENOSPC},
    {ERROR_NOT_ENOUGH_MEMORY, ENOMEM},
    {ERROR_OUTOFMEMORY, ENOMEM},
    {ERROR_INVALID_HANDLE, EBADF},
    {ERROR_CANT_RESOLVE_FILENAME, ELOOP},
    {ERROR_FILENAME_EXCED_RANGE, ENAMETOOLONG},
    {ERROR_INSUFFICIENT_BUFFER, ENAMETOOLONG},
    {ERROR_NO_UNICODE_TRANSLATION, EILSEQ},
};

int gc_errno_for(DWORD code)
{
    for (size_t i = 0; i < GC_COUNT(errors); i++)
        if (errors[i].code == code)
            return errors[i].number;
    return EIO;
}

bool gc_widen_path(const char *path, wchar_t wide[GC_PATH_MAX])
{
    static const wchar_t of_server[] = L"\\\\?\\UNC";
    wchar_t given[GC_PATH_MAX], full[GC_PATH_MAX - GC_COUNT(of_server)];

    if (!MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, gc_is_null_device(path) ? "NUL" : path,
                             -1, given, GC_PATH_MAX))
        return gc_fail_windows();
    const DWORD size = GetFullPathNameW(given, GC_COUNT(full), full, NULL);
    if (size == 0 || size >= GC_COUNT(full)) {
        errno = size == 0 ? ENOENT : ENAMETOOLONG;
        return false;
    }
    const bool is_on_drive = full[0] != L'\\';
    const bool is_on_server = !is_on_drive && !(wcschr(L".?", full[2]) && full[3] == L'\\');
    const wchar_t *const prefix = is_on_server ? of_server : is_on_drive ? L"\\\\?\\" : L"";
    const wchar_t *const rest = full + is_on_server;
    wmemcpy(wide, prefix, wcslen(prefix));
    wmemcpy(wide + wcslen(prefix), rest, wcslen(rest) + 1);
    return true;
}

bool gc_narrow(const wchar_t *wide, char *text, size_t room)
{
    return WideCharToMultiByte(CP_UTF8, 0, wide, -1, text, (int)room, NULL, NULL) > 0 ||
           gc_fail_windows();
}

static void erase(char *text, size_t size)
{
    memmove(text, text + size, strlen(text + size) + 1);
}

void gc_tidy_path(char *path)
{
    for (char *at = path; (at = strchr(at, '\\'));)
        *at = '/';
    const gc_bytes text = gc_bytes_of(path);
    if (gc_starts_with(text, "//?/UNC/"))
        erase(path + strlen("//"), strlen("?/UNC/"));
    else if (gc_starts_with(text, "//?/") && gc_u8(text, strlen("//?/C")) == ':')
        erase(path, strlen("//?/"));
}
