package dev.morula.runtime.art;

import dev.morula.runtime.link.StandsFor;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

@StandsFor("sun.misc.CompoundEnumeration")
@SuppressWarnings("JdkObsolete") // ClassLoader's API asks for one.
public final class CompoundEnumeration<E> implements Enumeration<E> {
  private final Queue<E> elements = new ArrayDeque<>();

  public CompoundEnumeration(@Nullable Enumeration<E>[] parts) {
    for (Enumeration<E> part : parts) {
      if (part != null) {
        elements.addAll(Collections.list(part));
      }
    }
  }

  @Override
  public boolean hasMoreElements() {
    return !elements.isEmpty();
  }

  @Override
  public E nextElement() {
    return elements.remove();
  }
}
