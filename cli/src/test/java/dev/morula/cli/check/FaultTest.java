package dev.morula.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FaultTest {

  @Test
  void aCrashHasOneCauseWhateverItsValueItsLineAndItsCaller() {
    assertThat(causeOf("a", "Main.read(Main.java:10)", "launch"))
        .isEqualTo(causeOf("b", "Main.read(Main.java:12)", "relaunch"));
  }

  @Test
  void theSameExceptionFromAnotherMethodOfTheAppHasAnotherCause() {
    assertThat(causeOf("a", "Main.read(Main.java:10)", "launch"))
        .isNotEqualTo(causeOf("a", "Main.write(Main.java:10)", "launch"));
  }

  @Test
  void whatMorulaLacksIsNotTheAppsFault() {
    assertThat(
            Fault.crash("java.lang.UnsupportedOperationException: Morula does not support X.y")
                .isTheDevices())
        .isTrue();
    assertThat(Fault.crash("java.lang.UnsupportedOperationException: read-only").isTheDevices())
        .isFalse();
  }

  private static String causeOf(String value, String frame, String caller) {
    return Fault.crash(
            """
      java.lang.RuntimeException: Unable to start activity
      Caused by: java.lang.NumberFormatException: For input string: "%s"
      \tat java.lang.Integer.parseInt(Integer.java:1)
      \tat com.example.%s
      \tat android.app.ActivityThread.%s(ActivityThread.java:1)
      """
                .formatted(value, frame, caller))
        .cause();
  }
}
