package dev.morula.dex;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;

class LookaheadTest {
  @Test
  void itGoesOneStepBeyondWhatWasAskedForAndOutlivesDamage() throws InterruptedException {
    BlockingQueue<String> done = new LinkedBlockingQueue<>();
    var lookahead =
        new Lookahead(
            name -> {
              done.add(name);
              if (name.equals("damaged")) {
                throw new IllegalArgumentException(name);
              }
              return Set.of("first", name + "'s");
            });

    lookahead.missed("first", Set.of("damaged"), () -> {});
    assertThat(done.poll(1, MINUTES)).isEqualTo("damaged");
    lookahead.missed("second", Set.of("first", "guess"), () -> {});
    assertThat(done.poll(1, MINUTES)).isEqualTo("guess");
    lookahead.missed("third", Set.of(), () -> done.add("stored"));
    assertThat(done.poll(1, MINUTES)).isEqualTo("stored");
    lookahead.found("guess");
    assertThat(done.poll(1, MINUTES)).isEqualTo("guess's");
  }
}
