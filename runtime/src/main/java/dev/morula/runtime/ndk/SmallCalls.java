package dev.morula.runtime.ndk;

import static java.util.Objects.requireNonNullElse;

import android.os.Looper;
import android.os.MessageQueue;
import android.os.SharedMemory;
import android.os.Trace;
import android.system.ErrnoException;
import android.system.Os;
import dev.morula.runtime.bionic.Bridge;
import dev.morula.runtime.os.SharedMemoryNatives;
import dev.morula.runtime.sys.Descriptors;
import dev.morula.runtime.sys.Mapping;
import java.io.FileDescriptor;
import org.jspecify.annotations.Nullable;

/** Shared memory, tracing, descriptors, and what C's looper needs of Java's. */
final class SmallCalls {
  private SmallCalls() {}

  public static int ASharedMemory_create(@Nullable String name, long size) {
    try {
      return size <= 0 ? -1 : Mapping.createMemory(requireNonNullElse(name, "SharedMemory"), size);
    } catch (ErrnoException e) {
      return -1;
    }
  }

  public static long ASharedMemory_getSize(int memory) {
    try {
      return Os.fstat(Descriptors.wrap(memory)).st_size;
    } catch (ErrnoException e) {
      return 0;
    }
  }

  public static int ASharedMemory_setProt(int memory, int protection) {
    return SharedMemoryNatives.nSetProt(Descriptors.wrap(memory), protection) == 0 ? 0 : -1;
  }

  public static int ASharedMemory_dupFromJava(long env, @Nullable SharedMemory memory) {
    return memory == null || !memory.getFileDescriptor().valid()
        ? -1
        : Descriptors.dup(memory.getFd());
  }

  public static int AFileDescriptor_getFd(long env, FileDescriptor descriptor) {
    return Descriptors.number(descriptor);
  }

  public static void AFileDescriptor_setFd(long env, FileDescriptor descriptor, int number) {
    Descriptors.setNumber(descriptor, number);
  }

  public static void traceBegin(String name) {
    Trace.beginSection(name.substring(0, Math.min(name.length(), 127)));
  }

  public static void traceEnd() {
    Trace.endSection();
  }

  public static void ATrace_beginAsyncSection(String name, int cookie) {
    Trace.beginAsyncSection(name, cookie);
  }

  public static void ATrace_endAsyncSection(String name, int cookie) {
    Trace.endAsyncSection(name, cookie);
  }

  public static void ATrace_setCounter(String name, long value) {
    Trace.setCounter(name, value);
  }

  public static boolean hasLooper() {
    return Looper.myLooper() != null;
  }

  public static void watchLooper(int epoll) {
    long pollOnce = Bridge.symbol("bionic_ALooper_pollOnce");
    int input = MessageQueue.OnFileDescriptorEventListener.EVENT_INPUT;
    Looper.myQueue()
        .addOnFileDescriptorEventListener(
            Descriptors.wrap(epoll),
            input,
            (_, _) -> {
              Bridge.call(pollOnce, 0, 0, 0, 0);
              return input;
            });
  }
}
