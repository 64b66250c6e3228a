/* ASCII85. It has no delimiters, so the declared size alone decides what is data. */
#ifndef GC_SFD_TEXT_ASCII85_H
#define GC_SFD_TEXT_ASCII85_H

#include "sfd/text/lines.h"

typedef struct sfd_sink {
    void (*take)(void *context, uint8_t byte);
    void *context;
} sfd_sink;

typedef struct sfd_ascii85 {
    sfd_count size;
    const sfd_sink *sink; /* or NULL */
    int64_t found;
    uint64_t group;
    uint32_t digits;
} sfd_ascii85;

/* Stops when there is enough, or before a character that cannot stand there. */
void sfd_decode_line(sfd_scanner *in, sfd_ascii85 *data);

/* Reads on from the next line. True if the data is all there, and ends where a line does. */
bool sfd_decode_lines(sfd_scanner *in, sfd_ascii85 *data);

#endif
