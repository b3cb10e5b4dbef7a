package dev.morula.runtime.binder;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/**
 * An object whose transactions show Binder's semantics, in the test's process and in its children.
 */
final class Probe extends Binder {
  static final int ECHO = FIRST_CALL_TRANSACTION;
  static final int CALLER = ECHO + 1;
  static final int THREAD = ECHO + 2;
  static final int RELAY = ECHO + 3;
  static final int APPEND = ECHO + 4;
  static final int APPENDED = ECHO + 5;
  static final int WRITE_TO = ECHO + 6;
  static final int CREATE = ECHO + 7;
  static final int OBJECT_COUNT = ECHO + 8;

  private final List<Integer> appended = new CopyOnWriteArrayList<>();

  /** Publishes a probe, prints its node id, and lives until its input ends. */
  public static void main(String[] arguments) throws IOException {
    System.out.println(BinderDriver.get().publish(new Probe()));
    System.in.transferTo(OutputStream.nullOutputStream());
  }

  static Parcel call(IBinder target, int code, int flags, Consumer<Parcel> request)
      throws RemoteException {
    Parcel data = Parcel.obtain();
    Parcel reply = Parcel.obtain();
    try {
      request.accept(data);
      target.transact(code, data, reply, flags);
      return reply;
    } finally {
      data.recycle();
    }
  }

  @Override
  protected boolean onTransact(int code, Parcel data, Parcel reply, int flags)
      throws RemoteException {
    switch (code) {
      case ECHO -> reply.appendFrom(data, 0, data.dataSize());
      case CALLER -> reply.writeString(getCallingPid() + ":" + getCallingUid());
      case THREAD -> reply.writeLong(Thread.currentThread().threadId());
      case RELAY -> {
        // Asks the first object to ask the next, and the last for its thread.
        List<IBinder> rest = data.createBinderArrayList();
        IBinder next = rest.removeFirst();
        int question = rest.isEmpty() ? THREAD : RELAY;
        reply.writeLong(call(next, question, 0, out -> out.writeBinderList(rest)).readLong());
      }
      case APPEND -> appended.add(data.readInt());
      case APPENDED -> reply.writeIntArray(appended.stream().mapToInt(n -> n).toArray());
      case WRITE_TO -> {
        try (var out = new ParcelFileDescriptor.AutoCloseOutputStream(data.readFileDescriptor())) {
          out.write("hello".getBytes(UTF_8));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      case CREATE -> reply.writeStrongBinder(new Probe());
      case OBJECT_COUNT -> reply.writeInt(BinderDriver.get().localObjectCount());
      default -> {
        return super.onTransact(code, data, reply, flags);
      }
    }
    return true;
  }
}
