/**
 * Broadcasts, from a sender to registered and manifest receivers.
 *
 * <p>A broadcast's receivers are fixed when it is sent. Each delivery then joins the queue of its
 * receiver's process, urgent ones first. A process handles one delivery at a time and processes do
 * not wait for each other, so a slow receiver holds up only its own app, and the ordered broadcasts
 * that it is part of: those join their next queue only when the last receiver has finished.
 *
 * <p>Every delivery ends: the receiver finishes, or its process dies, or it runs out of time and
 * its process is not responding. So every broadcast ends, and its sender gets the result.
 * Everything here belongs to the loop.
 */
@NullMarked
package dev.morula.server.apps.broadcast;

import org.jspecify.annotations.NullMarked;
