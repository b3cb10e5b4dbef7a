package dev.morula.runtime.graphics;

import android.graphics.drawable.RippleDrawable;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;

/**
 * Ripples are plain circles, as before Android 12. The sparkling ones are a shader that Skia
 * interprets on the CPU, at a tenth of a second for each frame of a list's row.
 */
@Serves(RippleDrawable.class)
public final class RippleDrawableNatives {
  private RippleDrawableNatives() {}

  public static void updateLocalState(RippleDrawable ripple) {
    mRippleStyle(mState(ripple), RippleDrawable.STYLE_SOLID);
    update(ripple);
  }

  @Hidden(value = RippleDrawable.class, member = "updateLocalState")
  private static native void update(RippleDrawable ripple);

  @Hidden(RippleDrawable.class)
  private static native Object mState(RippleDrawable ripple);

  @Hidden(name = "android.graphics.drawable.RippleDrawable$RippleState")
  private static native void mRippleStyle(Object state, int style);
}
