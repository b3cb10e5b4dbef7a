package dev.morula.runtime.art;

import dev.morula.dex.Redirects;
import dev.morula.runtime.jdk.AppCiphers;
import dev.morula.runtime.jdk.AppClocks;
import dev.morula.runtime.jdk.AppDatagramSocket;
import dev.morula.runtime.jdk.AppDatePatterns;
import dev.morula.runtime.jdk.AppEnvironment;
import dev.morula.runtime.jdk.AppLibraries;
import dev.morula.runtime.jdk.AppPaths;
import dev.morula.runtime.jdk.AppPatterns;
import dev.morula.runtime.jdk.AppPrograms;
import dev.morula.runtime.jdk.AppRandomAccessFile;
import dev.morula.runtime.jdk.AppReflection;
import dev.morula.runtime.jdk.AppServerSocket;
import dev.morula.runtime.jdk.AppSocket;
import dev.morula.runtime.jdk.AppSockets;
import dev.morula.runtime.jdk.AppTemporaryFiles;
import dev.morula.runtime.jdk.AppTimes;
import dev.morula.runtime.jdk.AppUnsafe;
import dev.morula.runtime.jdk.AppUrls;
import dev.morula.runtime.jdk.CalendarCalls;
import dev.morula.runtime.jdk.ClassCalls;
import dev.morula.runtime.jdk.ClassLoaderCalls;
import dev.morula.runtime.jdk.FileCalls;
import dev.morula.runtime.jdk.FileDescriptorCalls;
import dev.morula.runtime.jdk.FilesCalls;
import dev.morula.runtime.jdk.InetAddressCalls;
import dev.morula.runtime.jdk.SocketCalls;
import dev.morula.runtime.jdk.TimeZoneCalls;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FileReader;
import java.io.FileWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URL;
import java.nio.channels.AsynchronousServerSocketChannel;
import java.nio.channels.AsynchronousSocketChannel;
import java.nio.channels.DatagramChannel;
import java.nio.channels.FileChannel;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.text.SimpleDateFormat;
import java.time.Clock;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.TimeZone;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.crypto.Cipher;
import javax.net.ServerSocketFactory;
import javax.net.SocketFactory;
import javax.net.ssl.SSLServerSocket;
import javax.net.ssl.SSLServerSocketFactory;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;

/**
 * The calls to the JDK that go to our own versions in an app's code, as they do in the framework's.
 */
final class AppRedirects {
  /** The package of those versions, which an app's class loader must therefore find. */
  static final String PACKAGE = "dev.morula.runtime.jdk.";

  static final Redirects ALL;

  static {
    Map<String, String> targets = new HashMap<>();
    add(targets, Class.class, ClassCalls.class);
    add(targets, ClassLoader.class, ClassLoaderCalls.class);
    Stream.of(AccessibleObject.class, Class.class, Field.class, Proxy.class)
        .forEach(type -> add(targets, type, AppReflection.class));
    add(targets, FileDescriptor.class, FileDescriptorCalls.class);
    add(targets, TimeZone.class, TimeZoneCalls.class);
    add(targets, Cipher.class, AppCiphers.class);
    add(targets, File.class, AppTemporaryFiles.class);
    add(targets, Files.class, AppTemporaryFiles.class);
    add(targets, InetAddress.class, InetAddressCalls.class);
    add(targets, Path.class, AppPaths.class);
    add(targets, Paths.class, AppPaths.class);
    add(targets, Pattern.class, AppPatterns.class);
    add(targets, Runtime.class, AppLibraries.class);
    add(targets, Runtime.class, AppPrograms.class);
    add(targets, ProcessBuilder.class, AppPrograms.class);
    add(targets, Socket.class, SocketCalls.class);
    add(targets, SSLSocket.class, SocketCalls.class);
    Stream.of(
            AsynchronousServerSocketChannel.class,
            AsynchronousSocketChannel.class,
            DatagramChannel.class,
            DatagramSocket.class,
            ServerSocket.class,
            ServerSocketChannel.class,
            ServerSocketFactory.class,
            SocketChannel.class,
            SocketFactory.class,
            SSLServerSocket.class,
            SSLServerSocketFactory.class,
            SSLSocketFactory.class)
        .forEach(type -> add(targets, type, AppSockets.class));
    Stream.of(AppDatagramSocket.class, AppServerSocket.class, AppSocket.class)
        .forEach(
            ours ->
                targets.put(
                    Redirects.creationOf(internalName(ours.getSuperclass())), internalName(ours)));
    add(targets, System.class, AppEnvironment.class);
    add(targets, System.class, AppLibraries.class);
    add(targets, URL.class, AppUrls.class);
    add(targets, AppUnsafe.TYPE, AppUnsafe.class);
    add(targets, MethodHandles.class, AppUnsafe.class);
    addFiles(targets);
    add(targets, SimpleDateFormat.class, AppDatePatterns.class);
    targets.put(
        Redirects.firstStringOf(internalName(SimpleDateFormat.class)),
        internalName(AppDatePatterns.class) + ".forJdk");
    addClocks(targets);
    ALL = new Redirects(targets);
  }

  private AppRedirects() {}

  private static void addFiles(Map<String, String> targets) {
    String paths = internalName(AppPaths.class);
    BiConsumer<Class<?>, String> opening =
        (type, filter) -> {
          targets.put(Redirects.firstStringOf(internalName(type)), paths + filter);
          targets.put(Redirects.firstFileOf(internalName(type)), paths + filter);
        };
    Stream.of(FileInputStream.class, FileReader.class, ZipFile.class)
        .forEach(type -> opening.accept(type, ".toRead"));
    Stream.of(FileOutputStream.class, FileWriter.class, PrintStream.class, PrintWriter.class)
        .forEach(type -> opening.accept(type, ".toWrite"));
    targets.put(Redirects.firstFileOf(internalName(Scanner.class)), paths + ".toRead");
    Stream.of(File.class, RandomAccessFile.class)
        .forEach(
            type -> targets.put(Redirects.firstStringOf(internalName(type)), paths + ".toHost"));
    targets.put(
        Redirects.creationOf(internalName(RandomAccessFile.class)),
        internalName(AppRandomAccessFile.class));
    add(targets, File.class, FileCalls.class);
    add(targets, Files.class, FilesCalls.class);
    add(targets, FileChannel.class, FilesCalls.class);
  }

  private static void addClocks(Map<String, String> targets) {
    add(targets, System.class, AppClocks.class);
    add(targets, Clock.class, AppClocks.class);
    add(targets, Calendar.class, CalendarCalls.class);
    add(targets, GregorianCalendar.class, CalendarCalls.class);
    for (Method now : AppTimes.class.getDeclaredMethods()) {
      MethodType type = MethodType.methodType(now.getReturnType(), now.getParameterTypes());
      targets.put(
          internalName(now.getReturnType()) + ".now" + type.descriptorString(),
          member(AppTimes.class, now));
    }
    for (Class<?> type : List.of(Date.class, GregorianCalendar.class)) {
      targets.put(
          Redirects.afterPlainCreationOf(internalName(type)),
          internalName(AppClocks.class) + ".setToNow");
    }
  }

  private static void add(Map<String, String> targets, Class<?> jdk, Class<?> ours) {
    for (Method method : ours.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers())) {
        MethodType type = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
        // The first parameter may be the receiver, or a static method's own. An Object is always
        // the receiver: Unsafe has both getInt(long) and getInt(Object, long).
        if (type.parameterCount() == 0 || type.parameterType(0) != Object.class) {
          targets.put(member(jdk, method) + type.descriptorString(), member(ours, method));
        }
        if (type.parameterCount() > 0 && type.parameterType(0).isAssignableFrom(jdk)) {
          String descriptor = type.dropParameterTypes(0, 1).descriptorString();
          targets.put(
              member(jdk, method) + descriptor, member(ours, method) + type.descriptorString());
        }
      }
    }
  }

  private static String member(Class<?> owner, Method method) {
    return internalName(owner) + "." + method.getName();
  }

  private static String internalName(Class<?> type) {
    return type.getName().replace('.', '/');
  }
}
