#include "policy/pattern.h"

#include "core/bytes.h"
#include "host/wildcard.h"

enum {
    PART_MAX = 1024
};

static const char *skip_separators(const char *at)
{
    while (at[0] == '/' || (at[0] == '.' && (at[1] == '/' || at[1] == '\0')))
        at++;
    return at;
}

static const char *next_part(const char *at)
{
    return skip_separators(at + strcspn(at, "/"));
}

static bool fold_part(char folded[PART_MAX], const char *part)
{
    const size_t size = strcspn(part, "/");
    if (size >= PART_MAX)
        return false;
    for (size_t i = 0; i < size; i++)
        folded[i] = (char)gc_lower((uint8_t)part[i]);
    folded[size] = '\0';
    return true;
}

/* Variable fonts have names such as "Sans[wght].sfd", so a name also matches its own spelling. */
static bool part_matches(const char *pattern, const char *path)
{
    char wanted[PART_MAX];
    char name[PART_MAX];
    return fold_part(wanted, pattern) && fold_part(name, path) &&
           (strcmp(wanted, name) == 0 || gc_wildcard_matches(wanted, name));
}

bool gc_is_anchored(const char *pattern)
{
    const char *const slash = strchr(pattern, '/');
    return slash && (slash[1] != '\0' || slash == pattern);
}

bool gc_path_matches(const char *pattern, const char *path)
{
    const bool is_anchored = gc_is_anchored(pattern);

    pattern = skip_separators(pattern);
    path = skip_separators(path);
    /* After a mismatch only the latest "**" takes in one more folder, which keeps this quadratic.
     */
    const char *retry_pattern = is_anchored ? NULL : pattern;
    const char *retry_path = path;
    while (*pattern) {
        if (strcspn(pattern, "/") == 2 && strncmp(pattern, "**", 2) == 0) {
            retry_pattern = pattern = next_part(pattern);
            retry_path = path;
        } else if (*path && part_matches(pattern, path)) {
            pattern = next_part(pattern);
            path = next_part(path);
        } else if (retry_pattern && *retry_path) {
            pattern = retry_pattern;
            retry_path = path = next_part(retry_path);
        } else {
            return false;
        }
    }
    return true;
}
