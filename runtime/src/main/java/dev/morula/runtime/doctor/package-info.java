/**
 * {@code morula doctor}: what an APK's code calls that the device lacks. It runs on the image's
 * class path, with no device, and reads the linked framework itself, so it cannot fall behind what
 * is served. It follows a call only a few steps into the framework, and cannot tell whether the
 * call is ever made.
 */
@NullMarked
package dev.morula.runtime.doctor;

import org.jspecify.annotations.NullMarked;
