/* The rules of the build group: one function for each file of this folder, and named after it. */
#ifndef GC_SFD_LINT_CHECKS_H
#define GC_SFD_LINT_CHECKS_H

#include "sfd/lint/linter.h"

void sfd_lint_header(const sfd_linter *b);
void sfd_lint_private(const sfd_linter *b);
void sfd_lint_glyphs(const sfd_linter *b);
void sfd_lint_blanks(const sfd_linter *b);
void sfd_lint_codes(const sfd_linter *b);
void sfd_lint_contours(const sfd_linter *b);
void sfd_lint_references(const sfd_linter *b);
void sfd_lint_hints(const sfd_linter *b);
void sfd_lint_lookups(const sfd_linter *b);
void sfd_lint_classes(const sfd_linter *b);
void sfd_lint_substitutions(const sfd_linter *b);
void sfd_lint_kerns(const sfd_linter *b);
void sfd_lint_anchors(const sfd_linter *b);
void sfd_lint_marks(const sfd_linter *b);
void sfd_lint_metrics(const sfd_linter *b);
void sfd_lint_widths(const sfd_linter *b);
void sfd_lint_names(const sfd_linter *b);
void sfd_lint_scripts(const sfd_linter *b);
void sfd_lint_matched_points(const sfd_linter *b);
void sfd_lint_table_sizes(const sfd_linter *b);
void sfd_lint_subtable_sizes(const sfd_linter *b);

#endif
