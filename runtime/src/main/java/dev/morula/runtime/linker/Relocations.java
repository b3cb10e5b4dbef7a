package dev.morula.runtime.linker;

import java.nio.ByteBuffer;

/** Reads a library's relocations, in each of the forms that the NDK writes. */
final class Relocations {
  static final int RELATIVE = 8;

  /** Hears of each place that needs an address. */
  interface Visitor {
    void relocate(long place, int type, int symbol, long addend);
  }

  // The flags of a packed group, which say what its members share.
  private static final int SAME_INFO = 1;
  private static final int SAME_STEP = 2;
  private static final int SAME_ADDEND = 4;
  private static final int HAS_ADDEND = 8;

  private final Elf elf;
  private final Visitor visitor;

  private Relocations(Elf elf, Visitor visitor) {
    this.elf = elf;
    this.visitor = visitor;
  }

  static void read(Elf elf, Visitor visitor) {
    var all = new Relocations(elf, visitor);
    all.readBitmaps(Elf.Tag.RELR, Elf.Tag.RELRSZ);
    all.readBitmaps(Elf.Tag.ANDROID_RELR, Elf.Tag.ANDROID_RELRSZ);
    if (elf.has(Elf.Tag.ANDROID_RELA)) {
      all.readPacked(elf.at(elf.value(Elf.Tag.ANDROID_RELA)).position("APS2".length()));
    }
    all.readPlain(Elf.Tag.RELA, Elf.Tag.RELASZ);
    all.readPlain(Elf.Tag.JMPREL, Elf.Tag.PLTRELSZ);
  }

  private ByteBuffer table(Elf.Tag start, Elf.Tag size) {
    return elf.value(size) == 0
        ? ByteBuffer.allocate(0)
        : elf.at(elf.value(start)).limit(Math.toIntExact(elf.value(size)));
  }

  private void visit(long place, long info, long addend) {
    visitor.relocate(place, (int) info, (int) (info >>> 32), addend);
  }

  private void readPlain(Elf.Tag start, Elf.Tag size) {
    for (ByteBuffer table = table(start, size); table.hasRemaining(); ) {
      visit(table.getLong(), table.getLong(), table.getLong());
    }
  }

  /** An even word is a place. An odd one has a bit for each of the 63 words that follow. */
  private void readBitmaps(Elf.Tag start, Elf.Tag size) {
    long next = 0;
    for (ByteBuffer table = table(start, size); table.hasRemaining(); ) {
      long word = table.getLong();
      boolean isPlace = (word & 1) == 0;
      long first = isPlace ? word : next;
      ByteBuffer addends = elf.at(first);
      for (long bits = isPlace ? 1 : word >>> 1; bits != 0; bits &= bits - 1) {
        int offset = Long.numberOfTrailingZeros(bits) * Long.BYTES;
        visit(first + offset, RELATIVE, addends.getLong(offset));
      }
      next = first + (isPlace ? 1L : 63L) * Long.BYTES;
    }
  }

  private void readPacked(ByteBuffer in) {
    long left = number(in);
    long place = number(in);
    long addend = 0;
    while (left > 0) {
      long count = number(in);
      long flags = number(in);
      long step = (flags & SAME_STEP) != 0 ? number(in) : 0;
      long info = (flags & SAME_INFO) != 0 ? number(in) : 0;
      long addends = flags & (HAS_ADDEND | SAME_ADDEND);
      addend =
          addends == (HAS_ADDEND | SAME_ADDEND)
              ? addend + number(in)
              : addends == HAS_ADDEND ? addend : 0;
      for (long i = 0; i < count; i++) {
        place += (flags & SAME_STEP) != 0 ? step : number(in);
        info = (flags & SAME_INFO) != 0 ? info : number(in);
        addend += addends == HAS_ADDEND ? number(in) : 0;
        visit(place, info, addend);
      }
      left -= count;
    }
  }

  /** A signed LEB128. */
  private static long number(ByteBuffer in) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = in.get();
      value |= (long) (next & 0x7f) << shift;
      if (next >= 0) {
        return (next & 0x40) != 0 && shift < 57 ? value | (-1L << (shift + 7)) : value;
      }
    }
  }
}
