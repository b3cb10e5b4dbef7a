/**
 * The client side of SurfaceFlinger: layers, transactions, buffers and vsync.
 *
 * <p>A layer is a number, made unique by its creator's pid. A transaction is a list of {@link
 * dev.morula.runtime.surface.LayerChange}s. A layer's content is one {@link
 * dev.morula.runtime.surface.FrameBuffer} in shared memory, which is sent to SurfaceFlinger when
 * its size changes; a frame itself costs no call.
 */
@NullMarked
package dev.morula.runtime.surface;

import org.jspecify.annotations.NullMarked;
