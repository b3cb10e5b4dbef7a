package dev.morula.runtime.linker;

import android.util.Log;
import dev.morula.runtime.bionic.Bridge;
import dev.morula.runtime.bionic.CMemory;
import dev.morula.runtime.bionic.Exports;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.ndk.Ndk;
import dev.morula.runtime.sys.Handles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The loading of native libraries, for Java and for libdl. */
public final class DynamicLinker {
  private static final int RTLD_NOLOAD = 4;
  private static final long RTLD_DEFAULT = 0;
  private static final long RTLD_NEXT = -1;
  private static final int ERROR_ROOM = 512;
  private static final Set<Integer> JNI_VERSIONS = Set.of(0x10002, 0x10004, 0x10006);

  /** Held while a library is loaded and its constructors run. */
  private static final Object LOCK = new Object();

  /** The handle of any of the system's libraries. */
  private static final long SYSTEM = Handles.add(SystemLibraries.class);

  private static final Map<ClassLoader, Namespace> NAMESPACES = new LinkedHashMap<>();
  private static final Map<Library, Long> HANDLES = new HashMap<>();
  private static final Map<String, JavaUse> USES = new ConcurrentHashMap<>();

  static {
    Exports.add(Ndk.EXPORTS);
    Exports.add(List.of(Libdl.class, NativeMethods.class));
    Bridge.start();
  }

  /** A library that Java has loaded. Other threads wait for its {@code JNI_OnLoad}. */
  private static final class JavaUse {
    private final Library library;
    private final ClassLoader loader;
    private boolean begun;
    private @Nullable String failure;

    JavaUse(Library library, ClassLoader loader) {
      this.library = library;
      this.loader = loader;
    }

    synchronized void begin() {
      if (!begun) {
        begun = true;
        NativeMethods.bindByName(library.group(), loader);
        long onLoad = find(library.group(), "JNI_OnLoad");
        int version = onLoad == 0 ? 0x10006 : Bridge.onLoad(onLoad, loader);
        if (!JNI_VERSIONS.contains(version)) {
          failure =
              (version == -1 ? "JNI_ERR" : "Bad JNI version")
                  + " returned from JNI_OnLoad in \""
                  + library.path
                  + "\"";
        }
      }
      if (failure != null) {
        throw new UnsatisfiedLinkError(failure);
      }
    }
  }

  private DynamicLinker() {}

  /** As {@code System.load} from a class of this loader, but a bare file name is looked for too. */
  public static void load(ClassLoader loader, String name) {
    Library library;
    synchronized (LOCK) {
      library = NAMESPACES.computeIfAbsent(loader, Namespace::new).open(name);
    }
    JavaUse use = USES.computeIfAbsent(library.path, _ -> new JavaUse(library, loader));
    if (!use.loader.equals(loader)) {
      throw new UnsatisfiedLinkError(
          "Shared library \""
              + library.path
              + "\" already opened by ClassLoader "
              + use.loader
              + "; can't open in ClassLoader "
              + loader);
    }
    use.begin();
    Log.d("nativeloader", "Load " + library.path + ": ok");
  }

  /** Loads a library as {@code dlopen} does, and finds a function in it. */
  static long functionOf(ClassLoader loader, String library, String name) {
    synchronized (LOCK) {
      long address =
          find(NAMESPACES.computeIfAbsent(loader, Namespace::new).open(library).group(), name);
      if (address == 0) {
        throw new UnsatisfiedLinkError("undefined symbol: " + name);
      }
      return address;
    }
  }

  private static long find(List<Library> libraries, String symbol) {
    return libraries.stream()
        .mapToLong(library -> library.addressOf(symbol))
        .filter(address -> address != 0)
        .findFirst()
        .orElse(0);
  }

  /** A call in a function's last line has no return address in a library. */
  private static Library callerAt(long address) {
    List<Library> all =
        NAMESPACES.values().stream().flatMap(namespace -> namespace.libraries().stream()).toList();
    return all.stream()
        .filter(library -> library.holds(address))
        .findFirst()
        .orElse(all.getFirst());
  }

  /**
   * What C's {@code dlopen} and {@code dlsym} ask. A failure is zero, with its cause in {@code
   * error}.
   */
  static final class Libdl {
    private Libdl() {}

    public static long dlopenFrom(@Nullable String name, int flags, long caller, long error) {
      synchronized (LOCK) {
        if (name == null || SystemLibraries.has(name)) {
          return SYSTEM;
        }
        try {
          Namespace namespace = callerAt(caller).namespace;
          Library library =
              (flags & RTLD_NOLOAD) != 0 ? namespace.find(name) : namespace.open(name);
          if (library == null) {
            throw Elf.refusal(name, "wasn't loaded and RTLD_NOLOAD prevented it");
          }
          return HANDLES.computeIfAbsent(library, Handles::add);
        } catch (UnsatisfiedLinkError e) {
          CMemory.put(error, ERROR_ROOM, String.valueOf(e.getMessage()));
          return 0;
        }
      }
    }

    public static long dlsymFrom(long handle, String symbol, long caller, long error) {
      synchronized (LOCK) {
        List<Library> scope =
            handle == SYSTEM || handle == RTLD_NEXT
                ? List.of()
                : handle == RTLD_DEFAULT
                    ? callerAt(caller).namespace.libraries()
                    : Handles.get(handle, Library.class).group();
        long address = find(scope, symbol);
        address = address != 0 ? address : SystemLibraries.find(symbol);
        if (address == 0) {
          CMemory.put(error, ERROR_ROOM, "undefined symbol: " + symbol);
          if (handle == SYSTEM) {
            Unsupported.report("native function " + symbol);
          }
        }
        return address;
      }
    }
  }
}
