package dev.morula.runtime.jdk;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.charset.spi.CharsetProvider;
import java.util.Collections;
import java.util.Iterator;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds charsets as Android's ICU does, whatever the punctuation: {@code UTF_8} is UTF-8. The JDK
 * asks here for the names that it does not know.
 */
public final class LooseCharsets extends CharsetProvider {
  @Override
  public Iterator<Charset> charsets() {
    return Collections.emptyIterator();
  }

  @Override
  public @Nullable Charset charsetForName(String name) {
    String wanted = loose(name);
    // Listing them all takes long.
    if (wanted.equals("utf8")) {
      return StandardCharsets.UTF_8;
    }
    return Charset.availableCharsets().values().stream()
        .filter(
            charset ->
                Stream.concat(Stream.of(charset.name()), charset.aliases().stream())
                    .anyMatch(alias -> loose(alias).equals(wanted)))
        .findFirst()
        .orElse(null);
  }

  private static String loose(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]|(?<![0-9])0+(?=[0-9])", "");
  }
}
