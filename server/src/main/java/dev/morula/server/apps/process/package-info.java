/**
 * App processes: starting them through zygote, and noticing when they end.
 *
 * <p>A {@link dev.morula.server.apps.process.ProcessRecord} is one life of one process. It is
 * starting until it attaches, then attached, then dead for good; a restart is a new record. At most
 * one live record has a given name and uid. Activities, providers and receivers ask {@link
 * dev.morula.server.apps.process.ProcessList} for a process, and hear as listeners when it can take
 * work and when it died. A kill makes the record dead at once, without waiting for the exit.
 *
 * <p>Every call into an app is one-way. If one cannot be delivered the process is killed, so that a
 * failure needs no handling apart from death. Everything here belongs to the loop.
 */
@NullMarked
package dev.morula.server.apps.process;

import org.jspecify.annotations.NullMarked;
