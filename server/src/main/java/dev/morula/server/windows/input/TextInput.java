package dev.morula.server.windows.input;

import android.text.InputType;
import java.util.function.IntSupplier;
import java.util.function.Predicate;

/** The way by which the shell's {@code input} enters text that no key types. A local service. */
public final class TextInput {
  private volatile Predicate<String> committer = _ -> false;
  private volatile IntSupplier inputType = () -> InputType.TYPE_NULL;

  /** {@code next} commits text to the focused editor, and tells whether there is one. */
  public void setCommitter(Predicate<String> next) {
    committer = next;
  }

  public void setInputTypeSource(IntSupplier next) {
    inputType = next;
  }

  /** That of the editor which has the focus. */
  public int inputType() {
    return inputType.getAsInt();
  }

  boolean commitText(String text) {
    return committer.test(text);
  }
}
