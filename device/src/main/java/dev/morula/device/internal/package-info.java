/**
 * How {@link dev.morula.device.Device} gets an image, starts init from it, and talks to it. Not
 * API.
 *
 * <p>A device is always another process, started from the image's own jars, so it does not depend
 * on the class path or the life of the JVM that asked for it.
 */
@NullMarked
package dev.morula.device.internal;

import org.jspecify.annotations.NullMarked;
