#include "host/files.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>

#include "core/bytes.h"
#include "host/windows/wide.h"

enum {
    SHARE_ALL = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
    ATTRIBUTES_KEPT =
        FILE_ATTRIBUTE_HIDDEN | FILE_ATTRIBUTE_SYSTEM | FILE_ATTRIBUTE_NOT_CONTENT_INDEXED,
    READ_MAX = 16 * 1024 * 1024, /* a network drive may refuse more */
    RENAME_TRIES = 10,
    RENAME_PAUSE_MS = 100
};

size_t gc_root_size(const char *path)
{
    const uint8_t drive = gc_lower((uint8_t)path[0]);

    if (drive >= 'a' && drive <= 'z' && path[1] == ':')
        return path[2] == '/' ? 3 : 2;
    if (path[0] != '/' || path[1] != '/')
        return path[0] == '/';
    const char *const share = strchr(path + 2, '/');
    const char *const end = share ? strchr(share + 1, '/') : NULL;
    return end ? (size_t)(end + 1 - path) : strlen(path);
}

/* Git for Windows says either. */
bool gc_is_null_device(const char *path)
{
    return strcmp(path, "/dev/null") == 0 || gc_equal_folded(gc_bytes_of(path), gc_bytes_of("nul"));
}

static HANDLE handle_of(int descriptor)
{
    return (HANDLE)_get_osfhandle(descriptor); /* NOLINT(performance-no-int-to-ptr) */
}

/* Gives NULL on failure. Others may go on writing, renaming and deleting, as under POSIX. */
static HANDLE open_existing(const char *path, DWORD access, DWORD flags)
{
    wchar_t wide[GC_PATH_MAX];

    if (!gc_widen_path(path, wide))
        return NULL;
    /* Backup semantics is what lets a folder be opened. */
    HANDLE file = CreateFileW(wide, access, SHARE_ALL, NULL, OPEN_EXISTING,
                              FILE_FLAG_BACKUP_SEMANTICS | flags, NULL);
    if (file != INVALID_HANDLE_VALUE)
        return file;
    gc_fail_windows();
    return NULL;
}

bool gc_resolve_path(const char *path, char real[GC_PATH_MAX])
{
    HANDLE file = open_existing(path, FILE_READ_ATTRIBUTES, 0);
    wchar_t wide[GC_PATH_MAX];

    if (!file)
        return false;
    const DWORD size = GetFinalPathNameByHandleW(file, wide, GC_PATH_MAX, 0);
    CloseHandle(file);
    /* Some RAM disks and shared folders cannot tell. */
    if (((size == 0 || size >= GC_PATH_MAX) && !gc_widen_path(path, wide)) ||
        !gc_narrow(wide, real, GC_PATH_MAX))
        return false;
    gc_tidy_path(real);
    return true;
}

/* For a network drive that gives every file the same number. */
static uint64_t number_from_name(HANDLE file)
{
    wchar_t name[GC_PATH_MAX];
    const DWORD size = GetFinalPathNameByHandleW(file, name, GC_PATH_MAX, VOLUME_NAME_NONE);
    uint64_t number = 0;

    for (DWORD i = 0; size < GC_PATH_MAX && i < size; i++)
        number = (number ^ name[i]) * UINT64_C(0x100000001B3);
    return number;
}

static uint64_t join_halves(DWORD high, DWORD low)
{
    return (uint64_t)high << 32 | low;
}

static bool is_link(HANDLE file)
{
    FILE_ATTRIBUTE_TAG_INFO info;
    return GetFileInformationByHandleEx(file, FileAttributeTagInfo, &info, sizeof info) &&
           IsReparseTagNameSurrogate(info.ReparseTag);
}

static bool describe(HANDLE file, gc_file_status *status)
{
    const DWORD type = GetFileType(file);
    BY_HANDLE_FILE_INFORMATION info;

    if (type == FILE_TYPE_PIPE || type == FILE_TYPE_CHAR) {
        *status = (gc_file_status){.kind = type == FILE_TYPE_PIPE ? GC_FILE_PIPE : GC_FILE_DEVICE};
        return true;
    }
    if (!GetFileInformationByHandle(file, &info))
        return gc_fail_windows();
    *status = (gc_file_status){
        .kind = info.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY ? GC_FILE_FOLDER : GC_FILE_REGULAR,
        .volume = info.dwVolumeSerialNumber,
        .number = join_halves(info.nFileIndexHigh, info.nFileIndexLow),
        .size = join_halves(info.nFileSizeHigh, info.nFileSizeLow),
        .modified =
            join_halves(info.ftLastWriteTime.dwHighDateTime, info.ftLastWriteTime.dwLowDateTime),
        .names = info.nNumberOfLinks,
    };
    if (status->number == 0 || status->number == UINT64_MAX)
        status->number = number_from_name(file);
    return true;
}

static bool describe_path(const char *path, DWORD flags, gc_file_status *status)
{
    HANDLE file = open_existing(path, FILE_READ_ATTRIBUTES, flags);

    if (!file)
        return false;
    const bool done = describe(file, status);
    if (done && flags == FILE_FLAG_OPEN_REPARSE_POINT && is_link(file))
        status->kind = GC_FILE_LINK;
    CloseHandle(file);
    return done;
}

bool gc_status_at(const char *path, gc_file_status *status)
{
    return describe_path(path, 0, status);
}

bool gc_link_status_at(const char *path, gc_file_status *status)
{
    return describe_path(path, FILE_FLAG_OPEN_REPARSE_POINT, status);
}

/* A file that was redirected from outside, as under Wine, can be read but not described. */
bool gc_status_of(int descriptor, gc_file_status *status)
{
    if (describe(handle_of(descriptor), status))
        return true;
    *status = (gc_file_status){.kind = GC_FILE_DEVICE};
    return descriptor == _fileno(stdin);
}

static int adopt(HANDLE file, int flags)
{
    const int descriptor = file ? _open_osfhandle((intptr_t)file, flags | _O_BINARY) : -1;
    if (file && descriptor < 0)
        CloseHandle(file);
    return descriptor;
}

int gc_open_input(const char *path)
{
    return adopt(open_existing(path, GENERIC_READ, FILE_FLAG_SEQUENTIAL_SCAN), _O_RDONLY);
}

void gc_close_input(int descriptor)
{
    _close(descriptor);
}

ptrdiff_t gc_read_some(int descriptor, void *data, size_t size)
{
    gc_file_status status;
    const int got = _read(descriptor, data, size < READ_MAX ? (unsigned)size : READ_MAX);

    if (got < 0 && gc_status_of(descriptor, &status) && status.kind == GC_FILE_FOLDER)
        errno = EISDIR;
    return got;
}

/* A pipe cannot be opened here unless its other end is there. */
bool gc_lacks_writer(int descriptor, int milliseconds)
{
    (void)descriptor;
    (void)milliseconds;
    return false;
}

static FILE *stream_to(HANDLE file)
{
    const int descriptor = adopt(file, _O_WRONLY);
    FILE *const out = descriptor < 0 ? NULL : _fdopen(descriptor, "wb");

    if (descriptor >= 0 && !out)
        _close(descriptor);
    return out;
}

/* The caller frees it. NULL if the file system keeps none. */
static void *permissions_of(const wchar_t *path)
{
    DWORD size = 0;

    GetFileSecurityW(path, DACL_SECURITY_INFORMATION, NULL, 0, &size);
    void *const permissions = size > 0 ? malloc(size) : NULL;
    if (permissions && GetFileSecurityW(path, DACL_SECURITY_INFORMATION, permissions, size, &size))
        return permissions;
    free(permissions);
    return NULL;
}

/* Alternate data streams are what Windows has for extended attributes. */
static bool has_further_streams(const wchar_t *path)
{
    WIN32_FIND_STREAM_DATA stream;
    HANDLE search = FindFirstStreamW(path, FindStreamInfoStandard, &stream, 0);

    if (search == INVALID_HANDLE_VALUE)
        return false;
    const bool has_more = FindNextStreamW(search, &stream);
    FindClose(search);
    return has_more;
}

FILE *gc_create_file(const char *path, const char *old, bool *is_alike)
{
    SECURITY_ATTRIBUTES security = {.nLength = sizeof security};
    DWORD attributes = 0;
    wchar_t wide[GC_PATH_MAX], wide_old[GC_PATH_MAX];

    *is_alike = !old;
    if (!gc_widen_path(path, wide))
        return NULL;
    if (old && gc_widen_path(old, wide_old)) {
        const DWORD found = GetFileAttributesW(wide_old);
        attributes = found == INVALID_FILE_ATTRIBUTES ? 0 : found & ATTRIBUTES_KEPT;
        security.lpSecurityDescriptor = permissions_of(wide_old);
        *is_alike = security.lpSecurityDescriptor && !has_further_streams(wide_old);
    }
    HANDLE file = CreateFileW(wide, GENERIC_WRITE, 0, &security, CREATE_NEW,
                              attributes | FILE_ATTRIBUTE_ARCHIVE, NULL);
    const bool is_made = file != INVALID_HANDLE_VALUE || gc_fail_windows();
    FILE *const out = is_made ? stream_to(file) : NULL;
    free(security.lpSecurityDescriptor);
    if (is_made && !out)
        gc_remove(path);
    return out;
}

FILE *gc_open_in_place(const char *path)
{
    return stream_to(open_existing(path, GENERIC_WRITE | FILE_READ_ATTRIBUTES, 0));
}

bool gc_set_size(FILE *flushed, uint64_t size)
{
    errno = _chsize_s(fileno(flushed), (__int64)size);
    return errno == 0;
}

FILE *gc_open_device(const char *path)
{
    gc_file_status status;

    if (gc_status_at(path, &status) && status.kind == GC_FILE_FOLDER) {
        errno = EISDIR;
        return NULL;
    }
    return stream_to(open_existing(path, GENERIC_WRITE, 0));
}

bool gc_make_folder(const char *path)
{
    wchar_t wide[GC_PATH_MAX];
    return gc_widen_path(path, wide) && (CreateDirectoryW(wide, NULL) || gc_fail_windows());
}

/* Asking for DELETE also finds a program that holds the file, before any file is replaced. */
bool gc_is_writable(const char *path)
{
    HANDLE file = open_existing(path, GENERIC_WRITE | DELETE, 0);
    FILE_BASIC_INFO info;

    if (!file)
        return false;
    /* An administrator may be allowed to open it all the same. */
    const bool is_read_only =
        GetFileInformationByHandleEx(file, FileBasicInfo, &info, sizeof info) &&
        (info.FileAttributes & FILE_ATTRIBUTE_READONLY);
    CloseHandle(file);
    errno = EACCES;
    return !is_read_only;
}

void gc_write_to_disk(FILE *flushed)
{
    FlushFileBuffers(handle_of(_fileno(flushed)));
}

/*
 * Not ReplaceFileW, which can fail with the old file gone. Virus scanners and indexers hold a new
 * file for a moment, so a refusal is tried again.
 */
bool gc_rename(const char *from, const char *to)
{
    wchar_t wide_from[GC_PATH_MAX], wide_to[GC_PATH_MAX];

    if (!gc_widen_path(from, wide_from) || !gc_widen_path(to, wide_to))
        return false;
    for (int tries = 1;; tries++) {
        if (MoveFileExW(wide_from, wide_to, MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH))
            return true;
        gc_fail_windows();
        if ((errno != EACCES && errno != EBUSY) || tries == RENAME_TRIES)
            return false;
        Sleep(RENAME_PAUSE_MS);
    }
}

void gc_remove(const char *path)
{
    const int reason = errno;
    wchar_t wide[GC_PATH_MAX];

    if (gc_widen_path(path, wide) && !DeleteFileW(wide))
        RemoveDirectoryW(wide);
    errno = reason;
}
