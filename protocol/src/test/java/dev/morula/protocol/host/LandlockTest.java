package dev.morula.protocol.host;

import static org.assertj.core.api.Assertions.assertThatIOException;

import java.util.List;
import org.junit.jupiter.api.Test;

class LandlockTest {
  @Test
  void aKernelThatCannotConfineIsRefusedByName() {
    assertThatIOException()
        .isThrownBy(new Landlock(0)::require)
        .withMessageContainingAll("Landlock", "has none");
    assertThatIOException()
        .isThrownBy(() -> new Landlock(2).restrictThisThread(List.of(), List.of()))
        .withMessageContaining("has Landlock 2");
  }
}
