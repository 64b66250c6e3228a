/* Bitmap strikes. Spec: "Bitmap Fonts". */
#ifndef GC_SFD_SECTIONS_STRIKES_H
#define GC_SFD_SECTIONS_STRIKES_H

#include "sfd/sections/reader.h"

/* The state of each block that holds the strike's bitmaps: in an .sfdir, there is one a file. */
typedef struct sfd_strike_state {
    int32_t depth;            /* 0 if it is not to be trusted */
    uint32_t misfits;         /* bitmaps in a row with bad data */
    gtfcheck_severity hidden; /* in the data, once the depth has been blamed */
} sfd_strike_state;

/* A grey pixel of that depth, from 0 to 255. */
static inline uint8_t sfd_ink_level(uint8_t pixel, int32_t depth)
{
    const uint32_t full = (1U << depth) - 1;

    return (uint8_t)(pixel < full ? pixel * 255U / full : 255);
}

/* Reads from just after BitmapFont to the end marker. */
void sfd_read_strike_into(const sfd_reader *r, sfd_strike_state *state);

#endif
