/* Runs the harness on one input in a child process, and tells one failure from another. */
#ifndef FUZZ_ENGINE_SYMPTOM_H
#define FUZZ_ENGINE_SYMPTOM_H

#include "mutate/mutate.h"

/* In this process, on a copy of the exact size. Too much CPU time or memory is a finding. */
void fuzz_run(fuzz_view input);

/* 0 if the input passes. Inputs that fail in the same way and place give the same number. */
uint32_t fuzz_symptom(fuzz_view input);

#endif
