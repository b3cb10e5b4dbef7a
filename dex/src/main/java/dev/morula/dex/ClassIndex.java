package dev.morula.dex;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * Where each class of a dex path is defined, sorted by internal name. It is searched in the form in
 * which it is stored, so opening it makes no object for each class.
 */
final class ClassIndex {
  /** The number of a dex file in the path, and of a class in that file. */
  record Location(int dex, int classDef) {}

  // The count, then a row for each class, then the names.
  private static final int NAME_START = 0;
  private static final int NAME_END = 4;
  private static final int DEX = 8;
  private static final int CLASS_DEF = 12;
  private static final int ROW_SIZE = 16;

  private final byte[] bytes;
  private final ByteBuffer table;

  ClassIndex(byte[] bytes) {
    this.bytes = bytes;
    this.table = ByteBuffer.wrap(bytes);
  }

  static byte[] encode(SortedMap<String, Location> classes) {
    ByteBuffer rows = ByteBuffer.allocate(Integer.BYTES + classes.size() * ROW_SIZE);
    ByteArrayOutputStream names = new ByteArrayOutputStream();
    rows.putInt(classes.size());
    for (Map.Entry<String, Location> entry : classes.entrySet()) {
      rows.putInt(rows.capacity() + names.size());
      names.writeBytes(entry.getKey().getBytes(UTF_8));
      rows.putInt(rows.capacity() + names.size());
      rows.putInt(entry.getValue().dex()).putInt(entry.getValue().classDef());
    }
    return ByteBuffer.allocate(rows.capacity() + names.size())
        .put(rows.array())
        .put(names.toByteArray())
        .array();
  }

  /** The class's row, or -1. */
  int rowOf(String name) {
    int row = firstRowFrom(name);
    return row < size() && nameAt(row).equals(name) ? row : -1;
  }

  Location locationAt(int row) {
    return new Location(cell(row, DEX), cell(row, CLASS_DEF));
  }

  List<String> namesStartingWith(String prefix) {
    List<String> names = new ArrayList<>();
    for (int row = firstRowFrom(prefix); row < size() && nameAt(row).startsWith(prefix); row++) {
      names.add(nameAt(row));
    }
    return names;
  }

  private int firstRowFrom(String name) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (nameAt(middle).compareTo(name) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int size() {
    return table.getInt(0);
  }

  private String nameAt(int row) {
    int start = cell(row, NAME_START);
    return new String(bytes, start, cell(row, NAME_END) - start, UTF_8);
  }

  private int cell(int row, int column) {
    return table.getInt(Integer.BYTES + row * ROW_SIZE + column);
  }
}
