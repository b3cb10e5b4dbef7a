package dev.morula.dex;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.android.tools.smali.dexlib2.dexbacked.DexBackedDexFile;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The classes of one dex file, by internal name. It is searched in the form in which it is stored,
 * so opening it makes no object for each class.
 */
final class ClassIndex {
  // A header, a row for each class in the order of the names, a hash table of rows, and the names.
  private static final int COUNT = 0;
  private static final int MAKER = 1;
  private static final int HEADER_SIZE = 2;
  private static final int NAME_START = 0;
  private static final int NAME_END = 1;
  private static final int HASH = 2;
  private static final int CLASS_DEF = 3;
  private static final int ROW_SIZE = 4;

  private final byte[] bytes;
  private final int[] table;

  ClassIndex(byte[] bytes) {
    this.bytes = bytes;
    IntBuffer numbers = ByteBuffer.wrap(bytes).asIntBuffer();
    table = new int[tableSize(numbers.get(COUNT))];
    numbers.get(table);
  }

  /** As on ART, the first definition of a name wins. */
  static byte[] encode(DexBackedDexFile dex) {
    SortedMap<String, Integer> classes = new TreeMap<>();
    for (int classDef = 0; classDef < dex.getClassSection().size(); classDef++) {
      // A class_def_item starts with the index of its type.
      int type = dex.getBuffer().readSmallUint(dex.getClassSection().getOffset(classDef));
      String descriptor = dex.getTypeSection().get(type);
      classes.putIfAbsent(descriptor.substring(1, descriptor.length() - 1), classDef);
    }
    int[] table = new int[tableSize(classes.size())];
    table[COUNT] = classes.size();
    table[MAKER] = Maker.of(dex).code;
    int tableBytes = table.length * Integer.BYTES;
    var names = new ByteArrayOutputStream();
    int row = HEADER_SIZE;
    for (Map.Entry<String, Integer> entry : classes.entrySet()) {
      table[row + NAME_START] = tableBytes + names.size();
      names.writeBytes(entry.getKey().getBytes(UTF_8));
      table[row + NAME_END] = tableBytes + names.size();
      table[row + HASH] = entry.getKey().hashCode();
      table[row + CLASS_DEF] = entry.getValue();
      int slot = firstSlot(table, table[row + HASH]);
      while (table[slot] != 0) {
        slot = nextSlot(table, slot);
      }
      table[slot] = row;
      row += ROW_SIZE;
    }
    ByteBuffer encoded = ByteBuffer.allocate(tableBytes + names.size());
    encoded.asIntBuffer().put(table);
    return encoded.put(tableBytes, names.toByteArray()).array();
  }

  Maker maker() {
    return Maker.withCode(table[MAKER]);
  }

  /** The class's number in the dex, or -1. */
  int classDefOf(String name) {
    int hash = name.hashCode();
    for (int slot = firstSlot(table, hash); table[slot] != 0; slot = nextSlot(table, slot)) {
      int row = table[slot];
      if (table[row + HASH] == hash && nameAt(row).equals(name)) {
        return table[row + CLASS_DEF];
      }
    }
    return -1;
  }

  List<String> namesStartingWith(String prefix) {
    int low = 0;
    int high = table[COUNT];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (nameAt(rowOf(middle)).compareTo(prefix) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    List<String> names = new ArrayList<>();
    for (; low < table[COUNT] && nameAt(rowOf(low)).startsWith(prefix); low++) {
      names.add(nameAt(rowOf(low)));
    }
    return names;
  }

  private String nameAt(int row) {
    int start = table[row + NAME_START];
    return new String(bytes, start, table[row + NAME_END] - start, UTF_8);
  }

  private static int rowOf(int number) {
    return HEADER_SIZE + number * ROW_SIZE;
  }

  /** Over half of the slots stay empty. */
  private static int tableSize(int count) {
    return rowOf(count) + 2 * count + 1;
  }

  private static int firstSlot(int[] table, int hash) {
    // Names that differ in their last letter have neighbouring hashes, which would cluster.
    return rowOf(table[COUNT]) + Math.floorMod(hash * 0x9e3779b9, 2 * table[COUNT] + 1);
  }

  private static int nextSlot(int[] table, int slot) {
    return slot + 1 < table.length ? slot + 1 : rowOf(table[COUNT]);
  }
}
