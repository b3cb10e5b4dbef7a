package dev.morula.cli.check;

import static dev.morula.cli.check.Screens.headed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.protocol.Sight.Cover.Kind;
import dev.morula.protocol.Sight.Trait;
import org.junit.jupiter.api.Test;

class CoversTest {
  @Test
  void aButtonUnderABarIsCoveredUnlessItCanScrollOut() {
    assertThat(Covers.byTheBars(headed("Cart").button("Pay").under(Kind.NAVIGATION_BAR).build()))
        .extracting(Fault::summary)
        .containsExactly("The navigation bar covers the Button \"Pay\"");
    Screens scrolling = headed("Cart").open("android.view.View", Trait.SCROLLS_FORWARD);
    assertThat(Covers.byTheBars(scrolling.button("Pay").under(Kind.NAVIGATION_BAR).build()))
        .isEmpty();
  }

  @Test
  void inAListOnlyTheFieldThatIsTypedIntoMustBeClearOfTheKeyboard() {
    Screen screen =
        headed("Form")
            .open("android.view.View", Trait.SCROLLS_FORWARD)
            .field("Name", "")
            .under(Kind.KEYBOARD)
            .field("Town", "")
            .under(Kind.KEYBOARD)
            .build();
    assertThat(Covers.byTheKeyboard(screen, "android.widget.EditText  1"))
        .extracting(Fault::summary)
        .containsExactly("The keyboard covers the EditText \"Town\"");
  }
}
