/* The reference adapter's answer to "encode". */
#ifndef CF_ADAPTERS_ENCODE_H
#define CF_ADAPTERS_ENCODE_H

#include <stdio.h>

#include "host/problem.h"

/* Prints the GTF or FON that has the model in a JSON text. The path is for messages. */
bool encode_model(FILE *out, const char *path, gc_bytes text, gc_problem *problem);

#endif
