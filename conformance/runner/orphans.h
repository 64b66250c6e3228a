/*
 * Ends the descendants that slipped out of an adapter's process group, as a daemon does. Only
 * Linux offers a way; elsewhere these do nothing.
 */
#ifndef CF_RUNNER_ORPHANS_H
#define CF_RUNNER_ORPHANS_H

/* Makes this process the parent of each descendant whose own parent ends. */
void cf_adopt_orphans(void);

/* Kills and reaps every child of this process, and those that it adopts meanwhile. */
void cf_kill_orphans(void);

#endif
