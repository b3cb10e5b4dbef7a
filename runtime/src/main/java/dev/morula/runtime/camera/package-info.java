/**
 * The two cameras, behind Camera2 and the old {@code android.hardware.Camera}.
 *
 * <p>Frames are made in the app's own process. system_server only says who may have a camera,
 * through {@link dev.morula.runtime.camera.CameraCalls}, and keeps the {@link
 * dev.morula.runtime.camera.SceneFile}. An open camera is a {@code Sensor}, which draws the {@code
 * Scene} for each {@code Output} and keeps the result for as long as nothing changes.
 *
 * <p>The scene is upright on the display, however that is turned. A sensor lies on its side, as a
 * phone's does. A frame carries no transform, so one for a preview is queued already turned.
 */
@NullMarked
package dev.morula.runtime.camera;

import org.jspecify.annotations.NullMarked;
