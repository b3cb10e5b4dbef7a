package dev.morula.runtime.art;

import dev.morula.runtime.link.StandsFor;
import java.lang.ref.Cleaner;

@StandsFor("sun.misc.Cleaner")
public final class NativeCleaner {
  private static final Cleaner CLEANER = Cleaner.create();

  private final Cleaner.Cleanable cleanable;

  private NativeCleaner(Cleaner.Cleanable cleanable) {
    this.cleanable = cleanable;
  }

  public static NativeCleaner create(Object referent, Runnable action) {
    return new NativeCleaner(CLEANER.register(referent, action));
  }

  public void clean() {
    cleanable.clean();
  }
}
