/**
 * The client side of SurfaceFlinger: layers, transactions, buffers and vsync.
 *
 * <p>A layer is a number, made unique by its creator's pid. A transaction is a list of {@link
 * dev.morula.runtime.surface.LayerChange}s. A layer's content is one {@link
 * dev.morula.runtime.surface.FrameBuffer} of a few slots in shared memory, which is sent to
 * SurfaceFlinger when its size or format changes; a frame itself costs no call. A Surface that is
 * sent to another process draws into memory of that one's, which its owner passes on.
 */
@NullMarked
package dev.morula.runtime.surface;

import org.jspecify.annotations.NullMarked;
