package dev.morula.runtime.parcel;

import android.os.Parcel;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.sys.Descriptors;
import dev.morula.runtime.sys.Handles;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A parcel's bytes and objects. It owns the file descriptors among them. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here is allocated whole.
public final class ParcelData implements Handles.Owner {
  /** The room that an object takes in the bytes: libbinder's {@code flat_binder_object}. */
  public static final int OBJECT_SIZE = 24;

  private static final int INITIAL_CAPACITY = 256;
  private static final int KEPT_CAPACITY = 8192;

  /** A file descriptor in a parcel. */
  public record Descriptor(int number) {}

  private final TreeMap<Integer, Object> objects = new TreeMap<>();
  private ByteBuffer bytes = allocate(INITIAL_CAPACITY);
  private int size;
  private int reserved;
  private int position;
  private boolean allowsDescriptors = true;

  public static ParcelData of(Parcel parcel) {
    return at(mNativePtr(parcel));
  }

  static ParcelData at(long handle) {
    return Handles.get(handle, ParcelData.class);
  }

  @Hidden(Parcel.class)
  private static native long mNativePtr(Parcel parcel);

  public int size() {
    return size;
  }

  /** The backing array, valid up to {@link #size}. */
  public byte[] array() {
    return bytes.array();
  }

  /** Each {@link IBinder} and {@link Descriptor}, by its offset. */
  public NavigableMap<Integer, Object> objects() {
    return objects;
  }

  /** Replaces the content with these bytes, and rewinds. */
  public void set(byte[] source, int offset, int length) {
    clear();
    ensureCapacity(length);
    bytes.put(0, source, offset, length);
    size = length;
  }

  int position() {
    return position;
  }

  void setPosition(int position) {
    if (position < 0) {
      throw new IllegalArgumentException("Parcel position " + position + " is negative");
    }
    this.position = position;
  }

  int available() {
    return Math.max(0, size - position);
  }

  /** As an app sees it: a recycled parcel has none, though its memory is kept. */
  int capacity() {
    return Math.max(size, reserved);
  }

  void setCapacity(int capacity) {
    ensureCapacity(capacity);
    reserved = Math.max(reserved, capacity);
  }

  void setSize(int newSize) {
    ensureCapacity(newSize);
    if (!objects.isEmpty()) {
      drop(objects.tailMap(newSize - OBJECT_SIZE, false));
    }
    size = newSize;
    position = Math.min(position, newSize);
  }

  void ensureCapacity(int capacity) {
    if (capacity < 0) {
      throw new IllegalArgumentException("A parcel cannot have " + capacity + " bytes");
    }
    if (capacity > bytes.capacity()) {
      int grown = Math.max(capacity, capacity + capacity / 2);
      bytes = allocate(grown).put(0, bytes, 0, size);
    }
  }

  boolean allowsDescriptors() {
    return allowsDescriptors;
  }

  void setAllowsDescriptors(boolean allows) {
    allowsDescriptors = allows;
  }

  /** The buffer for the offsets that {@link #reserve} and {@link #consume} return. */
  ByteBuffer bytes() {
    return bytes;
  }

  /** Makes room for {@code length} bytes and their padding, and returns where they go. */
  int reserve(int length) {
    int start = position;
    int padded = pad(length);
    ensureCapacity(start + padded);
    if (padded != length) {
      bytes.putInt(start + padded - Integer.BYTES, 0);
    }
    position += padded;
    size = Math.max(size, position);
    return start;
  }

  /** Skips {@code length} bytes and their padding, and returns where they are: -1 past the end. */
  int consume(int length) {
    if (length < 0 || length > available() || pad(length) > available()) {
      return -1;
    }
    position += pad(length);
    return position - pad(length);
  }

  void writeInt(int value) {
    int at = reserve(Integer.BYTES);
    bytes.putInt(at, value);
  }

  int readInt() {
    int at = consume(Integer.BYTES);
    return at < 0 ? 0 : bytes.getInt(at);
  }

  void writeObject(@Nullable Object object) {
    int at = reserve(OBJECT_SIZE);
    Arrays.fill(bytes.array(), at, at + OBJECT_SIZE, (byte) 0);
    if (object != null) {
      release(objects.put(at, object));
    }
  }

  @Nullable Object readObject() {
    return objects.get(consume(OBJECT_SIZE));
  }

  void append(ParcelData source, int offset, int length) {
    source.checkRange(offset, length);
    if (!allowsDescriptors && source.holds(Descriptor.class, offset, length)) {
      throw descriptorsRefused();
    }
    int at = reserve(length);
    bytes.put(at, source.bytes, offset, length);
    if (!source.objects.isEmpty()) {
      new TreeMap<>(source.objectsIn(offset, length))
          .forEach(
              (from, object) ->
                  objects.put(
                      from - offset + at,
                      object instanceof Descriptor(int number)
                          ? new Descriptor(Descriptors.dup(number))
                          : object));
    }
  }

  boolean holds(Class<?> kind, int offset, int length) {
    checkRange(offset, length);
    if (!objects.isEmpty()) {
      for (Object object : objectsIn(offset, length).values()) {
        if (kind.isInstance(object)) {
          return true;
        }
      }
    }
    return false;
  }

  int compare(int offset, ParcelData other, int otherOffset, int length) {
    checkRange(offset, length);
    other.checkRange(otherOffset, length);
    return Arrays.compareUnsigned(
        array(), offset, offset + length, other.array(), otherOffset, otherOffset + length);
  }

  void clear() {
    drop(objects);
    size = 0;
    reserved = 0;
    position = 0;
    allowsDescriptors = true;
    if (bytes.capacity() > KEPT_CAPACITY) {
      bytes = allocate(INITIAL_CAPACITY);
    }
  }

  @Override
  public void onHandleFreed() {
    drop(objects);
  }

  static RuntimeException descriptorsRefused() {
    return new RuntimeException("Not allowed to write file descriptors here");
  }

  private SortedMap<Integer, Object> objectsIn(int offset, int length) {
    return objects.subMap(offset, offset + Math.max(0, length - OBJECT_SIZE + 1));
  }

  private void checkRange(int offset, int length) {
    if (offset < 0 || length < 0 || offset > size - length) {
      throw new IllegalArgumentException(
          length + " bytes at " + offset + " are outside a parcel of " + size);
    }
  }

  private static void drop(Map<Integer, Object> dropped) {
    if (!dropped.isEmpty()) {
      dropped.values().forEach(ParcelData::release);
      dropped.clear();
    }
  }

  private static void release(@Nullable Object object) {
    if (object instanceof Descriptor(int number)) {
      Descriptors.close(number);
    }
  }

  private static int pad(int length) {
    return (length + 3) & ~3;
  }

  private static ByteBuffer allocate(int capacity) {
    return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
  }
}
