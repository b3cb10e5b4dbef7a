package dev.morula.runtime.linker;

import dev.morula.protocol.folder.ImageFolder;
import dev.morula.runtime.bionic.Bridge;
import dev.morula.runtime.bionic.Exports;
import dev.morula.runtime.bionic.Stubs;
import dev.morula.runtime.gl.Driver;
import dev.morula.runtime.gl.Egl;
import dev.morula.runtime.ndk.Ndk;
import java.io.File;
import java.lang.foreign.Arena;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The libraries that the NDK promises, as one set of symbols. */
@SuppressWarnings("restricted")
public final class SystemLibraries {

  /** glibc has these with other layouts, or they would start a program of the host's. */
  private static final Pattern UNLIKE_GLIBCS =
      Pattern.compile(
          "glob.*|fts_.*|posix_spawn.*|fexecve|(__)?res_.*|hcreate_r|hsearch_r|hdestroy_r|.*ut(x)?ent|dl.*|_dl.*");

  private static final Map<String, String> OTHER_NAMES =
      Map.ofEntries(
          Map.entry("__errno", "__errno_location"),
          Map.entry("__get_h_errno", "__h_errno_location"),
          Map.entry("__gnu_basename", "__xpg_basename"),
          Map.entry("__gnu_strerror_r", "strerror_r"),
          Map.entry("__isfinite", "finite"),
          Map.entry("__isfinitef", "finitef"),
          Map.entry("_ZdaPv", "free"),
          Map.entry("_ZdlPv", "free"),
          Map.entry("_Znam", "malloc"),
          Map.entry("_Znwm", "malloc"),
          Map.entry("fpurge", "__fpurge"),
          Map.entry("mallinfo", "mallinfo2"),
          Map.entry("sscanf", "__isoc99_sscanf"),
          Map.entry("strerror_r", "__xpg_strerror_r"),
          Map.entry("vsscanf", "__isoc99_vsscanf"));

  private static final Pattern OF_ZLIB =
      Pattern.compile(
          "(adler32|compress|crc32|deflate|get_crc_table|gz|inflate|uncompress|zError|zlib).*");

  private static final Pattern OF_OPENGL = Pattern.compile("e?gl[A-Z].*");

  private static final Map<String, Long> FOUND = new ConcurrentHashMap<>();

  private static final class Zlib {
    static final SymbolLookup SYMBOLS = SymbolLookup.libraryLookup("libz.so.1", Arena.global());
  }

  static {
    Exports.add(Ndk.EXPORTS);
    Exports.add(List.of(Egl.class));
  }

  private SystemLibraries() {}

  public static boolean has(String library) {
    var file = new File(library);
    String folder = file.getParent();
    return ImageFolder.NDK_LIBRARIES.contains(file.getName())
        && (folder == null || folder.matches(".*/system/lib64|/apex/.*"));
  }

  public static boolean serves(String symbol) {
    return Exports.has(symbol) || inC(symbol) != 0;
  }

  /** Zero if the device lacks it. */
  static long find(String symbol) {
    return FOUND.computeIfAbsent(
        symbol, _ -> Exports.has(symbol) ? Stubs.exported(symbol) : inC(symbol));
  }

  private static long inC(String symbol) {
    long own = Bridge.symbol("bionic_" + symbol);
    if (own != 0 || UNLIKE_GLIBCS.matcher(symbol).matches()) {
      return own;
    } else if (OF_OPENGL.matcher(symbol).matches()) {
      return Driver.find(symbol);
    } else if (OF_ZLIB.matcher(symbol).matches()) {
      return Zlib.SYMBOLS.find(symbol).map(MemorySegment::address).orElse(0L);
    }
    // A locale makes no difference to bionic, nor does 64 in a name on this machine.
    String plain = symbol.replaceFirst("(_l|64)$", "");
    long same = plain.equals(symbol) ? 0 : inC(plain);
    return same != 0
        ? same
        : Linker.nativeLinker()
            .defaultLookup()
            .find(OTHER_NAMES.getOrDefault(symbol, symbol))
            .map(MemorySegment::address)
            .orElse(0L);
  }
}
