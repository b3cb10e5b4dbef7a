package dev.morula.server.windows.input;

import android.text.InputType;
import dev.morula.server.apps.process.Timeouts;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.IntSupplier;

/** The way by which the shell's {@code input} enters text that no key types. A local service. */
public final class TextInput {
  private static final Duration LIMIT = Timeouts.ofSeconds(5);

  private volatile IntSupplier inputType = () -> InputType.TYPE_NULL;
  private volatile Function<String, Optional<Future<?>>> committer = _ -> Optional.empty();

  /** {@code next} commits text to the focused editor, if there is one, and tells when it has it. */
  public void setCommitter(Function<String, Optional<Future<?>>> next) {
    committer = next;
  }

  public void setInputTypeSource(IntSupplier next) {
    inputType = next;
  }

  /** That of the editor which has the focus. */
  public int inputType() {
    return inputType.getAsInt();
  }

  /** Waits for the editor, since a key takes another way to it and would overtake the text. */
  boolean commitText(String text) throws InterruptedException {
    Optional<Future<?>> commit = committer.apply(text);
    try {
      if (commit.isPresent()) {
        commit.get().get(LIMIT.toMillis(), TimeUnit.MILLISECONDS);
      }
    } catch (ExecutionException | TimeoutException e) {
      throw new IllegalArgumentException("The editor has not taken \"" + text + "\"", e);
    }
    return commit.isPresent();
  }
}
