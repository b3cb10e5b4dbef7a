package android.test;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.app.Activity;
import android.app.Instrumentation;
import android.os.Bundle;
import android.os.Debug;
import android.os.Looper;
import android.os.SystemClock;
import android.test.suitebuilder.TestSuiteBuilder;
import android.test.suitebuilder.annotation.LargeTest;
import android.test.suitebuilder.annotation.MediumTest;
import android.test.suitebuilder.annotation.SmallTest;
import android.test.suitebuilder.annotation.Smoke;
import android.test.suitebuilder.annotation.Suppress;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestResult;
import junit.framework.TestSuite;
import org.jspecify.annotations.Nullable;

/**
 * Android's JUnit 3 runner. It takes the arguments {@code class}, {@code package}, {@code size},
 * {@code annotation}, {@code notAnnotation}, {@code count}, {@code log} and {@code debug}.
 */
public class InstrumentationTestRunner extends Instrumentation implements TestSuiteProvider {
  public static final String REPORT_VALUE_ID = "InstrumentationTestRunner";
  public static final String REPORT_KEY_NUM_TOTAL = "numtests";
  public static final String REPORT_KEY_NUM_CURRENT = "current";
  public static final String REPORT_KEY_NAME_CLASS = "class";
  public static final String REPORT_KEY_NAME_TEST = "test";
  public static final String REPORT_KEY_STACK = "stack";
  public static final int REPORT_VALUE_RESULT_START = 1;
  public static final int REPORT_VALUE_RESULT_OK = 0;
  public static final int REPORT_VALUE_RESULT_ERROR = -1;
  public static final int REPORT_VALUE_RESULT_FAILURE = -2;

  private static final Map<String, Class<? extends Annotation>> SIZES =
      Map.of(
          "small",
          SmallTest.class,
          "medium",
          MediumTest.class,
          "large",
          LargeTest.class,
          "smoke",
          Smoke.class);

  private Bundle arguments = new Bundle();
  private @Nullable AndroidTestRunner runner;

  @Override
  public void onCreate(@Nullable Bundle given) {
    super.onCreate(given);
    arguments = requireNonNullElse(given, arguments);
    var suite = new TestSuite(getClass().getName());
    AndroidTestRunner.flatten(chosen()).stream().filter(this::isWanted).forEach(suite::addTest);
    runner = getAndroidTestRunner();
    runner.setContext(getTargetContext());
    runner.setInstrumentation(this);
    runner.setTest(suite);
    start();
  }

  @Override
  public void onStart() {
    Looper.prepare();
    AndroidTestRunner tests = requireNonNull(runner);
    var results = new Bundle();
    if (isOn("count")) {
      results.putString(REPORT_KEY_IDENTIFIER, REPORT_VALUE_ID);
      results.putInt(REPORT_KEY_NUM_TOTAL, tests.getTestCases().size());
    } else {
      results.putString(REPORT_KEY_STREAMRESULT, run(tests));
    }
    finish(Activity.RESULT_OK, results);
  }

  public Bundle getArguments() {
    return arguments;
  }

  @Override
  public TestSuite getTestSuite() {
    TestSuite all = getAllTests();
    return all != null ? all : testsUnder("");
  }

  /** A subclass may name its tests. Null stands for all that the app has. */
  public @Nullable TestSuite getAllTests() {
    return null;
  }

  public @Nullable ClassLoader getLoader() {
    return null;
  }

  protected AndroidTestRunner getAndroidTestRunner() {
    return new AndroidTestRunner();
  }

  private String run(AndroidTestRunner tests) {
    if (isOn("debug")) {
      Debug.waitForDebugger();
    }
    var reporter = new StatusReporter(this, tests.getTestCases().size());
    long start = SystemClock.elapsedRealtime();
    if (isOn("log")) {
      for (TestCase test : tests.getTestCases()) {
        reporter.startTest(test);
        reporter.endTest(test);
      }
    } else {
      tests.addTestListener(reporter);
      tests.runTest();
    }
    TestResult result = tests.getTestResult();
    int count = tests.getTestCases().size();
    return "\nTest results for %s=\nTime: %s\n\n%s\n\n"
        .formatted(
            getClass().getSimpleName(),
            (SystemClock.elapsedRealtime() - start) / 1000.0,
            result.wasSuccessful()
                ? "OK (" + count + (count == 1 ? " test)" : " tests)")
                : "FAILURES!!!\nTests run: %s,  Failures: %s,  Errors: %s"
                    .formatted(count, result.failureCount(), result.errorCount()));
  }

  private Test chosen() {
    String classes = arguments.getString("class");
    String packageName = arguments.getString("package");
    if (classes == null) {
      return packageName == null ? getTestSuite() : testsUnder(packageName);
    }
    var suite = new TestSuite();
    for (String name : classes.split(",", -1)) {
      String[] parts = name.split("#", 2);
      suite.addTest(
          AndroidTestRunner.load(
              getTargetContext().getClassLoader(), parts[0], parts.length > 1 ? parts[1] : null));
    }
    return suite;
  }

  private TestSuite testsUnder(String packageName) {
    return new TestSuiteBuilder(getClass().getName(), getTargetContext().getClassLoader())
        .includePackages(packageName)
        .build();
  }

  private boolean isWanted(TestCase test) {
    Class<?> size = SIZES.get(arguments.getString("size", ""));
    String wanted = arguments.getString("annotation");
    String unwanted = arguments.getString("notAnnotation");
    Set<String> marks =
        Stream.concat(
                Stream.<AnnotatedElement>of(test.getClass()),
                Stream.of(test.getClass().getMethods())
                    .filter(it -> it.getName().equals(test.getName())))
            .flatMap(it -> Stream.of(it.getAnnotations()))
            .map(it -> it.annotationType().getName())
            .collect(Collectors.toCollection(HashSet::new));
    return !marks.contains(Suppress.class.getName())
        && (size == null || marks.contains(size.getName()))
        && (wanted == null || marks.contains(wanted))
        && !marks.contains(unwanted);
  }

  private boolean isOn(String argument) {
    return Boolean.parseBoolean(arguments.getString(argument));
  }
}
