/* What the commands need of their process; posix/ and windows/ each have a process.c. */
#ifndef GC_HOST_PROCESS_H
#define GC_HOST_PROCESS_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* Makes the standard streams carry bytes as they are, and a failed write an error. */
void gc_prepare_process(void);

uint32_t gc_process_id(void);

/* Those that this process may use. */
size_t gc_count_cores(void);

/* An interrupt waits until the same thread has released each hold. */
void gc_hold_interrupts(void);
void gc_release_interrupts(void);

bool gc_is_terminal(FILE *stream);

/* Whether it is a terminal that acts on escape sequences. */
bool gc_obeys_escapes(FILE *stream);

/* Of the last failure on this thread: its words, and whether the reader of a pipe had gone. */
void gc_describe_errno(char *text, size_t size);
bool gc_is_broken_pipe(void);

#endif
