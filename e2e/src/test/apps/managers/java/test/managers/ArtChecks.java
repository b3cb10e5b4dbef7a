package test.managers;

import android.content.Context;
import android.content.pm.ApplicationInfo;
import android.net.DnsResolver;
import android.net.LocalServerSocket;
import android.net.LocalSocket;
import android.net.LocalSocketAddress;
import android.opengl.GLES10;
import android.opengl.GLES20;
import android.os.Build;
import android.os.Debug;
import android.os.FileUtils;
import android.os.Parcel;
import android.os.ext.SdkExtensions;
import android.provider.Settings;
import android.system.Os;
import android.system.OsConstants;
import android.util.Xml;
import dalvik.system.InMemoryDexClassLoader;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.zip.ZipFile;
import org.lsposed.hiddenapibypass.HiddenApiBypass;

/** What apps expect of ART and libcore. */
final class ArtChecks {
  private ArtChecks() {}

  static Object unsafe(Context context) throws Exception {
    Class<?> type = Class.forName("sun.misc.Unsafe");
    Field one = type.getDeclaredField("THE_ONE");
    one.setAccessible(true);
    return List.of(
        type.getDeclaredMethod("getUnsafe").invoke(null).getClass().getName(),
        one.get(null).getClass().getName());
  }

  /** As protobuf reads its messages. */
  static Object unsafeFields(Context context) throws Exception {
    var unsafe =
        (sun.misc.Unsafe) sun.misc.Unsafe.class.getDeclaredMethod("getUnsafe").invoke(null);
    var point = new android.graphics.Point(3, 4);
    long x = unsafe.objectFieldOffset(point.getClass().getField("x"));
    unsafe.putInt(point, x, unsafe.getInt(point, x) + 1);
    long[] longs = {5};
    long first = unsafe.arrayBaseOffset(long[].class);
    unsafe.putLong(longs, first, unsafe.getLong(longs, first) + 1);
    return List.of(point.x, longs[0]);
  }

  /** As libraries look for a rooted phone. */
  static Object systemFolders(Context context) {
    String write;
    try (var out = new FileOutputStream("/system/planted")) {
      write = "written";
    } catch (IOException e) {
      write = e.getMessage().replaceFirst(".*failed: ", "");
    }
    return Arrays.asList(
        new File("/system").canWrite(),
        write,
        new File("/data/app").isDirectory(),
        new File("/data/app").list(),
        new File("/data").canRead());
  }

  static Object smallThings(Context context) throws Exception {
    Parcel used = Parcel.obtain();
    used.writeString("text");
    used.recycle();
    int priority = android.os.Process.getThreadPriority(0);
    android.os.Process.setThreadPriority(-21);
    List<Object> seen =
        new ArrayList<>(
            List.of(
                Parcel.obtain().dataCapacity(),
                android.os.Process.getThreadPriority(0),
                Long.parseLong(Debug.getRuntimeStat("art.gc.bytes-allocated")) > 0));
    android.os.Process.setThreadPriority(priority);
    Xml.parse(
        "<a/>",
        new org.xml.sax.helpers.DefaultHandler() {
          @Override
          public void setDocumentLocator(org.xml.sax.Locator locator) {
            seen.add(locator.getColumnNumber());
          }
        });
    return seen;
  }

  static Object glWithNoContext(Context context) {
    int[] size = {7};
    GLES10.glGetIntegerv(GLES10.GL_MAX_TEXTURE_SIZE, size, 0);
    GLES20.glGetIntegerv(GLES20.GL_MAX_TEXTURE_SIZE, size, 0);
    return size[0] + " " + GLES20.glGetString(GLES20.GL_RENDERER);
  }

  static Object bypass(Context context) throws Exception {
    Object info = HiddenApiBypass.newInstance(ApplicationInfo.class);
    return List.of(
        HiddenApiBypass.addHiddenApiExemptions("L"),
        HiddenApiBypass.invoke(ApplicationInfo.class, info, "isSystemApp"),
        HiddenApiBypass.getDeclaredMethod(ApplicationInfo.class, "isInstantApp").getName(),
        HiddenApiBypass.getInstanceFields(ApplicationInfo.class).stream()
            .anyMatch(it -> it.getName().equals("longVersionCode")));
  }

  static Object dexInMemory(Context context) throws Exception {
    try (var apk = new ZipFile(context.getPackageCodePath())) {
      byte[] dex = apk.getInputStream(apk.getEntry("classes.dex")).readAllBytes();
      var loader = new InMemoryDexClassLoader(ByteBuffer.wrap(dex), Context.class.getClassLoader());
      return loader
          .loadClass(Arguments.class.getName())
          .getClassLoader()
          .getClass()
          .getSimpleName();
    }
  }

  static Object localSocket(Context context) throws Exception {
    try (var server = new LocalServerSocket("checks");
        var client = new LocalSocket()) {
      client.connect(new LocalSocketAddress("checks"));
      client.getOutputStream().write(new byte[] {7, 8});
      try (LocalSocket accepted = server.accept()) {
        InputStream in = accepted.getInputStream();
        return List.of(
            in.read(),
            in.available(),
            accepted.getPeerCredentials().getUid() == android.os.Process.myUid());
      }
    }
  }

  static Object takenName(Context context) throws Exception {
    try (var first = new LocalServerSocket("taken");
        var second = new LocalServerSocket("taken")) {
      return "bound twice";
    }
  }

  static Object echoOnce(Context context) throws Exception {
    var server = new LocalServerSocket("echo");
    new Thread(
            () -> {
              try (server;
                  LocalSocket client = server.accept()) {
                client.getOutputStream().write(client.getInputStream().read() + 1);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            })
        .start();
    return "listening";
  }

  static Object osSocket(Context context) throws Exception {
    FileDescriptor server = Os.socket(OsConstants.AF_INET6, OsConstants.SOCK_STREAM, 0);
    Os.bind(server, InetAddress.getByName("::"), 0);
    Os.listen(server, 1);
    var local = (InetSocketAddress) Os.getsockname(server);
    try (var client = new Socket("127.0.0.1", local.getPort())) {
      client.getOutputStream().write(9);
      var peer = new InetSocketAddress(0);
      FileDescriptor accepted = Os.accept(server, peer);
      var one = new byte[1];
      Os.recvfrom(accepted, one, 0, 1, 0, null);
      Os.close(accepted);
      return List.of(
          one[0], local.getAddress().isLoopbackAddress(), peer.getPort() == client.getLocalPort());
    } finally {
      Os.close(server);
    }
  }

  static Object pipeCopy(Context context) throws Exception {
    FileDescriptor[] pipe = Os.pipe();
    Os.writev(
        pipe[1],
        new Object[] {new byte[] {1, 2}, new byte[] {3}},
        new int[] {0, 0},
        new int[] {2, 1});
    Os.close(pipe[1]);
    try (var out = context.openFileOutput("copy", 0)) {
      return FileUtils.copy(pipe[0], out.getFD());
    }
  }

  static Object dns(Context context) throws Exception {
    var answer = new CompletableFuture<Object>();
    DnsResolver.getInstance()
        .query(
            null,
            "localhost",
            DnsResolver.TYPE_A,
            0,
            Runnable::run,
            null,
            new DnsResolver.Callback<List<InetAddress>>() {
              @Override
              public void onAnswer(List<InetAddress> found, int code) {
                answer.complete(found.get(0).getHostAddress());
              }

              @Override
              public void onError(DnsResolver.DnsException e) {
                answer.completeExceptionally(e);
              }
            });
    return answer.get();
  }

  static Object process(Context context) throws Exception {
    return List.of(
        android.os.Process.getUidForName("u10_a7"),
        android.os.Process.getUidForName("who"),
        Debug.getBinderProxyObjectCount() > 0,
        Debug.getRuntimeStats().containsKey("art.gc.gc-count"));
  }

  static Object extensions(Context context) throws Exception {
    return List.of(
        SdkExtensions.getExtensionVersion(Build.VERSION_CODES.R) >= 17,
        Settings.Global.getInt(context.getContentResolver(), Settings.Global.BOOT_COUNT) > 0);
  }
}
