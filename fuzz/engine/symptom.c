#include "symptom.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "harness.h"

enum {
    STANDARD_SECONDS = 5,
    MEMORY_KIB = 2 << 20,
    FRAMES_COMPARED = 3
};

static void report_hang(int signal_number)
{
    static const char message[] = FUZZ_CAUSE_PREFIX "hangs\n";
    (void)signal_number;
    (void)!write(STDERR_FILENO, message, sizeof message - 1);
    abort();
}

/* CPU time, since on a busy machine the clock would make hangs of harmless inputs. */
static void limit_time(long seconds)
{
    const struct itimerval timer = {.it_value.tv_sec = seconds};
    (void)signal(SIGPROF, report_hang);
    (void)setitimer(ITIMER_PROF, &timer, NULL);
}

void fuzz_run(fuzz_view input)
{
    const char *const seconds = getenv("FUZZ_TIMEOUT");
    uint8_t *const copy = malloc(input.size > 0 ? input.size : 1);
    struct rusage usage;

    FUZZ_REQUIRE(copy, "the harness is out of memory", "%zu bytes", input.size);
    memcpy(copy, input.data, input.size);
    limit_time(seconds ? strtol(seconds, NULL, 10) : STANDARD_SECONDS);
    /* Empty input points past the end of its block, so that reading a byte is caught. */
    LLVMFuzzerTestOneInput(copy + (input.size == 0), input.size);
    limit_time(0);
    free(copy);
    if (getrusage(RUSAGE_SELF, &usage) != 0)
        return;
#ifdef __APPLE__
    usage.ru_maxrss /= 1024; /* it counts bytes */
#endif
    FUZZ_REQUIRE(usage.ru_maxrss <= MEMORY_KIB, "uses too much memory", "%ld KiB", usage.ru_maxrss);
}

static uint32_t add_text(uint32_t hash, const char *text, size_t length)
{
    return hash * 31 + fuzz_hash((const uint8_t *)text, length);
}

/* Our own line says it all. Of a sanitizer's report, the kind and the top frames count. */
static uint32_t hash_report(FILE *report)
{
    uint32_t cause = 0, kind = 0, place = 0, frames = 0;
    char *line = NULL;
    size_t capacity = 0;

    while (getline(&line, &capacity, report) >= 0) {
        const char *const summary =
            strncmp(line, "SUMMARY: ", 9) == 0 ? strchr(line + 9, ' ') : NULL;
        const char *const module = strncmp(line, "    #", 5) == 0 ? strchr(line, '(') : NULL;

        if (cause == 0 && strncmp(line, FUZZ_CAUSE_PREFIX, strlen(FUZZ_CAUSE_PREFIX)) == 0)
            cause = add_text(0, line, strlen(line));
        else if (cause == 0 && strstr(line, "Sanitizer: stack-overflow"))
            cause = 1; /* its top frame is a matter of chance */
        else if (module && frames++ < FRAMES_COMPARED)
            place = add_text(place, module, strlen(module));
        else if (summary)
            kind = add_text(0, summary, strcspn(summary, "(0123456789"));
    }
    free(line);
    return cause != 0 ? cause : kind ^ place;
}

static _Noreturn void give_up(const char *what)
{
    perror(what);
    exit(2);
}

uint32_t fuzz_symptom(fuzz_view input)
{
    int ends[2], status;

    (void)fflush(NULL);
    if (pipe(ends) != 0)
        give_up("pipe");
    const pid_t child = fork();
    if (child < 0)
        give_up("fork");
    if (child == 0) {
        dup2(ends[1], STDOUT_FILENO);
        dup2(ends[1], STDERR_FILENO);
        fuzz_run(input);
        exit(0); /* not _exit: leaks are looked for on the way out */
    }
    close(ends[1]);
    FILE *const report = fdopen(ends[0], "r");
    if (!report)
        give_up("fdopen");
    const uint32_t hash = hash_report(report);
    (void)fclose(report);
    if (waitpid(child, &status, 0) < 0)
        give_up("waitpid");
    return status == 0 ? 0 : hash << 1 | 1;
}
