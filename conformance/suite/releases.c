#include "conformance/suite/releases.h"

/* Each release adds a row, from "suite" in the manifest of its export. */
static const cf_release releases[] = {
    {"sha256:1f195a8101fa780e520d8243e5cab92c77640b63cd6e591307c09a2a528deec3",
     {162, 158, 89, 89, 76, 23, 464, 490, 104}},
    {"sha256:f7b6526a64b9d02faf1e9f4553fbb5fd917b05e4a9112863f73f57e2920fb708",
     {164, 161, 89, 106, 90, 24, 720, 567, 104}},
    {"sha256:69100213162b75a237dff4dbc731f332acf218dda849fb46457b462a53b5c89a",
     {164, 161, 89, 106, 90, 24, 874, 577, 130, 337, 874, 94, 49, 850}},
};

const cf_release *cf_find_release(const char *digest)
{
    for (size_t i = 0; i < GC_COUNT(releases); i++)
        if (strcmp(releases[i].digest, digest) == 0)
            return &releases[i];
    return NULL;
}
