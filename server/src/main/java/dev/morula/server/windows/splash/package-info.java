/**
 * Splash screens: what is on the screen between the start of an app and its first frame.
 *
 * <p>Drawing one takes processor time from the launch, so it is shown only if the launch takes a
 * while. An app that has asked to animate the exit is handed the view in either case.
 */
@NullMarked
package dev.morula.server.windows.splash;

import org.jspecify.annotations.NullMarked;
