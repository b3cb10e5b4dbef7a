/**
 * EGL and OpenGL ES, on the host's Mesa, which is loaded when an app first asks for a display.
 *
 * <p>Native code calls Mesa's GL functions directly. Java's methods get their bodies from the
 * linker, and {@link dev.morula.runtime.gl.GlesFunction} and {@link
 * dev.morula.runtime.gl.EglFunction} work out from each one's signature what C wants.
 *
 * <p>Mesa has no windows here. {@link dev.morula.runtime.gl.Egl} adds them for both languages: a
 * window surface is a pbuffer, whose pixels are copied to the Surface's queue at each swap. That
 * copy, and the one of a SurfaceTexture's frame the other way, are made in a context of our own, so
 * the app's state is never touched.
 *
 * <p>Native code may call from a thread that Java sees anew at each call, so what belongs to a
 * thread, such as the current context and the last error, is kept by the driver alone.
 */
@NullMarked
package dev.morula.runtime.gl;

import org.jspecify.annotations.NullMarked;
