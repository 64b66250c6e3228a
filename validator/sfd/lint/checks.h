/* The rules of the build group: one function for each file of this folder, and named after it. */
#ifndef GC_SFD_LINT_CHECKS_H
#define GC_SFD_LINT_CHECKS_H

#include "sfd/lint/linter.h"

void sfd_build_header(const sfd_linter *b);
void sfd_build_private(const sfd_linter *b);
void sfd_build_glyphs(const sfd_linter *b);
void sfd_build_blanks(const sfd_linter *b);
void sfd_build_codes(const sfd_linter *b);
void sfd_build_contours(const sfd_linter *b);
void sfd_build_references(const sfd_linter *b);
void sfd_build_hints(const sfd_linter *b);
void sfd_build_lookups(const sfd_linter *b);
void sfd_build_classes(const sfd_linter *b);
void sfd_build_substitutions(const sfd_linter *b);
void sfd_build_kerns(const sfd_linter *b);
void sfd_build_anchors(const sfd_linter *b);
void sfd_build_letters(const sfd_linter *b);

#endif
