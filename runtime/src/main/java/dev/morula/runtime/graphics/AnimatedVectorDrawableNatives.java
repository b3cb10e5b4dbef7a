package dev.morula.runtime.graphics;

import android.graphics.drawable.AnimatedVectorDrawable;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;

/** The host's render thread has no vsync, so vector animations run on the UI thread. */
@Serves(value = AnimatedVectorDrawable.class, bound = true)
public final class AnimatedVectorDrawableNatives {
  private AnimatedVectorDrawableNatives() {}

  public static void ensureAnimatorSet(AnimatedVectorDrawable drawable) {
    drawable.forceAnimationOnUI();
    prepare(drawable);
  }

  @Hidden(value = AnimatedVectorDrawable.class, member = "ensureAnimatorSet")
  private static native void prepare(AnimatedVectorDrawable drawable);
}
