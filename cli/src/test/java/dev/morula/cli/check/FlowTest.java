package dev.morula.cli.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlowTest {
  @TempDir Path folder;

  @Test
  void readsMaestrosFormatAsWindowsSavesIt() throws IOException {
    String text =
        """
        appId: com.example
        env:
          NAME: ada
          PIN: 1
        ---
        - tapOn:
            id: user
        - inputText: ${NAME}
        - inputText: ${PIN}
        - inputText: 007
        - back
        """;
    assertThat(read("\uFEFF" + text.replace("\n", "\r\n")).commands())
        .containsExactly(
            new Flow.Command(6, "tapOn", "", "user"),
            new Flow.Command(8, "inputText", "ada", ""),
            new Flow.Command(9, "inputText", "$1\\", ""),
            new Flow.Command(10, "inputText", "007", ""),
            new Flow.Command(11, "pressKey", "BACK", ""));
  }

  @Test
  void whatItCannotFollowIsRefusedByName() {
    Map.of(
            "- launchApp\n- runScript: a.js", "line 2: 'runScript' is not supported",
            "- launchApp:\n    arguments:\n      a: b", "line 3: 'arguments' is not supported",
            "- tapOn:\n    index: 1", "line 2: 'index' is not supported",
            "- tapOn:\n  id: user", "line 1: a command's arguments must be indented",
            "- inputText: ${SECRET}", "line 1: the variable SECRET is not set",
            "- tapOn", "line 1: tapOn needs a value",
            "- tapOn: 'open", "is not YAML",
            "", "has no commands")
        .forEach(
            (text, cause) ->
                assertThatIOException().isThrownBy(() -> read(text)).withMessageContaining(cause));
  }

  private Flow read(String text) throws IOException {
    return Flow.read(Files.writeString(folder.resolve("login.yaml"), text), Map.of("PIN", "$1\\"));
  }
}
