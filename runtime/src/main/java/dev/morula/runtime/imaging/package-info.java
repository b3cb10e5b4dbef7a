/**
 * {@code ImageReader}, {@code ImageWriter} and {@code HardwareBuffer}.
 *
 * <p>An image is an {@link dev.morula.runtime.imaging.ImageBuffer} in this process's memory. A
 * producer draws into a reader's Surface as into any other, and the reader converts each frame to
 * its own format. A producer that has that format already offers it to the {@link
 * dev.morula.runtime.imaging.ImageQueue}. A producer never waits: a reader that falls behind loses
 * its oldest images.
 */
@NullMarked
package dev.morula.runtime.imaging;

import org.jspecify.annotations.NullMarked;
