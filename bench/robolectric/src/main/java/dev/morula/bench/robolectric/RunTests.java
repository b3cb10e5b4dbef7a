package dev.morula.bench.robolectric;

import org.junit.internal.TextListener;
import org.junit.runner.JUnitCore;
import org.junit.runner.Request;
import org.junit.runner.Result;

/** Runs tests that are named as {@code morula test --class} takes them. */
public final class RunTests {
  private RunTests() {}

  public static void main(String[] names) throws ClassNotFoundException {
    var junit = new JUnitCore();
    junit.addListener(new TextListener(System.out));
    boolean green = true;
    for (String name : names) {
      String[] parts = name.split("#", 2);
      Class<?> type = Class.forName(parts[0]);
      Result result =
          junit.run(parts.length == 1 ? Request.aClass(type) : Request.method(type, parts[1]));
      green &= result.wasSuccessful() && result.getRunCount() > 0;
    }
    System.exit(green ? 0 : 1);
  }
}
