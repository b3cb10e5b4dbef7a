package dev.morula.runtime.jdk;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LooseCharsetsTest {
  @Test
  void punctuationAndLeadingZerosDoNotCount() {
    var charsets = new LooseCharsets();
    assertThat(charsets.charsetForName("UTF_8")).isEqualTo(UTF_8);
    assertThat(charsets.charsetForName("u.t.f-008")).isEqualTo(UTF_8);
    assertThat(charsets.charsetForName("utf16le")).isEqualTo(UTF_16LE);
    assertThat(charsets.charsetForName("utf-80")).isNull();
  }
}
