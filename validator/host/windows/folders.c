#include "host/folders.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "host/windows/wide.h"

enum {
    UTF8_PER_UNIT = 3
};

struct gc_folder {
    HANDLE search; /* NULL for an empty drive, which has not even "." */
    WIN32_FIND_DATAW found;
    bool is_fresh; /* found has not been handed out */
    char name[UTF8_PER_UNIT * MAX_PATH];
    char path[];
};

static bool start_search(gc_folder *folder)
{
    wchar_t pattern[GC_PATH_MAX + sizeof "\\*"];

    if (!gc_widen_path(folder->path, pattern))
        return false;
    const size_t size = wcslen(pattern);
    wmemcpy(pattern + size - (pattern[size - 1] == L'\\'), L"\\*", sizeof "\\*");
    HANDLE search = FindFirstFileExW(pattern, FindExInfoBasic, &folder->found,
                                     FindExSearchNameMatch, NULL, FIND_FIRST_EX_LARGE_FETCH);
    if (search == INVALID_HANDLE_VALUE)
        return GetLastError() == ERROR_FILE_NOT_FOUND || gc_fail_windows();
    folder->search = search;
    folder->is_fresh = true;
    return true;
}

gc_folder *gc_open_folder(const char *path)
{
    gc_folder *const folder = calloc(1, sizeof *folder + strlen(path) + 1);

    if (!folder)
        return NULL;
    memcpy(folder->path, path, strlen(path) + 1);
    if (start_search(folder))
        return folder;
    free(folder);
    return NULL;
}

void gc_close_folder(gc_folder *folder)
{
    if (folder->search)
        FindClose(folder->search);
    free(folder);
}

/* A junction is a link too. A file that OneDrive keeps is a reparse point, but no link. */
static gc_file_kind kind_of(const WIN32_FIND_DATAW *found)
{
    if ((found->dwFileAttributes & FILE_ATTRIBUTE_REPARSE_POINT) &&
        IsReparseTagNameSurrogate(found->dwReserved0))
        return GC_FILE_LINK;
    return found->dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY ? GC_FILE_FOLDER : GC_FILE_REGULAR;
}

bool gc_next_entry(gc_folder *folder, gc_folder_entry *entry)
{
    do {
        errno = 0;
        if (!folder->search)
            return false;
        if (!folder->is_fresh && !FindNextFileW(folder->search, &folder->found))
            return GetLastError() != ERROR_NO_MORE_FILES && gc_fail_windows();
        folder->is_fresh = false;
        if (!gc_narrow(folder->found.cFileName, folder->name, sizeof folder->name))
            return false;
    } while (strcmp(folder->name, ".") == 0 || strcmp(folder->name, "..") == 0);
    *entry = (gc_folder_entry){folder->name, kind_of(&folder->found)};
    return true;
}

int gc_open_input_in(const gc_folder *folder, const char *name)
{
    char path[GC_PATH_MAX];

    if (snprintf(path, sizeof path, "%s/%s", folder->path, name) < (int)sizeof path)
        return gc_open_input(path);
    errno = ENAMETOOLONG;
    return -1;
}
