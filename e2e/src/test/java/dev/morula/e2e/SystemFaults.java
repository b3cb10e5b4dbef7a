package dev.morula.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.protocol.files.FileTrees;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * Fails a test during which system_server has had a fault: an exception that its loop swallowed, a
 * wait on the loop, or another thread in the loop's state. JUnit applies it to every test.
 */
public final class SystemFaults implements InvocationInterceptor {
  private static final Set<Path> SHARED_HOMES = ConcurrentHashMap.newKeySet();

  /** Names a device that outlives a test. One in a test's own temporary folder is found anyway. */
  public static void watch(Path home) {
    SHARED_HOMES.add(home);
  }

  @Override
  public void interceptTestMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> call, ExtensionContext context)
      throws Throwable {
    check(test, call);
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> call, ExtensionContext context)
      throws Throwable {
    check(test, call);
  }

  private static void check(Invocation<Void> test, ReflectiveInvocationContext<Method> call)
      throws Throwable {
    test.proceed();
    List<Object> candidates = new ArrayList<>(call.getArguments());
    for (Field field :
        AnnotationSupport.findAnnotatedFields(call.getTargetClass(), TempDir.class)) {
      field.setAccessible(true);
      candidates.add(field.get(call.getTarget().orElseThrow()));
    }
    List<Path> homes = new ArrayList<>(SHARED_HOMES);
    for (Object candidate : candidates) {
      if (candidate instanceof Path folder && Files.isDirectory(folder)) {
        homes.add(folder);
        homes.addAll(FileTrees.entriesOf(folder));
      }
    }
    assertThat(takeFrom(homes)).as("the faults of system_server").isEmpty();
  }

  /** Removes them, so that each fails one test. */
  static List<String> takeFrom(List<Path> homes) throws IOException {
    List<String> faults = new ArrayList<>();
    for (Path home : homes) {
      for (Path report : FileTrees.entriesOf(home.resolve("data/system/dropbox"))) {
        if (report.getFileName().toString().startsWith("system_server_wtf@")) {
          faults.add(Files.readString(report));
          Files.delete(report);
        }
      }
    }
    return faults;
  }
}
