/* Knows a crash by what a language's runtime prints, since many of them then exit with 1. */
#ifndef CF_JUDGE_LAST_WORDS_H
#define CF_JUDGE_LAST_WORDS_H

#include "core/bytes.h"

typedef struct cf_last_words {
    const char *runtime; /* "Python"; NULL if the text shows no crash */
    gc_bytes line;       /* the one that names the error */
    bool is_certain;     /* no program prints these of an error that it has dealt with */
} cf_last_words;

cf_last_words cf_find_last_words(gc_bytes text);

/* The last line that is not blank, trimmed. */
gc_bytes cf_last_line(gc_bytes text);

#endif
