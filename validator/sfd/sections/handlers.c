/* Ties each keyword to the section that reads it. */

#include "sfd/sections/readers.h"

const sfd_handler sfd_handlers[] = {
#define KEY(name, scopes, flags, form, reader, argument, ...) {reader, argument},
#define VALUES(name, scopes, flags, form, ...) {NULL, 0},
#include "sfd/syntax/keywords.def"
#undef VALUES
#undef KEY
};
