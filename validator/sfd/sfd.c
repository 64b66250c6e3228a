/* The SFD decoder's entry, for a font in one file. parser.h says how the parts fit. */
#include "sfd/sfd.h"

#include "sfd/crossrefs.h"
#include "sfd/files.h"
#include "sfd/fonts.h"
#include "sfd/symbols.h"

/* A list that grows is copied each time, so each starts at the size that a usual font needs. */
static void reserve_lists(sfd_parser *p)
{
    enum {
        USUAL_GLYPH_BYTES = 512
    };
    uint64_t size = 0;

    for (uint32_t i = 0; i < p->job->diagnostics.sources.count; i++)
        size += p->job->diagnostics.sources.items[i].bytes.size;
    const uint64_t glyphs = size / USUAL_GLYPH_BYTES;
    GC_RESERVE(p->arena, p->face.glyphs, glyphs);
    GC_RESERVE(p->arena, p->face.links, glyphs);
    sfd_init_symbols(p, glyphs);
}

sfd_parser *sfd_new_parser(gc_job *job)
{
    sfd_parser *const p = gc_allocate(&job->arena, 1, sizeof *p);

    p->job = job;
    p->arena = &job->arena;
    p->model = job->font;
    p->drawing.glyph = SFD_NONE;
    p->sightings = gc_allocate(p->arena, sfd_keyword_count, sizeof *p->sightings);
    sfd_index_keywords(&p->keywords);
    reserve_lists(p);
    sfd_begin_face(p);
    return p;
}

void sfd_decode(gc_job *job)
{
    sfd_parser *const p = sfd_new_parser(job);

    sfd_open_file(p, 0, SFD_WHOLE_FONT);
    if (!sfd_read_signature(p))
        return;
    sfd_read_font(p, "EndSplineFont", true);
    sfd_close_file(p);
    if (p->masters.faces_read == 0)
        sfd_end_face(p);
}
