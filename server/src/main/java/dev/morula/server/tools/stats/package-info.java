/**
 * Accounting: what processes cost, as the host's kernel measures it, and for how long they were how
 * important. All of it counts from the start of system_server, and none of it is kept on disk.
 *
 * <p>Nothing is sampled on a timer, so an idle device stays idle. A process's CPU time is read when
 * its importance changes, when it is killed and for a dump; what it uses between the last of these
 * and an exit of its own is lost.
 */
@NullMarked
package dev.morula.server.tools.stats;

import org.jspecify.annotations.NullMarked;
