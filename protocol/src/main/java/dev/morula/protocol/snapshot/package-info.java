/** Saved states of a device's folder, and the check that finds and mends damage in one. */
@NullMarked
package dev.morula.protocol.snapshot;

import org.jspecify.annotations.NullMarked;
