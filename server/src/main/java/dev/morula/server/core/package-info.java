/**
 * What every system service is built from: its life cycle, the loop that owns system state, the
 * caller's identity, and the shell's way in.
 *
 * <p>Tasks, processes, windows and the rest are plain objects that only the {@link
 * dev.morula.server.core.Loop} touches. A Binder facade reads the {@link
 * dev.morula.server.core.Caller} on the Binder thread and then posts to the loop. Code on the loop
 * never makes a two-way call into an app.
 */
@NullMarked
package dev.morula.server.core;

import org.jspecify.annotations.NullMarked;
