package dev.morula.runtime.linker;

import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a shared library's file. Addresses are relative to where it will be loaded. */
public final class Elf {
  static final int PT_LOAD = 1;
  static final int PT_TLS = 7;
  static final int PT_GNU_RELRO = 0x6474e552;
  private static final int PT_DYNAMIC = 2;
  private static final int EM_X86_64 = 62;
  private static final int EM_AARCH64 = 183;
  private static final int SYMBOL_SIZE = 24;

  /** The entries of the dynamic section that matter here. */
  enum Tag {
    NEEDED(1),
    PLTRELSZ(2),
    HASH(4),
    STRTAB(5),
    SYMTAB(6),
    RELA(7),
    RELASZ(8),
    INIT(12),
    SONAME(14),
    TEXTREL(22),
    JMPREL(23),
    INIT_ARRAY(25),
    INIT_ARRAYSZ(27),
    RELRSZ(35),
    RELR(36),
    ANDROID_RELA(0x60000011),
    ANDROID_RELR(0x6fffe000),
    ANDROID_RELRSZ(0x6fffe001),
    GNU_HASH(0x6ffffef5);

    final long number;

    Tag(long number) {
      this.number = number;
    }
  }

  record Segment(int type, int flags, long offset, long address, long fileSize, long size) {}

  record Symbol(String name, int info, boolean defined, long value) {
    boolean isWeak() {
      return info >> 4 == 2;
    }

    boolean isLocal() {
      return info >> 4 == 0;
    }

    boolean isThreadLocal() {
      return (info & 15) == 6;
    }

    /** Whether its value is a function that returns the real address. */
    boolean isIndirect() {
      return (info & 15) == 10;
    }
  }

  private final ByteBuffer file;
  private final List<Segment> segments = new ArrayList<>();
  private final Map<Long, List<Long>> dynamic = new HashMap<>();
  private final List<Symbol> symbols = new ArrayList<>();

  /**
   * @throws UnsatisfiedLinkError in Android's words, if it is no library for this device
   */
  public Elf(String path, ByteBuffer bytes) {
    file = bytes.order(ByteOrder.LITTLE_ENDIAN);
    if (file.limit() < 64 || file.getInt(0) != 0x464c457f) {
      throw refusal(path, "has bad ELF magic");
    } else if (file.get(4) != 2) {
      throw refusal(path, "is 32-bit instead of 64-bit");
    } else if (file.getShort(18) != EM_X86_64) {
      throw refusal(
          path,
          "is for "
              + (file.getShort(18) == EM_AARCH64 ? "EM_AARCH64" : "machine")
              + " ("
              + file.getShort(18)
              + ") instead of EM_X86_64 (62)");
    }
    try {
      readSegments();
      readSymbols();
    } catch (IndexOutOfBoundsException
        | ArithmeticException
        | NoSuchElementException
        | IllegalArgumentException e) {
      throw refusal(path, "is damaged or cut short");
    }
  }

  static UnsatisfiedLinkError refusal(String path, String why) {
    return new UnsatisfiedLinkError("dlopen failed: \"" + path + "\" " + why);
  }

  private void readSegments() {
    for (int i = 0; i < headerCount(); i++) {
      int at = Math.toIntExact(headersOffset() + i * 56L);
      var segment =
          new Segment(
              file.getInt(at),
              file.getInt(at + 4),
              file.getLong(at + 8),
              file.getLong(at + 16),
              file.getLong(at + 32),
              file.getLong(at + 40));
      Objects.checkFromIndexSize(segment.offset(), segment.fileSize(), file.limit());
      segments.add(segment);
    }
    for (ByteBuffer entries = at(segments(PT_DYNAMIC).getFirst().address());
        entries.getLong(entries.position()) != 0; ) {
      dynamic.computeIfAbsent(entries.getLong(), _ -> new ArrayList<>()).add(entries.getLong());
    }
  }

  private void readSymbols() {
    ByteBuffer table = at(value(Tag.SYMTAB));
    ByteBuffer strings = at(value(Tag.STRTAB));
    for (int i = 0, count = symbolCount(); i < count; i++) {
      int at = i * SYMBOL_SIZE;
      symbols.add(
          new Symbol(
              string(strings, table.getInt(at)),
              table.get(at + 4) & 0xff,
              table.getShort(at + 6) != 0,
              table.getLong(at + 8)));
    }
  }

  /** Only the hash tables tell. GNU's ends with the chain of its last bucket. */
  private int symbolCount() {
    if (value(Tag.HASH) != 0) {
      return at(value(Tag.HASH)).getInt(4);
    }
    IntBuffer table = at(value(Tag.GNU_HASH)).asIntBuffer();
    int buckets = 4 + 2 * table.get(2);
    int firstHashed = table.get(1);
    int last = IntStream.range(0, table.get(0)).map(i -> table.get(buckets + i)).max().orElse(0);
    if (last == 0) {
      // A library that exports nothing. GNU's linker puts the strings straight after the symbols.
      return Math.max(
          firstHashed, Math.toIntExact((value(Tag.STRTAB) - value(Tag.SYMTAB)) / SYMBOL_SIZE));
    }
    while ((table.get(buckets + table.get(0) + last - firstHashed) & 1) == 0) {
      last++;
    }
    return last + 1;
  }

  private static String string(ByteBuffer strings, int start) {
    return MemorySegment.ofBuffer(strings).getString(start);
  }

  long headersOffset() {
    return file.getLong(32);
  }

  int headerCount() {
    return file.getChar(56);
  }

  List<Segment> segments(int type) {
    return segments.stream().filter(segment -> segment.type() == type).toList();
  }

  /** Zero if the library has no such entry. */
  long value(Tag tag) {
    return dynamic.getOrDefault(tag.number, List.of(0L)).getFirst();
  }

  boolean has(Tag tag) {
    return dynamic.containsKey(tag.number);
  }

  List<String> strings(Tag tag) {
    return dynamic.getOrDefault(tag.number, List.of()).stream()
        .map(offset -> string(at(value(Tag.STRTAB)), offset.intValue()))
        .toList();
  }

  List<Symbol> symbols() {
    return symbols;
  }

  /** The file, from what will be at this address on. */
  ByteBuffer at(long address) {
    Segment segment =
        segments(PT_LOAD).stream()
            .filter(it -> address >= it.address() && address < it.address() + it.fileSize())
            .findFirst()
            .orElseThrow();
    int offset = Math.toIntExact(segment.offset() + address - segment.address());
    return file.slice(offset, file.limit() - offset).order(ByteOrder.LITTLE_ENDIAN);
  }

  public List<String> needed() {
    return strings(Tag.NEEDED);
  }

  /** The symbols that it cannot do without. */
  public Stream<String> imports() {
    return symbols.stream()
        .filter(it -> !it.defined() && !it.isWeak() && !it.isLocal())
        .map(Symbol::name);
  }

  public Stream<String> exports() {
    return symbols.stream().filter(it -> it.defined() && !it.isLocal()).map(Symbol::name);
  }
}
