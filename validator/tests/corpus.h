/* The valid and invalid cases of one format. */
#ifndef GC_TESTS_CORPUS_H
#define GC_TESTS_CORPUS_H

#include "cases/cases.h"

typedef struct corpus {
    gc_arena arena;
    gc_cases cases;
    const char *format;
} corpus;

void load_corpus(corpus *loaded, const char *format);
void unload_corpus(corpus *loaded);

#endif
