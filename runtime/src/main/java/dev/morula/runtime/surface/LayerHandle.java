package dev.morula.runtime.surface;

import dev.morula.runtime.sys.Handles;
import dev.morula.runtime.sys.ThisProcess;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * What stands behind a {@link SurfaceControl}. Its copies in the creating process share a count.
 */
record LayerHandle(long id, @Nullable AtomicInteger copies) implements Handles.Owner {
  private static final AtomicInteger CREATED = new AtomicInteger();

  static LayerHandle create(long parent, int flags) {
    long id = (long) ThisProcess.pid() << 32 | CREATED.incrementAndGet();
    SurfaceComposer.apply(List.of(LayerChange.of(id, LayerChange.Kind.CREATE, parent, flags)));
    return new LayerHandle(id, new AtomicInteger(1));
  }

  /** The layer behind a SurfaceControl's pointer, or zero for none. */
  static long idOf(long pointer) {
    return pointer == 0 ? 0 : Handles.get(pointer, LayerHandle.class).id;
  }

  LayerHandle copy() {
    if (copies != null) {
      copies.incrementAndGet();
    }
    return this;
  }

  @Override
  public void onHandleFreed() {
    if (copies != null && copies.decrementAndGet() == 0) {
      SurfaceComposer.apply(List.of(LayerChange.of(id, LayerChange.Kind.RELEASE, 0)));
    }
  }
}
