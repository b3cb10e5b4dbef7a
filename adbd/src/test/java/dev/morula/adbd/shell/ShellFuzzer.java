package dev.morula.adbd.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

/**
 * For {@code scripts/fuzz}: a script is parsed, never run, and only a syntax error may come of it.
 */
public final class ShellFuzzer {
  private ShellFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    try {
      assertThat(Parser.parse(new String(input, UTF_8))).isNotNull();
    } catch (SyntaxException e) {
      assertThat(e.getMessage()).isNotBlank();
    }
  }
}
