package android.test;

import static java.util.Objects.requireNonNull;

import android.app.Instrumentation;
import android.content.Context;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestListener;
import junit.framework.TestResult;
import junit.framework.TestSuite;
import junit.runner.BaseTestRunner;
import org.jspecify.annotations.Nullable;

/** Runs test cases, and gives each its context and instrumentation. */
public class AndroidTestRunner extends BaseTestRunner {
  private final List<TestListener> listeners = new ArrayList<>();
  private List<TestCase> cases = new ArrayList<>();
  private String className = "";
  private TestResult result = new TestResult();
  private @Nullable Context context;
  private @Nullable Instrumentation instrumentation;

  /** With no method, the class's tests or the suite that it provides. */
  public void setTestClassName(String name, @Nullable String method) {
    setTest(load(requireNonNull(context, "No context is set").getClassLoader(), name, method));
    className = name.substring(name.lastIndexOf('.') + 1);
  }

  public void setTest(Test test) {
    cases = flatten(test);
    className =
        test instanceof TestSuite suite
            ? String.valueOf(suite.getName())
            : test.getClass().getSimpleName();
  }

  public List<TestCase> getTestCases() {
    return cases;
  }

  public String getTestClassName() {
    return className;
  }

  public TestResult getTestResult() {
    return result;
  }

  public void addTestListener(TestListener listener) {
    listeners.add(listener);
  }

  public void clearTestListeners() {
    listeners.clear();
  }

  public void setContext(Context context) {
    this.context = context;
  }

  public void setInstrumentation(Instrumentation instrumentation) {
    this.instrumentation = instrumentation;
  }

  /** The name that Android once gave {@link #setInstrumentation}. */
  public void setInstrumentaiton(Instrumentation instrumentation) {
    setInstrumentation(instrumentation);
  }

  public void runTest() {
    runTest(createTestResult());
  }

  public void runTest(TestResult into) {
    result = into;
    listeners.forEach(into::addListener);
    for (TestCase test : cases) {
      if (test instanceof AndroidTestCase android && context != null) {
        android.setContext(context);
        android.setTestContext(instrumentation == null ? context : instrumentation.getContext());
      } else if (test instanceof InstrumentationTestCase instrumented && instrumentation != null) {
        instrumented.injectInstrumentation(instrumentation);
      }
      test.run(into);
    }
  }

  protected TestResult createTestResult() {
    return new TestResult();
  }

  @Override
  protected Class<?> loadSuiteClass(String name) throws ClassNotFoundException {
    return requireNonNull(context, "No context is set").getClassLoader().loadClass(name);
  }

  @Override
  public void testStarted(String name) {}

  @Override
  public void testEnded(String name) {}

  @Override
  public void testFailed(int status, Test test, Throwable failure) {}

  @Override
  protected void runFailed(String message) {
    throw new RuntimeException(message);
  }

  static Test load(ClassLoader loader, String name, @Nullable String method) {
    try {
      Class<?> type = loader.loadClass(name);
      if (method != null) {
        return TestSuite.createTest(type, method);
      } else if (TestSuiteProvider.class.isAssignableFrom(type)) {
        return ((TestSuiteProvider) type.getConstructor().newInstance()).getTestSuite();
      }
      boolean hasSuite =
          Stream.of(type.getMethods()).anyMatch(it -> it.getName().equals(SUITE_METHODNAME));
      return hasSuite ? (Test) type.getMethod(SUITE_METHODNAME).invoke(null) : new TestSuite(type);
    } catch (ReflectiveOperationException e) {
      throw new RuntimeException("Could not find test class. Class: " + name, e);
    }
  }

  static List<TestCase> flatten(Test test) {
    List<TestCase> cases = new ArrayList<>();
    if (test instanceof TestSuite suite) {
      Collections.list(suite.tests()).forEach(each -> cases.addAll(flatten(each)));
    } else {
      cases.add((TestCase) test);
    }
    return cases;
  }
}
