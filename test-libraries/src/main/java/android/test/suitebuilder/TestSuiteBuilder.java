package android.test.suitebuilder;

import android.app.ActivityThread;
import android.content.Context;
import android.test.suitebuilder.annotation.Suppress;
import android.util.Log;
import com.android.internal.util.Predicate;
import dalvik.system.DexFile;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import junit.framework.TestCase;
import junit.framework.TestSuite;

/** Makes a suite of the tests in some packages of the app and of its instrumentation. */
public class TestSuiteBuilder {
  /** Stands for tests that could not be made, and fails with the reason. */
  @SuppressWarnings("JdkObsolete") // This library is JUnit 3's.
  public static class FailedToCreateTests extends TestCase {
    private final Exception cause;

    public FailedToCreateTests(Exception cause) {
      super("testSuiteConstructionFailed");
      this.cause = cause;
    }

    public void testSuiteConstructionFailed() {
      throw new RuntimeException("Exception during suite construction", cause);
    }
  }

  private final ClassLoader loader;
  private final List<String> included = new ArrayList<>();
  private final List<String> excluded = new ArrayList<>();
  private final List<Predicate<TestMethod>> requirements = new ArrayList<>();
  private String name;

  public TestSuiteBuilder(Class<?> type) {
    this(type.getName(), type.getClassLoader());
  }

  public TestSuiteBuilder(String name, ClassLoader loader) {
    this.name = name;
    this.loader = loader;
  }

  /** Each takes its subpackages with it. */
  public TestSuiteBuilder includePackages(String... packages) {
    Collections.addAll(included, packages);
    return this;
  }

  public TestSuiteBuilder excludePackages(String... packages) {
    Collections.addAll(excluded, packages);
    return this;
  }

  /** The package of the class that calls this. */
  public final TestSuiteBuilder includeAllPackagesUnderHere() {
    return includePackages(
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
            .getCallerClass()
            .getPackageName());
  }

  public TestSuiteBuilder addRequirements(List<Predicate<TestMethod>> predicates) {
    requirements.addAll(predicates);
    return this;
  }

  @SafeVarargs
  public final TestSuiteBuilder addRequirements(Predicate<TestMethod>... predicates) {
    return addRequirements(List.of(predicates));
  }

  public TestSuiteBuilder named(String name) {
    this.name = name;
    return this;
  }

  protected String getSuiteName() {
    return name;
  }

  public final TestSuite build() {
    var suite = new TestSuite(getSuiteName());
    try {
      for (String className : classNames()) {
        addTestsOf(className, suite);
      }
    } catch (IOException | ReflectiveOperationException e) {
      suite.addTest(new FailedToCreateTests(e));
    }
    return suite;
  }

  private SortedSet<String> classNames() throws IOException {
    ActivityThread process = ActivityThread.currentActivityThread();
    SortedSet<String> names = new TreeSet<>();
    for (Context app :
        List.of(
            process.getInstrumentation().getContext(),
            process.getInstrumentation().getTargetContext())) {
      names.addAll(Collections.list(new DexFile(app.getPackageCodePath()).entries()));
    }
    names.removeIf(it -> it.contains("$") || !isIn(included, it) || isIn(excluded, it));
    return names;
  }

  private static boolean isIn(List<String> packages, String className) {
    return packages.stream().anyMatch(it -> it.isEmpty() || className.startsWith(it + "."));
  }

  private void addTestsOf(String className, TestSuite suite) throws ReflectiveOperationException {
    Class<?> type;
    try {
      type = Class.forName(className, false, loader);
    } catch (ClassNotFoundException | LinkageError e) {
      Log.w("TestSuiteBuilder", "Cannot load " + className, e);
      if (className.matches(".*Tests?")) {
        suite.addTest(new FailedToCreateTests(new ClassNotFoundException(className, e)));
      }
      return;
    }
    if (!TestCase.class.isAssignableFrom(type)
        || !Modifier.isPublic(type.getModifiers())
        || Modifier.isAbstract(type.getModifiers())
        || type.isAnnotationPresent(Suppress.class)) {
      return;
    }
    var ofClass = new TestSuite(className);
    for (Method method :
        Stream.of(type.getMethods()).sorted(Comparator.comparing(Method::getName)).toList()) {
      var test = new TestMethod(method, type.asSubclass(TestCase.class));
      if (method.getName().startsWith("test")
          && method.getParameterCount() == 0
          && method.getReturnType() == void.class
          && !method.isAnnotationPresent(Suppress.class)
          && requirements.stream().allMatch(it -> it.apply(test))) {
        ofClass.addTest(test.createTest());
      }
    }
    if (ofClass.testCount() > 0) {
      suite.addTest(ofClass);
    }
  }
}
