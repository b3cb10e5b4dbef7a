package dev.morula.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.protocol.folder.RunFolder;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The system properties, in a file that init writes and every process maps.
 *
 * <p>The file is a hash table of offsets followed by entries, which never move or go. An entry's
 * serial is odd while its value is being written, and a reader that sees it change reads again. The
 * module bionic has a reader too.
 */
public final class PropertyArea {
  /** The room for a value that can change: bionic's PROP_VALUE_MAX, less the terminator. */
  public static final int MAX_VALUE_BYTES = 91;

  private static final int SLOTS = 8192;
  private static final int SIZE = 1 << 20;
  private static final int SERIAL = 0;
  private static final int NAME_LENGTH = 4;
  private static final int VALUE_LENGTH = 8;
  private static final int NAME = 12;

  private final ByteBuffer memory;

  private PropertyArea(RunFolder run, String mode, FileChannel.MapMode mapMode) {
    boolean interrupted = Thread.interrupted();
    try (RandomAccessFile file = new RandomAccessFile(run.properties().toFile(), mode)) {
      memory = file.getChannel().map(mapMode, 0, SIZE).order(ByteOrder.nativeOrder());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot map the system properties: " + e.getMessage(), e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Maps the properties of a running device. */
  public static PropertyArea open(RunFolder run) {
    return new PropertyArea(run, "r", FileChannel.MapMode.READ_ONLY);
  }

  /** The memory itself, for native code to read. */
  public ByteBuffer memory() {
    return memory.asReadOnlyBuffer();
  }

  /** The value, or null if the property was never set. */
  public @Nullable String get(String name) {
    int entry = entryAt(slotOf(name.getBytes(UTF_8)));
    return entry == 0 ? null : valueOf(entry);
  }

  /** Tells, at the cost of one read, whether a property that is already set begins with 1. */
  public BooleanSupplier flag(String name) {
    int entry = entryAt(slotOf(name.getBytes(UTF_8)));
    if (entry == 0) {
      return () -> false;
    }
    int value = entry + NAME + memory.getInt(entry + NAME_LENGTH);
    return () -> {
      VarHandle.acquireFence();
      return memory.get(value) == '1';
    };
  }

  /** Every property, sorted by name. */
  public Map<String, String> all() {
    Map<String, String> all = new TreeMap<>();
    for (int slot = 0; slot < SLOTS; slot++) {
      int entry = entryAt(slot);
      if (entry != 0) {
        all.put(new String(nameOf(entry), UTF_8), valueOf(entry));
      }
    }
    return all;
  }

  /** The slot that holds this name, or the free one that would. */
  private int slotOf(byte[] name) {
    for (int slot = Arrays.hashCode(name) & (SLOTS - 1); ; slot = (slot + 1) % SLOTS) {
      int entry = entryAt(slot);
      if (entry == 0 || Arrays.equals(nameOf(entry), name)) {
        return slot;
      }
    }
  }

  private int entryAt(int slot) {
    return acquire(slot * Integer.BYTES);
  }

  private byte[] nameOf(int entry) {
    byte[] name = new byte[memory.getInt(entry + NAME_LENGTH)];
    memory.get(entry + NAME, name);
    return name;
  }

  private String valueOf(int entry) {
    while (true) {
      int serial = acquire(entry + SERIAL);
      byte[] value = new byte[memory.getInt(entry + VALUE_LENGTH)];
      memory.get(entry + NAME + memory.getInt(entry + NAME_LENGTH), value);
      VarHandle.acquireFence();
      if (serial % 2 == 0 && serial == memory.getInt(entry + SERIAL)) {
        return new String(value, UTF_8);
      }
      Thread.onSpinWait();
    }
  }

  private int acquire(int offset) {
    int value = memory.getInt(offset);
    VarHandle.acquireFence();
    return value;
  }

  private void publish(int offset, int value) {
    VarHandle.releaseFence();
    memory.putInt(offset, value);
    VarHandle.fullFence();
  }

  /** Init's side. There is one for a device. */
  public static final class Writer {
    private final PropertyArea area;
    private int end = SLOTS * Integer.BYTES;
    private int count;

    /** Makes an empty area in a fresh run folder. */
    public Writer(RunFolder run) {
      area = new PropertyArea(run, "rw", FileChannel.MapMode.READ_WRITE);
    }

    /** What has been written so far. */
    public PropertyArea area() {
      return area;
    }

    /** Sets a property. Only its first value may be longer than {@link #MAX_VALUE_BYTES}. */
    public synchronized void put(String name, String value) {
      byte[] nameBytes = name.getBytes(UTF_8);
      byte[] valueBytes = value.getBytes(UTF_8);
      int slot = area.slotOf(nameBytes);
      int entry = area.entryAt(slot);
      if (entry == 0) {
        entry = allocate(nameBytes, Math.max(valueBytes.length, MAX_VALUE_BYTES));
      } else if (valueBytes.length > MAX_VALUE_BYTES) {
        throw new IllegalArgumentException("the value of " + name + " is too long");
      }
      int serial = area.acquire(entry + SERIAL);
      area.publish(entry + SERIAL, serial + 1);
      area.memory.putInt(entry + VALUE_LENGTH, valueBytes.length);
      area.memory.put(entry + NAME + nameBytes.length, valueBytes);
      area.publish(entry + SERIAL, serial + 2);
      area.publish(slot * Integer.BYTES, entry);
    }

    private int allocate(byte[] name, int valueRoom) {
      int entry = end;
      int size = Math.ceilDiv(NAME + name.length + valueRoom, Integer.BYTES) * Integer.BYTES;
      if (size > SIZE - entry || count >= SLOTS / 2) {
        throw new IllegalArgumentException("the property area is full");
      }
      end += size;
      count++;
      area.memory.putInt(entry + NAME_LENGTH, name.length).put(entry + NAME, name);
      return entry;
    }
  }
}
