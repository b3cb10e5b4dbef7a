package dev.morula.cli.check;

import static dev.morula.cli.check.Screens.headed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.protocol.Sight.Trait;
import org.junit.jupiter.api.Test;

class ControlTest {
  @Test
  void aMenusCommandIsTriedBeforeALongListsValue() {
    assertThat(priceOfTheRow(headed("Menu").open("android.widget.ListView")))
        .isLessThan(
            priceOfTheRow(headed("Zones").open("android.widget.ListView", Trait.SCROLLS_FORWARD)));
  }

  private static double priceOfTheRow(Screens list) {
    return Control.offeredBy(list.button("Row").inAMenu().build()).getLast().price;
  }
}
