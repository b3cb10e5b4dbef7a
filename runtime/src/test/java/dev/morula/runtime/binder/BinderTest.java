package dev.morula.runtime.binder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.Binder;
import android.os.DeadObjectException;
import android.os.IBinder;
import android.os.Parcel;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import android.os.TransactionTooLargeException;
import dev.morula.protocol.ProcessTable;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.protocol.folder.RunFolder;
import dev.morula.protocol.launch.JvmOptions;
import dev.morula.runtime.sys.ThisProcess;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Binder between real processes. */
@Timeout(60)
class BinderTest {
  private static final int OUR_UID = 10123;

  @TempDir static Path temporary;
  private static RunFolder run;
  private static final List<Process> CHILDREN = new ArrayList<>();
  private static IBinder first;
  private static IBinder second;

  @BeforeAll
  static void startPeers() throws IOException {
    // Fixes this JVM as one without a device, before it is given a folder for Binder alone.
    assertThat(ThisProcess.isOnDevice()).isFalse();
    run = new RunFolder(temporary.resolve("run"));
    run.create();
    System.setProperty(RunFolder.PROPERTY, run.root().toString());
    System.setProperty(DeviceFolder.PROPERTY, temporary.toString());
    new ProcessTable(run).add(new ProcessTable.Entry(ThisProcess.pid(), OUR_UID, "test"));
    first = startPeer();
    second = startPeer();
  }

  @AfterAll
  static void stopPeers() {
    CHILDREN.forEach(Process::destroyForcibly);
  }

  private static IBinder startPeer() throws IOException {
    List<String> command = new ArrayList<>(List.of(JvmOptions.java().toString()));
    command.addAll(JvmOptions.forSystem(ThisProcess.image()));
    command.add("-D" + ImageFolder.PROPERTY + "=" + ThisProcess.image().root());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Child.class.getName()));
    command.add(run.root().toString());
    Process child =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    CHILDREN.add(child);
    return BinderDriver.get()
        .resolve((int) child.pid(), Long.parseLong(child.inputReader().readLine()));
  }

  /** A process with Binder, and no device around it. */
  static final class Child {
    private Child() {}

    public static void main(String[] arguments) throws IOException {
      if (!ThisProcess.isOnDevice()) {
        System.setProperty(RunFolder.PROPERTY, arguments[0]);
        System.setProperty(DeviceFolder.PROPERTY, arguments[0]);
        Probe.main(arguments);
      }
    }
  }

  private static Parcel call(IBinder target, int code, Consumer<Parcel> request)
      throws RemoteException {
    return Probe.call(target, code, 0, request);
  }

  private static IBinder echo(IBinder through, IBinder object) throws RemoteException {
    return call(through, Probe.ECHO, out -> out.writeStrongBinder(object)).readStrongBinder();
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      Thread.onSpinWait();
    }
  }

  @Test
  void callerIsKnownBySocketAndTable() throws RemoteException {
    assertThat(call(first, Probe.CALLER, out -> {}).readString())
        .isEqualTo(ThisProcess.pid() + ":" + OUR_UID);
  }

  @Test
  void objectSentHomeIsItselfAndAProxyIsUnique() throws RemoteException {
    var ours = new Probe();
    assertThat(echo(first, ours)).isSameAs(ours);
    assertThat(echo(first, second)).isSameAs(second);
    assertThat(echo(first, first)).isSameAs(first);
  }

  @Test
  void nestedCallComesBackOnTheWaitingThread() throws RemoteException {
    var ours = new Probe();
    for (List<IBinder> route :
        List.of(
            List.<IBinder>of(ours), List.of(second, ours), List.of(ours, second, first, ours))) {
      assertThat(call(first, Probe.RELAY, out -> out.writeBinderList(route)).readLong())
          .isEqualTo(Thread.currentThread().threadId());
    }
  }

  @Test
  void onewayCallsKeepTheirOrder() throws Exception {
    IBinder target = call(first, Probe.CREATE, out -> {}).readStrongBinder();
    int[] sent = IntStream.range(0, 3000).toArray();
    for (int number : sent) {
      Probe.call(target, Probe.APPEND, IBinder.FLAG_ONEWAY, out -> out.writeInt(number)).recycle();
    }
    await(() -> call(target, Probe.APPENDED, out -> {}).readInt() == sent.length);
    assertThat(call(target, Probe.APPENDED, out -> {}).createIntArray()).isEqualTo(sent);
  }

  @Test
  void fileDescriptorTravels() throws Exception {
    ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
    call(first, Probe.WRITE_TO, out -> out.writeFileDescriptor(pipe[1].getFileDescriptor()));
    pipe[1].close();
    try (var in = new ParcelFileDescriptor.AutoCloseInputStream(pipe[0])) {
      assertThat(in).hasContent("hello");
    }
  }

  @Test
  void limitIsAMegabyteAndHalfThatForOnewayCalls() throws RemoteException {
    byte[] large = new byte[900_000];
    new Random(2).nextBytes(large);
    assertThat(call(first, Probe.ECHO, out -> out.writeByteArray(large)).createByteArray())
        .isEqualTo(large);
    assertThatThrownBy(() -> call(first, Probe.ECHO, out -> out.writeByteArray(new byte[1 << 20])))
        .isInstanceOf(TransactionTooLargeException.class)
        .hasMessage("data parcel size 1048580 bytes");
    assertThatThrownBy(
            () ->
                Probe.call(
                    first, Probe.ECHO, IBinder.FLAG_ONEWAY, out -> out.writeByteArray(large)))
        .isInstanceOf(TransactionTooLargeException.class);
  }

  @Test
  void objectThatNobodyHoldsIsFreed() throws Exception {
    IBinder owner = startPeer();
    IBinder created = takeBinder(call(owner, Probe.CREATE, out -> {}));
    assertThat(call(owner, Probe.OBJECT_COUNT, out -> {}).readInt()).isEqualTo(2);
    assertThat(created.pingBinder()).isTrue();
    created = null;
    await(
        () -> {
          System.gc();
          return call(owner, Probe.OBJECT_COUNT, out -> {}).readInt() == 1;
        });
  }

  private static IBinder takeBinder(Parcel reply) {
    IBinder binder = reply.readStrongBinder();
    reply.recycle();
    return binder;
  }

  @Test
  void deathIsReportedAndFreesWhatTheDeadHeld() throws Exception {
    IBinder doomed = startPeer();
    Process process = CHILDREN.getLast();
    var died = new CountDownLatch(1);
    doomed.linkToDeath(died::countDown, 0);
    var held = new WeakReference<>(lend(doomed));

    process.destroyForcibly();
    died.await();

    assertThat(doomed.isBinderAlive()).isFalse();
    assertThatThrownBy(() -> call(doomed, Probe.ECHO, out -> {}))
        .isInstanceOf(DeadObjectException.class);
    assertThatThrownBy(() -> doomed.linkToDeath(() -> {}, 0))
        .isInstanceOf(DeadObjectException.class);
    await(
        () -> {
          System.gc();
          return held.get() == null;
        });
  }

  private static Binder lend(IBinder borrower) throws RemoteException {
    var lent = new Binder();
    call(borrower, Probe.THREAD, out -> out.writeStrongBinder(lent));
    return lent;
  }
}
