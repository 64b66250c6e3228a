/* The adapter's side of gtfconform's --serve. */
#ifndef CF_ADAPTERS_SERVE_H
#define CF_ADAPTERS_SERVE_H

#include <stdbool.h>
#include <stdio.h>

/* Prints the output of one call, and gives its exit status. */
typedef int answerer(FILE *out, int count, char **words);

/*
 * Answers each line once, until the input ends. A line that is too long, or has too many words, is
 * a call without words. False when memory runs out.
 */
bool serve(FILE *in, FILE *out, answerer *answer);

#endif
