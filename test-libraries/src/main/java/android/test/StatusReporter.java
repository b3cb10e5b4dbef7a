package android.test;

import android.app.Instrumentation;
import android.os.Bundle;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestListener;
import junit.runner.BaseTestRunner;

/** Tells {@code am instrument} of each test's start and end. */
final class StatusReporter implements TestListener {
  private final Instrumentation instrumentation;
  private final Bundle status = new Bundle();
  private int current;
  private int outcome;

  StatusReporter(Instrumentation instrumentation, int tests) {
    this.instrumentation = instrumentation;
    status.putString(
        Instrumentation.REPORT_KEY_IDENTIFIER, InstrumentationTestRunner.REPORT_VALUE_ID);
    status.putInt(InstrumentationTestRunner.REPORT_KEY_NUM_TOTAL, tests);
  }

  @Override
  public void startTest(Test test) {
    String type = test.getClass().getName();
    boolean sameClass =
        type.equals(status.getString(InstrumentationTestRunner.REPORT_KEY_NAME_CLASS));
    status.putString(InstrumentationTestRunner.REPORT_KEY_NAME_CLASS, type);
    status.putString(InstrumentationTestRunner.REPORT_KEY_NAME_TEST, ((TestCase) test).getName());
    status.putInt(InstrumentationTestRunner.REPORT_KEY_NUM_CURRENT, ++current);
    status.remove(InstrumentationTestRunner.REPORT_KEY_STACK);
    status.putString(Instrumentation.REPORT_KEY_STREAMRESULT, sameClass ? "" : "\n" + type + ":");
    instrumentation.sendStatus(InstrumentationTestRunner.REPORT_VALUE_RESULT_START, status);
    status.putString(Instrumentation.REPORT_KEY_STREAMRESULT, ".");
    outcome = InstrumentationTestRunner.REPORT_VALUE_RESULT_OK;
  }

  @Override
  public void addError(Test test, Throwable error) {
    fail(InstrumentationTestRunner.REPORT_VALUE_RESULT_ERROR, "Error", test, error);
  }

  @Override
  public void addFailure(Test test, junit.framework.AssertionFailedError failure) {
    fail(InstrumentationTestRunner.REPORT_VALUE_RESULT_FAILURE, "Failure", test, failure);
  }

  @Override
  public void endTest(Test test) {
    instrumentation.sendStatus(outcome, status);
  }

  private void fail(int code, String word, Test test, Throwable cause) {
    outcome = code;
    String trace = BaseTestRunner.getFilteredTrace(cause);
    status.putString(InstrumentationTestRunner.REPORT_KEY_STACK, trace);
    status.putString(
        Instrumentation.REPORT_KEY_STREAMRESULT,
        "\n" + word + " in " + ((TestCase) test).getName() + ":\n" + trace);
  }
}
