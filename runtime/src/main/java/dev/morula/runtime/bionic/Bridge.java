package dev.morula.runtime.bionic;

import dev.morula.runtime.sys.DeviceClock;
import dev.morula.runtime.sys.NativeBuffer;
import dev.morula.runtime.sys.ThisProcess;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import org.jspecify.annotations.Nullable;

/** The native methods of {@code libbionic.so}, which is loaded when an app first needs it. */
@SuppressWarnings("restricted")
public final class Bridge {
  private static final class Symbols {
    static final SymbolLookup ALL =
        SymbolLookup.libraryLookup(ThisProcess.image().bionic(), Arena.global());
  }

  private Bridge() {}

  /** From here on the process has ART's JNI and debuggerd's handler. The exports must be there. */
  public static void start() {
    System.load(ThisProcess.image().bionic().toString());
    start(
        ThisProcess.uid(),
        CMemory.lasting(ThisProcess.folder().data() + "/"),
        CMemory.lasting(ThisProcess.image().root() + "/"),
        CMemory.lasting(ThisProcess.run().logSocket().toString()),
        CMemory.lasting(ThisProcess.folder().freshTombstone(ThisProcess.pid()).toString()),
        CMemory.lasting(android.os.Process.myProcessName()),
        DeviceClock.offsetAddress(),
        NativeBuffer.addressOf(ThisProcess.properties().memory()));
  }

  /** The address of one of the library's own symbols, or zero. */
  public static long symbol(String name) {
    return Symbols.ALL.find(name).map(MemorySegment::address).orElse(0L);
  }

  /** Calls a function that takes at most four integers or pointers. */
  public static native long call(long function, long a, long b, long c, long d);

  /** Calls a {@code JNI_OnLoad}, in which {@code FindClass} uses the loader. */
  public static native int onLoad(long function, ClassLoader loader);

  /** Binds a native method, which two C strings name. */
  public static native void register(Class<?> owner, long name, long signature, long function);

  /** Lists a library, and returns its id for thread-local storage, or zero if the list is full. */
  public static native int addModule(long module);

  /** Gives an {@code ANativeActivity} its VM, environment and object, or with null lets that go. */
  public static native void holdActivity(long struct, @Nullable Object activity);

  public static native void swapRedAndBlue(long pixels, long count);

  static native @Nullable Object objectAt(long reference);

  private static native void start(
      int uid,
      long data,
      long image,
      long logSocket,
      long tombstone,
      long processName,
      long clock,
      long properties);

  /** What C's {@code call_java} calls. */
  static long dispatch(long name, long a, long b, long c, long d, long e, long f)
      throws ReflectiveOperationException {
    return Exports.call(NativeBuffer.stringAt(name), a, b, c, d, e, f);
  }
}
