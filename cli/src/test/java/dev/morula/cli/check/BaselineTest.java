package dev.morula.cli.check;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BaselineTest {
  private static final Fault OLD = Fault.crash("java.lang.IllegalStateException: old\nsecond line");
  private static final Fault NEW = Fault.crash("java.lang.IllegalStateException: new");

  @TempDir Path folder;

  @Test
  void itKeepsWhatItHadAndAddsWhatWasFound() throws IOException {
    Baseline first = Baseline.read(written(Baseline.EMPTY, OLD));
    assertThat(List.of(first.has(OLD), first.has(NEW))).containsExactly(true, false);
    Baseline second = Baseline.read(written(first, NEW));
    assertThat(List.of(second.has(OLD), second.has(NEW))).containsExactly(true, true);
  }

  @Test
  void itIsReadAsWindowsSavesIt() throws IOException {
    Path file = written(Baseline.EMPTY, OLD);
    String text = Files.readString(file).replace("\n", "\r\n\r\n");
    assertThat(Baseline.read(Files.writeString(file, "\uFEFF" + text, UTF_8)).has(OLD)).isTrue();
    assertThat(Baseline.read(Files.writeString(file, text, UTF_16)).has(OLD)).isTrue();
  }

  private Path written(Baseline baseline, Fault fault) throws IOException {
    Path file = folder.resolve("baseline.txt");
    Recipe recipe = Recipe.of(List.of(), List.of(Disturbance.ROTATION), List.of(), fault.key());
    baseline.write(
        file, List.of(new Finding("Main", recipe, List.of(fault), new byte[0], new byte[0])));
    return file;
  }
}
