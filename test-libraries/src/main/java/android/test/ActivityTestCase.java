package android.test;

import android.app.Activity;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** The base of the tests of one activity. */
public abstract class ActivityTestCase extends InstrumentationTestCase {
  private @Nullable Activity activity;

  protected @Nullable Activity getActivity() {
    return activity;
  }

  protected void setActivity(@Nullable Activity activity) {
    this.activity = activity;
  }

  /**
   * Clears the fields that subclasses of {@code base} declare, so that a suite keeps no activity.
   */
  protected void scrubClass(Class<?> base) throws IllegalAccessException {
    for (Field field : getClass().getDeclaredFields()) {
      if (base.isAssignableFrom(field.getDeclaringClass())
          && !field.getType().isPrimitive()
          && (field.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0) {
        field.setAccessible(true);
        field.set(this, null);
      }
    }
  }
}
