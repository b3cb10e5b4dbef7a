package dev.morula.server.core;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** An immutable value that is kept on disk. Thread-safe. */
public final class Stored<T> {
  /** Writes a value whole. */
  public interface Writer<T> {
    void write(T value) throws IOException;
  }

  private final Writer<T> writer;
  private final Object writing = new Object();
  private volatile Supplier<T> current;

  /** Readers wait for {@code initial}, which must always give the same value. */
  public Stored(Supplier<T> initial, Writer<T> writer) {
    this.writer = writer;
    current = initial;
  }

  public T get() {
    return current.get();
  }

  /**
   * Makes a change that is on disk before anybody can see it. A change that the loop makes is seen
   * at once, and whoever has called into the loop waits for the disk. {@code change} may be applied
   * twice.
   */
  public void update(UnaryOperator<T> change) {
    if (Thread.currentThread() instanceof LoopThread) {
      if (updateInMemory(change)) {
        Worker.DISK.run(this::writeCurrent);
      }
      return;
    }
    synchronized (writing) {
      T before = get();
      T next = change.apply(before);
      if (!next.equals(before)) {
        write(next);
        updateInMemory(now -> now.equals(before) ? next : change.apply(now));
      }
    }
  }

  /** Makes a change whose loss in a kill would do little harm, so that nobody need wait. */
  public void updateLazily(UnaryOperator<T> change) {
    if (updateInMemory(change)) {
      Worker.DISK.post(this::writeCurrent);
    }
  }

  /** Changes a part of the value that is not written. Returns whether it has changed. */
  public synchronized boolean updateInMemory(UnaryOperator<T> change) {
    T before = get();
    T next = change.apply(before);
    current = () -> next;
    return !next.equals(before);
  }

  private void writeCurrent() {
    synchronized (writing) {
      write(get());
    }
  }

  private void write(T value) {
    try {
      writer.write(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}
