package dev.morula.runtime.mock;

import static java.util.Objects.requireNonNull;

import dev.morula.runtime.sys.ThisProcess;
import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.ProtectionDomain;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import jdk.internal.access.SharedSecrets;
import org.jspecify.annotations.Nullable;

/** Changes the code of loaded classes, as a Java agent that this process starts in itself. */
public final class Retransformer {
  private static volatile @Nullable Instrumentation instrumentation;

  private Retransformer() {}

  /** The JVM calls this. */
  public static void agentmain(String arguments, Instrumentation given) {
    instrumentation = given;
  }

  /** The way of an executable jar's agent, which needs no flag and no second process. */
  static synchronized void start() throws IOException {
    if (instrumentation != null) {
      return;
    }
    var manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.putValue("Launcher-Agent-Class", Retransformer.class.getName());
    attributes.putValue("Can-Retransform-Classes", "true");
    Path jar = ThisProcess.scratchFile("agent.jar");
    try {
      new JarOutputStream(Files.newOutputStream(jar), manifest).close();
      Module module = Instrumentation.class.getModule();
      SharedSecrets.getJavaLangAccess()
          .addOpens(module, "sun.instrument", Retransformer.class.getModule());
      Class.forName("sun.instrument.InstrumentationImpl")
          .getMethod("loadAgent", String.class)
          .invoke(null, jar.toString());
    } catch (ReflectiveOperationException e) {
      throw new IOException("The JVM starts no agent", e);
    } finally {
      Files.deleteIfExists(jar);
    }
  }

  /** The change gets each class's first code, whatever was made of it before. */
  static synchronized void apply(Class<?>[] classes, BiFunction<Class<?>, byte[], byte[]> change) {
    // The JVM would swallow it.
    var failure = new AtomicReference<Throwable>();
    var transformer =
        new ClassFileTransformer() {
          @Override
          public byte @Nullable [] transform(
              @Nullable ClassLoader loader,
              String name,
              @Nullable Class<?> type,
              ProtectionDomain domain,
              byte[] code) {
            try {
              return type == null ? null : change.apply(type, code);
            } catch (Throwable e) {
              failure.set(e);
              return null;
            }
          }
        };
    Instrumentation jvm = requireNonNull(instrumentation, "No agent has been attached");
    jvm.addTransformer(transformer, true);
    try {
      jvm.retransformClasses(classes);
    } catch (UnmodifiableClassException | LinkageError e) {
      failure.set(e);
    } finally {
      jvm.removeTransformer(transformer);
    }
    if (failure.get() != null) {
      throw new IllegalStateException(
          "Could not retransform " + Arrays.toString(classes), failure.get());
    }
  }
}
