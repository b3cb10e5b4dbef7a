package dev.morula.runtime.sys;

import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.function.ToLongFunction;

/** The field in which a framework object keeps its native half. */
public record NativeField<O, T>(
    Class<T> type, ToLongFunction<O> getter, ObjLongConsumer<O> setter) {
  public void attach(O owner, T half) {
    setter.accept(owner, Handles.add(half));
  }

  /** Throws as Android does once the owner is released. */
  public T of(O owner) {
    return find(owner).orElseThrow(IllegalStateException::new);
  }

  public synchronized Optional<T> find(O owner) {
    long handle = getter.applyAsLong(owner);
    return handle == 0 ? Optional.empty() : Optional.of(Handles.get(handle, type));
  }

  /** Returns the half, unless it has been taken before. */
  public synchronized Optional<T> detach(O owner) {
    Optional<T> half = find(owner);
    if (half.isPresent()) {
      Handles.free(getter.applyAsLong(owner));
      setter.accept(owner, 0);
    }
    return half;
  }
}
