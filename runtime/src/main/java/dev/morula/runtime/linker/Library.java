package dev.morula.runtime.linker;

import static android.system.OsConstants.MAP_ANONYMOUS;
import static android.system.OsConstants.MAP_FIXED;
import static android.system.OsConstants.MAP_PRIVATE;
import static android.system.OsConstants.PROT_EXEC;
import static android.system.OsConstants.PROT_NONE;
import static android.system.OsConstants.PROT_READ;
import static android.system.OsConstants.PROT_WRITE;

import android.system.ErrnoException;
import dev.morula.runtime.bionic.Bridge;
import dev.morula.runtime.bionic.CMemory;
import dev.morula.runtime.bionic.Stubs;
import dev.morula.runtime.sys.Descriptors;
import dev.morula.runtime.sys.Libc;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One of an app's libraries in memory. Its state changes under the linker's lock. */
final class Library {
  // The relocations of x86-64.
  private static final int NONE = 0;
  private static final int ADDRESS_PLUS_ADDEND = 1;
  private static final int GLOBAL_DATA = 6;
  private static final int JUMP_SLOT = 7;
  private static final int TLS_MODULE = 16;
  private static final int TLS_OFFSET = 17;
  private static final int INDIRECT = 37;

  private record Definition(Library library, Elf.Symbol symbol) {}

  final String path;
  final Namespace namespace;
  final Elf elf;
  final List<Library> needed = new ArrayList<>();

  private final Map<String, Elf.Symbol> exports = new HashMap<>();
  private final long start;
  private final long base;
  private final ByteBuffer memory;
  private final int moduleId;
  private boolean initialized;

  Library(LibraryFile file, Namespace namespace) throws IOException, ErrnoException {
    this.namespace = namespace;
    path = file.path();
    elf = file.read();
    if (elf.has(Elf.Tag.TEXTREL)) {
      throw Elf.refusal(path, "has text relocations");
    }
    List<Elf.Segment> segments = elf.segments(Elf.PT_LOAD);
    long first = down(segments.getFirst().address());
    long size = up(segments.getLast().address() + segments.getLast().size()) - first;
    start = Libc.MMAP.checkLong(0, size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    base = start - first;
    memory = CMemory.at(base, Math.toIntExact(first + size));
    try (var in = new FileInputStream(file.file().toFile())) {
      for (Elf.Segment segment : segments) {
        Objects.checkFromIndexSize(segment.address() - first, segment.size(), size);
        map(segment, Descriptors.number(in.getFD()), file.offset());
      }
    }
    elf.symbols().stream()
        .filter(it -> it.defined() && !it.isLocal())
        .forEach(it -> exports.putIfAbsent(it.name(), it));
    moduleId =
        Bridge.addModule(
            CMemory.lasting(
                base,
                start,
                start + size,
                start + elf.headersOffset(),
                elf.headerCount(),
                CMemory.lasting(path),
                base + elf.value(Elf.Tag.SYMTAB),
                elf.symbols().size(),
                base + elf.value(Elf.Tag.STRTAB)));
    if (moduleId == 0) {
      throw Elf.refusal(path, "is one library too many for this process");
    }
  }

  private void map(Elf.Segment segment, int descriptor, long fileOffset) throws ErrnoException {
    int flags = segment.flags();
    int protection =
        ((flags & 4) != 0 ? PROT_READ : 0)
            | ((flags & 2) != 0 ? PROT_WRITE : 0)
            | ((flags & 1) != 0 ? PROT_EXEC : 0);
    long from = down(base + segment.address());
    long fileEnd = base + segment.address() + segment.fileSize();
    long end = up(base + segment.address() + segment.size());
    if (segment.fileSize() > 0) {
      Libc.MMAP.checkLong(
          from,
          fileEnd - from,
          protection,
          MAP_PRIVATE | MAP_FIXED,
          descriptor,
          fileOffset + down(segment.offset()));
      if ((protection & PROT_WRITE) != 0) {
        CMemory.ALL.asSlice(fileEnd, up(fileEnd) - fileEnd).fill((byte) 0);
      }
      from = up(fileEnd);
    }
    if (end > from) {
      Libc.MMAP.checkLong(
          from, end - from, protection, MAP_PRIVATE | MAP_FIXED | MAP_ANONYMOUS, -1, 0);
    }
  }

  boolean holds(long address) {
    return address >= start && address < base + memory.capacity();
  }

  /** Itself and all that it needs, the nearest first. */
  List<Library> group() {
    List<Library> group = new ArrayList<>(List.of(this));
    for (int i = 0; i < group.size(); i++) {
      group.get(i).needed.stream().filter(other -> !group.contains(other)).forEach(group::add);
    }
    return group;
  }

  /** Zero if it has no such symbol. */
  long addressOf(String name) {
    Elf.Symbol symbol = exports.get(name);
    return symbol == null ? 0 : addressOf(symbol);
  }

  private long addressOf(Elf.Symbol symbol) {
    if (symbol.isThreadLocal()) {
      return Bridge.call(
          SystemLibraries.find("__tls_get_addr"),
          CMemory.lasting(moduleId, symbol.value()),
          0,
          0,
          0);
    }
    return symbol.isIndirect()
        ? Bridge.call(base + symbol.value(), 0, 0, 0, 0)
        : base + symbol.value();
  }

  /**
   * Binds its imports, each to the first of these libraries that has it, or else to the system's.
   */
  void relocate(List<Library> scope) throws ErrnoException {
    long[] bound = new long[elf.symbols().size()];
    Map<Long, Long> indirect = new LinkedHashMap<>();
    Relocations.read(
        elf,
        (place, type, index, addend) -> {
          if (type == INDIRECT) {
            indirect.put(place, base + addend);
          } else if (type != NONE) {
            memory.putLong(
                Math.toIntExact(place),
                switch (type) {
                  case Relocations.RELATIVE -> base + addend;
                  case ADDRESS_PLUS_ADDEND, GLOBAL_DATA, JUMP_SLOT -> {
                    bound[index] =
                        bound[index] != 0 ? bound[index] : bind(elf.symbols().get(index), scope);
                    yield bound[index] + addend;
                  }
                  case TLS_MODULE -> threadLocal(index, scope).library().moduleId;
                  case TLS_OFFSET -> threadLocal(index, scope).symbol().value() + addend;
                  default ->
                      throw Elf.refusal(
                          path,
                          "has a relocation of type " + type + ", which Morula does not support");
                });
          }
        });
    indirect.forEach(
        (place, resolver) ->
            memory.putLong(Math.toIntExact(place), Bridge.call(resolver, 0, 0, 0, 0)));
    for (Elf.Segment fixed : elf.segments(Elf.PT_GNU_RELRO)) {
      long from = down(base + fixed.address());
      Libc.MPROTECT.check(from, down(base + fixed.address() + fixed.size()) - from, PROT_READ);
    }
  }

  private @Nullable Definition define(Elf.Symbol wanted, List<Library> scope) {
    for (Library library : wanted.isLocal() ? List.<Library>of() : scope) {
      Elf.Symbol found = library.exports.get(wanted.name());
      if (found != null) {
        return new Definition(library, found);
      }
    }
    return wanted.defined() || wanted.isLocal() ? new Definition(this, wanted) : null;
  }

  private long bind(Elf.Symbol wanted, List<Library> scope) {
    Definition own = define(wanted, scope);
    long address =
        own != null ? own.library().addressOf(own.symbol()) : SystemLibraries.find(wanted.name());
    return address != 0 || wanted.isWeak() ? address : Stubs.missing(wanted.name());
  }

  private Definition threadLocal(int index, List<Library> scope) {
    Definition found = define(elf.symbols().get(index), scope);
    if (found == null) {
      throw Elf.refusal(path, "cannot locate symbol \"" + elf.symbols().get(index).name() + "\"");
    }
    return found;
  }

  /** Runs the constructors of what it needs, and then its own, once. */
  void initialize() {
    if (initialized) {
      return;
    }
    initialized = true;
    needed.forEach(Library::initialize);
    if (elf.value(Elf.Tag.INIT) != 0) {
      construct(base + elf.value(Elf.Tag.INIT));
    }
    for (long at = 0; at < elf.value(Elf.Tag.INIT_ARRAYSZ); at += Long.BYTES) {
      construct(memory.getLong(Math.toIntExact(elf.value(Elf.Tag.INIT_ARRAY) + at)));
    }
  }

  /** Each gets what {@code main} would. */
  private static void construct(long function) {
    if (function != 0 && function != -1) {
      Bridge.call(function, 1, Main.ARGUMENTS, Main.ARGUMENTS + 2 * Long.BYTES, 0);
    }
  }

  /** The name, the environment and the auxiliary vector, of which the last two are empty. */
  private static final class Main {
    static final long ARGUMENTS =
        CMemory.lasting(CMemory.lasting(android.os.Process.myProcessName()), 0, 0, 0, 0);
  }

  private static long down(long address) {
    return address & -LibraryFile.PAGE;
  }

  private static long up(long address) {
    return down(address + LibraryFile.PAGE - 1);
  }
}
