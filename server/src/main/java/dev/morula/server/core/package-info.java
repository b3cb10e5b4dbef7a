/**
 * What every system service is built from: its life cycle, the loop that owns system state, the
 * caller's identity, and the shell's way in.
 *
 * <p>Tasks, processes, windows and the rest are plain objects that only the {@link
 * dev.morula.server.core.Loop} touches. A Binder facade reads the {@link
 * dev.morula.server.core.Caller} on the Binder thread and then posts to the loop. The loop never
 * waits, for the disk, for init or for an app: a {@link dev.morula.server.core.Worker} does that
 * for it. A break of these rules is one of the {@link dev.morula.server.core.Faults}.
 *
 * <p>State that is not the loop's is immutable, or is marked {@code GuardedBy} its lock.
 */
@NullMarked
package dev.morula.server.core;

import org.jspecify.annotations.NullMarked;
