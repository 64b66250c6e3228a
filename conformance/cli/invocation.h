/* The program's name as it was typed. */
#ifndef CF_CLI_INVOCATION_H
#define CF_CLI_INVOCATION_H

void cf_set_invocation(const char *name);
const char *cf_invocation(void);

#endif
