package dev.morula.server.windows.inputmethod;

import static org.assertj.core.api.Assertions.assertThat;

import com.android.internal.inputmethod.StartInputFlags;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoftInputRulesTest {
  /** The modes are WindowManager's: 0x10 resizes, and 0x100 marks a start, as against a return. */
  @ParameterizedTest
  @CsvSource({
    "0x110, true, 36, false, SHOW",
    "0x010, true, 36, false, KEEP",
    "0x120, true, 36, false, KEEP",
    "0x110, false, 36, false, HIDE",
    "0x104, true, 36, false, SHOW",
    "0x004, true, 36, false, KEEP",
    "0x104, false, 36, false, HIDE",
    "0x104, false, 27, false, SHOW",
    "0x005, true, 36, false, SHOW",
    "0x102, true, 36, true, HIDE",
    "0x002, true, 36, true, SHOW",
    "0x003, true, 36, true, HIDE",
    "0x020, true, 36, true, SHOW"
  })
  void aWindowThatGainsTheFocus(
      int mode, boolean editor, int targetSdk, boolean restores, SoftInputRules.Change expected) {
    var focus =
        new SoftInputRules.Focus(
            mode,
            editor ? StartInputFlags.IS_TEXT_EDITOR : 0,
            targetSdk,
            /* isNew= */ true,
            restores);
    assertThat(SoftInputRules.of(focus, /* largeScreen= */ false)).isEqualTo(expected);
  }
}
