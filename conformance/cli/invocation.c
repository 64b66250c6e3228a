#include "conformance/cli/invocation.h"

static const char *invocation = "gtfconform";

void cf_set_invocation(const char *name)
{
    invocation = name;
}

const char *cf_invocation(void)
{
    return invocation;
}
