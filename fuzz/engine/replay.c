/* A harness without an engine: it repeats, sorts and shrinks findings, and builds with any
 * compiler. */
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "harness.h"
#include "shrink.h"
#include "symptom.h"

static const char usage[] =
    "Usage: %s FILE...                  run each file, and stop at a finding\n"
    "       %s --sort FILE...           print each file after a number for how it fails, or 0\n"
    "       %s --shrink SECONDS IN OUT  write a smaller file that fails in the same way\n";

static _Noreturn void fail_on(const char *path)
{
    (void)fprintf(stderr, "%s: %s\n", path, strerror(errno));
    exit(2);
}

static fuzz_mutation read_input(const char *path)
{
    FILE *const file = fopen(path, "rb");
    fuzz_mutation input = {0};

    if (!file)
        fail_on(path);
    while (input.size == input.capacity) {
        input.capacity = 2 * input.capacity + BUFSIZ;
        uint8_t *const grown = realloc(input.data, input.capacity);
        if (!grown)
            fail_on(path);
        input.data = grown;
        input.size += fread(grown + input.size, 1, input.capacity - input.size, file);
    }
    if (ferror(file) || fclose(file) != 0)
        fail_on(path);
    return input;
}

static void run_files(char **paths, bool sort)
{
    for (; *paths; paths++) {
        const fuzz_mutation input = read_input(*paths);
        const fuzz_view view = {input.data, input.size};
        if (sort)
            printf("%" PRIu32 " %s\n", fuzz_symptom(view), *paths);
        else
            fuzz_run(view);
        free(input.data);
    }
}

static int shrink_file(double seconds, const char *from, const char *to)
{
    fuzz_mutation input = read_input(from);
    const bool fails = fuzz_shrink(&input, seconds);

    if (fails) {
        FILE *const file = fopen(to, "wb");
        if (!file || fwrite(input.data, 1, input.size, file) != input.size || fclose(file) != 0)
            fail_on(to);
    } else {
        (void)fprintf(stderr, "%s: does not fail, so there is nothing to shrink\n", from);
    }
    free(input.data);
    return fails ? 0 : 2;
}

int main(int argc, char **argv)
{
    fuzz_thorough = true;
    if (argc == 5 && strcmp(argv[1], "--shrink") == 0)
        return shrink_file(strtod(argv[2], NULL), argv[3], argv[4]);
    if (argc < 2 || (argv[1][0] == '-' && strcmp(argv[1], "--sort") != 0)) {
        (void)fprintf(stderr, usage, argv[0], argv[0], argv[0]);
        return 2;
    }
    const bool sort = argv[1][0] == '-';
    run_files(argv + 1 + sort, sort);
    return 0;
}
