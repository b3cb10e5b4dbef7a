/**
 * Where a start lands, and how activities leave their tasks. {@link
 * dev.morula.server.windows.start.StartGate} resolves an intent and checks its sender, on the
 * sender's thread. The rest belongs to the loop, and only edits the tree.
 */
@NullMarked
package dev.morula.server.windows.start;

import org.jspecify.annotations.NullMarked;
