#include <criterion/criterion.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/input.h"
#include "host/path.h"
#include "host/save.h"

enum {
    LARGE = 1 << 20
};

static char folder[] = "/tmp/gtfcheck-test-XXXXXX";
static char path[sizeof folder + sizeof "/f"];
static gc_problem problem;

static void make_folder(void)
{
    cr_assert_not_null(mkdtemp(folder));
    (void)snprintf(path, sizeof path, "%s/f", folder);
}

/* This fails if a test has left a draft behind. */
static void remove_folder(void)
{
    unlink(path);
    cr_expect_eq(rmdir(folder), 0);
}

TestSuite(files, .init = make_folder, .fini = remove_folder);

typedef struct meddling {
    off_t new_size; /* or -1 to leave the file alone */
    size_t bytes_read;
} meddling;

static void resize_and_read(void *context, gc_bytes contents)
{
    volatile meddling *const m = context;
    if (m->new_size >= 0)
        cr_assert_eq(truncate(path, m->new_size), 0);
    for (size_t i = 0; i < contents.size; i++)
        m->bytes_read += contents.data[i] == 0;
}

static bool borrow_large(meddling *m, uint64_t limit)
{
    gc_limits limits = gc_standard_limits();
    limits.value[GTFCHECK_LIMIT_INPUT_BYTES] = limit;
    cr_assert_eq(close(creat(path, 0600)), 0);
    cr_assert_eq(truncate(path, LARGE), 0);
    return gc_borrow_file(path, &limits, resize_and_read, m, &problem);
}

Test(files, a_file_that_changes_size_is_refused_and_the_next_is_read)
{
    /* The third loses no whole page, so it raises no signal. */
    static const off_t sizes[] = {0, LARGE / 2, LARGE - 1, LARGE + 1};
    for (size_t i = 0; i < GC_COUNT(sizes); i++) {
        cr_expect_not(borrow_large(&(meddling){sizes[i], 0}, LARGE));
        cr_expect_not_null(strstr(problem.text, "changed while it was read"), "%s", problem.text);
    }
    meddling none = {-1, 0};
    cr_expect(borrow_large(&none, LARGE));
    cr_expect_eq(none.bytes_read, LARGE);
}

Test(files, a_file_over_the_limit_is_not_read)
{
    meddling none = {-1, 0};
    cr_expect_not(borrow_large(&none, LARGE - 1));
    cr_expect_eq(none.bytes_read, 0);
    cr_expect_str_eq(problem.limit, "input-bytes");
}

static bool write_and_fail(FILE *out, const void *context)
{
    fputs(context, out);
    return false;
}

static void expect_contents(const char *expected)
{
    gc_buffer contents;
    cr_assert(gc_read_file(&contents, path, NULL, &problem));
    cr_expect(gc_is(gc_buffer_bytes(&contents), expected));
    free(contents.data);
}

Test(files, a_failed_save_changes_nothing)
{
    cr_expect_not(gc_save_stream(path, write_and_fail, "new", &problem));
    cr_expect_neq(access(path, F_OK), 0);
    cr_assert(gc_save_bytes(path, gc_bytes_of("old"), &problem));
    cr_expect_not(gc_save_stream(path, write_and_fail, "new", &problem));
    expect_contents("old");
}

Test(files, a_save_keeps_links_and_permissions)
{
    char link[sizeof path + 1];
    struct stat status;

    (void)snprintf(link, sizeof link, "%s2", path);
    cr_assert(gc_save_bytes(path, gc_bytes_of("old"), &problem));
    cr_assert(chmod(path, 0640) == 0 && symlink("f", link) == 0);
    cr_expect(gc_save_bytes(link, gc_bytes_of("new"), &problem));
    expect_contents("new");
    cr_expect(stat(path, &status) == 0 && (status.st_mode & 0777) == 0640);
    unlink(link);
}

static void start_with_input(const char *text)
{
    cr_assert(gc_save_bytes(path, gc_bytes_of(text), &problem));
    expect_contents(text);
}

Test(files, an_input_is_replaced_only_on_purpose_and_on_commit)
{
    gc_replacements set = {0};
    struct stat status;

    start_with_input("old");
    cr_assert_eq(chmod(path, 0640), 0);
    cr_expect_not(gc_save_bytes(path, gc_bytes_of("new"), &problem));
    cr_assert(gc_prepare_bytes(&set, path, gc_bytes_of("new"), &problem));
    gc_discard_replacements(&set);
    expect_contents("old");

    cr_assert(gc_prepare_bytes(&set, path, gc_bytes_of("new"), &problem));
    expect_contents("old");
    cr_expect(gc_commit_replacements(&set, &problem));
    expect_contents("new");
    cr_expect(stat(path, &status) == 0 && (status.st_mode & 0777) == 0640);
}

Test(files, one_changed_input_stops_every_replacement)
{
    char other[sizeof path + 1];
    gc_replacements set = {0};
    gc_buffer contents;

    (void)snprintf(other, sizeof other, "%s2", path);
    cr_assert(gc_save_bytes(other, gc_bytes_of("other"), &problem));
    cr_expect_not(gc_prepare_bytes(&set, other, gc_bytes_of("never read"), &problem));
    cr_assert(gc_read_file(&contents, other, NULL, &problem));
    free(contents.data);
    start_with_input("old");

    cr_assert(gc_prepare_bytes(&set, other, gc_bytes_of("new"), &problem));
    cr_assert(gc_prepare_bytes(&set, path, gc_bytes_of("new"), &problem));
    cr_assert_eq(truncate(other, 1), 0);
    cr_expect_not(gc_commit_replacements(&set, &problem));
    cr_expect_not_null(strstr(problem.text, "f2: it has changed since"), "%s", problem.text);
    cr_expect_not(gc_prepare_bytes(&set, other, gc_bytes_of("new"), &problem));
    expect_contents("old");
    unlink(other);
}

Test(files, a_failed_draft_is_never_committed)
{
    gc_replacements set = {0};

    start_with_input("old");
    cr_expect_not(gc_prepare_stream(&set, path, write_and_fail, "new", &problem));
    cr_expect_not(gc_commit_replacements(&set, &problem));
    expect_contents("old");
}

static void expect_relative_paths(void *arena)
{
    cr_expect_str_eq(gc_relative_path(arena, "/a", "/a/b/c"), "b/c");
    cr_expect_str_eq(gc_relative_path(arena, "/", "/a"), "a");
    cr_expect_str_eq(gc_relative_path(arena, "/a/b/c", "/a/bc"), "../../bc");
    cr_expect_str_eq(gc_relative_path(arena, "/a", "/a"), ".");
    cr_expect_str_eq(gc_folder_of(arena, "/a"), "/");
    cr_expect_str_eq(gc_folder_of(arena, "a"), ".");
}

Test(paths, arithmetic)
{
    gc_arena arena;
    gc_arena_init(&arena, NULL, NULL);
    cr_expect_eq(gc_arena_run(&arena, expect_relative_paths, &arena), GTFCHECK_OK);
    gc_arena_free(&arena);
    cr_expect(gc_is_within("/a/b", "/a") && gc_is_within("/a", "/a") && gc_is_within("/a", "/"));
    cr_expect_not(gc_is_within("/ab", "/a"));
}
