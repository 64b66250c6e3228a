/* What joins a harness to whatever drives it: libFuzzer, AFL++ or the replay tool. */
#ifndef FUZZ_ENGINE_HARNESS_H
#define FUZZ_ENGINE_HARNESS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A line with this prefix gives a finding's cause, and so decides which findings are the same. */
#define FUZZ_CAUSE_PREFIX "finding: "

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Prints the cause, then the details, and aborts. */
_Noreturn void fuzz_fail(const char *cause, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

#define FUZZ_REQUIRE(condition, cause, ...) ((condition) ? (void)0 : fuzz_fail(cause, __VA_ARGS__))

uint32_t fuzz_hash(const uint8_t *data, size_t size);

/* Set by the replay tool. Under an engine, each input gets only some of the costly checks. */
extern bool fuzz_thorough;

#endif
