#include "conformance/levels/fields.h"

bool cf_lists_glyphs(const char *field)
{
    return strcmp(field, "$.glyphs") == 0;
}

const char *const *cf_identity_of_items(const char *field)
{
    static const char *const by_name[] = {"name", NULL};

    return cf_lists_glyphs(field) ? by_name : NULL;
}

bool cf_must_be_absent(const char *field, cf_skill skill, bool is_list)
{
    return skill == CF_WRITE || (is_list && cf_lists_glyphs(field));
}
