/**
 * Binder between processes, peer to peer over Unix sockets.
 *
 * <p><b>Calls.</b> A two-way call borrows a connection of its own, which one thread of the callee
 * serves. It carries the id of its call chain. If a thread of the callee is waiting in that chain,
 * the call is handed to that thread: a nested call comes back on the waiting thread, through any
 * number of processes. One-way calls, and the messages below, share one ordered connection for each
 * pair of processes. Its end means that the peer has died.
 *
 * <p><b>Objects.</b> An object is named by its owner's pid and a node id. The owner counts
 * references for each holder, and drops the object when all counts are zero. A holder that passes
 * an object on first <i>grants</i> the new holder a reference; it <i>releases</i> its own when its
 * proxy has been collected. The two messages are ordered, so the counts are never all zero while a
 * reference is on its way, although one may be negative for a moment.
 *
 * <p><b>Identity.</b> The caller's pid comes from the socket, and its uid from zygote's table.
 */
@NullMarked
package dev.morula.runtime.binder;

import org.jspecify.annotations.NullMarked;
