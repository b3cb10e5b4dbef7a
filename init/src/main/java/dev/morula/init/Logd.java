package dev.morula.init;

import dev.morula.protocol.ClockOffset;
import dev.morula.protocol.Connection;
import dev.morula.protocol.LogBuffer;
import dev.morula.protocol.LogRecord;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps the newest records of each log buffer, for any number of readers. */
public final class Logd {
  /** How much text each buffer keeps at first. */
  public static final int BUFFER_BYTES = 1 << 20;

  /** What all buffers together may hold, however large each is made, for init's heap is limited. */
  private static final int MAX_TOTAL_BYTES = 128 << 20;

  private static final int RECORD_OVERHEAD = 64;

  /** Records in the order of their time, and the position from which to read on. */
  public record Batch(List<LogRecord> records, long next) {}

  private record Numbered(long number, LogRecord record) {}

  private static final class Ring {
    final ArrayDeque<Numbered> records = new ArrayDeque<>();
    int bytes;
    int capacity = BUFFER_BYTES;

    void trimTo(int size) {
      while (bytes > size) {
        bytes -= sizeOf(records.remove().record());
      }
    }
  }

  private final Map<LogBuffer, Ring> rings = new EnumMap<>(LogBuffer.class);
  private final ClockOffset clock;
  private long next;

  Logd(ClockOffset clock) {
    this.clock = clock;
  }

  /** Adds a record that has the host's time, dropping the oldest of its buffer if that is full. */
  public synchronized void write(LogRecord record) {
    Ring ring = ring(record.buffer());
    ring.records.add(new Numbered(next++, record.later(clock.millis())));
    ring.bytes += sizeOf(record);
    ring.trimTo(ring.capacity);
    long excess = -MAX_TOTAL_BYTES;
    Ring largest = ring;
    for (Ring each : rings.values()) {
      excess += each.bytes;
      largest = each.bytes > largest.bytes ? each : largest;
    }
    if (excess > 0) {
      largest.trimTo(largest.bytes - (int) excess);
    }
    notifyAll();
  }

  /** What these buffers hold from a position on; 0 is the start. */
  public synchronized Batch read(Set<LogBuffer> buffers, long from) {
    List<Numbered> found = new ArrayList<>();
    for (LogBuffer buffer : buffers) {
      for (Numbered each : ring(buffer).records.reversed()) {
        if (each.number() < from) {
          break;
        }
        found.add(each);
      }
    }
    found.sort(
        Comparator.comparingLong((Numbered each) -> each.record().timeMillis())
            .thenComparingLong(Numbered::number));
    return new Batch(found.stream().map(Numbered::record).toList(), next);
  }

  /** As {@link #read}, but waits until something has been written at or after the position. */
  public synchronized Batch await(Set<LogBuffer> buffers, long from) throws InterruptedException {
    while (next <= from) {
      wait();
    }
    return read(buffers, from);
  }

  /** Empties these buffers. */
  public synchronized void clear(Set<LogBuffer> buffers) {
    buffers.forEach(buffer -> ring(buffer).trimTo(0));
  }

  public synchronized void resize(LogBuffer buffer, int bytes) {
    ring(buffer).capacity = bytes;
    ring(buffer).trimTo(bytes);
  }

  public synchronized int capacity(LogBuffer buffer) {
    return ring(buffer).capacity;
  }

  /** How much of its capacity a buffer uses. */
  public synchronized int bytesUsed(LogBuffer buffer) {
    return ring(buffer).bytes;
  }

  void serve(Connection writer) throws IOException {
    while (true) {
      write(LogRecord.readFrom(writer.receive()));
    }
  }

  private Ring ring(LogBuffer buffer) {
    return rings.computeIfAbsent(buffer, _ -> new Ring());
  }

  private static int sizeOf(LogRecord record) {
    return RECORD_OVERHEAD + record.tag().length() + record.message().length();
  }
}
