package dev.morula.bench;

import java.awt.image.BufferedImage;
import java.util.regex.Pattern;

/**
 * What became of one activity in the sweep.
 *
 * @param cause the step that failed and why; empty if none did
 * @param picture the screen after the activity's start
 */
record Outcome(String activity, Kind kind, String cause, BufferedImage picture) {
  enum Kind {
    /** It drew, and did so again after a rotation and after its process was killed. */
    DRAWN,
    CRASHED,
    /** It crashed on something that Morula does not support. */
    UNSUPPORTED,
    /** It did not start, finished by itself, or stayed blank. */
    NOT_DRAWN
  }

  private static final Pattern ABSENT =
      Pattern.compile(
          "android\\.opengl|gles_jni|EGL|android\\.hardware\\.[cC]amera|android\\.media\\.Media|android\\.webkit|WebView");

  /** Whether it failed for want of OpenGL, a camera, a media codec or WebView. */
  boolean needsWhatIsAbsent() {
    return kind != Kind.DRAWN && ABSENT.matcher(cause).find();
  }
}
