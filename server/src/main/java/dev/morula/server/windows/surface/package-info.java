/**
 * SurfaceFlinger: the tree of layers, and its composition.
 *
 * <p>Apps draw into shared memory, and nothing here runs for a frame. Layers are composed only when
 * somebody looks. The tree has a lock of its own, so that an app's transaction never waits for the
 * loop.
 */
@NullMarked
package dev.morula.server.windows.surface;

import org.jspecify.annotations.NullMarked;
