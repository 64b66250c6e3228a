/* Any bytes must come back from disassembling and assembling. */
#ifndef FUZZ_CHECKS_ASSEMBLY_H
#define FUZZ_CHECKS_ASSEMBLY_H

#include "fuzz/checks/subject.h"

void fuzz_check_disassembly(gc_bytes input, gtfcheck_format format);

#endif
