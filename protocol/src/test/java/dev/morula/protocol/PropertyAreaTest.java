package dev.morula.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.protocol.folder.RunFolder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PropertyAreaTest {
  @TempDir Path folder;

  @Test
  void readerSeesEveryWrite() {
    var writer = new PropertyArea.Writer(new RunFolder(folder));
    var reader = PropertyArea.open(new RunFolder(folder));
    Map<String, String> expected = new HashMap<>();
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      String name = "name." + random.nextInt(2000);
      expected.put(name, "é".repeat(random.nextInt(45)));
      writer.put(name, expected.get(name));
    }
    assertThat(reader.all()).isEqualTo(expected);
    assertThat(reader.get("absent")).isNull();
  }

  @Test
  void readerNeverSeesHalfAValue() {
    var writer = new PropertyArea.Writer(new RunFolder(folder));
    var reader = PropertyArea.open(new RunFolder(folder));
    List<String> values = List.of("a".repeat(90), "b".repeat(9));
    writer.put("x", values.getFirst());
    var writing =
        CompletableFuture.runAsync(
            () -> IntStream.range(0, 200_000).forEach(i -> writer.put("x", values.get(i % 2))));
    Set<String> seen = new HashSet<>();
    do {
      seen.add(reader.get("x"));
    } while (!writing.isDone());
    assertThat(seen).isSubsetOf(values);
  }
}
