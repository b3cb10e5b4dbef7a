package dev.morula.runtime.surface;

import android.os.Parcel;
import dev.morula.runtime.sys.Handles;
import java.util.ArrayList;
import java.util.List;

/** What stands behind a {@link SurfaceControl.Transaction}. */
final class PendingTransaction {
  private final List<LayerChange> changes = new ArrayList<>();
  private final List<Runnable> listeners = new ArrayList<>();

  static PendingTransaction at(long pointer) {
    return Handles.get(pointer, PendingTransaction.class);
  }

  void add(LayerChange change) {
    changes.add(change);
  }

  void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** Moves the other's content here. */
  void merge(PendingTransaction other) {
    changes.addAll(other.changes);
    listeners.addAll(other.listeners);
    other.clear();
  }

  void clear() {
    changes.clear();
    listeners.clear();
  }

  void apply() {
    List<Runnable> told = List.copyOf(listeners);
    SurfaceComposer.apply(changes);
    clear();
    told.forEach(Runnable::run);
  }

  /** Listeners cannot travel. The receiver applies what it gets at once, so they are told now. */
  void writeTo(Parcel out) {
    LayerChange.writeAll(changes, out);
    listeners.forEach(Runnable::run);
    listeners.clear();
  }
}
