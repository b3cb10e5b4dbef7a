package dev.morula.cli.check;

import static dev.morula.cli.check.Screens.headed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.protocol.Sight.Trait;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LossesTest {
  @Test
  void aFieldThatIsEmptiedIsLost() {
    assertThat(between(headed("Note").field("Title", "Milk"), headed("Note").field("Title", "")))
        .containsExactly("The EditText \"Title\" showed \"Milk\" and is now empty");
  }

  @Test
  void aSnackbarIsNoState() {
    Screens before =
        headed("Notes").open("android.view.View", Trait.LIVE_REGION).text("Saved").button("Undo");
    assertThat(between(before, headed("Notes"))).isEmpty();
  }

  @Test
  void aRowThatHasScrolledAwayIsNotLost() {
    assertThat(between(list("A", "B", "C"), list("B", "C", "D"))).isEmpty();
  }

  @Test
  void aRowThatHasGoneFromBetweenTwoOthersIsLost() {
    assertThat(between(list("A", "B", "C"), list("A", "C", "D")))
        .singleElement()
        .asString()
        .contains("\"B\" and is gone");
  }

  @Test
  void anotherPageOfTheSameActivityIsOneFault() {
    assertThat(
            between(headed("Settings").text("Light").text("50 lux"), headed("Alarms").text("None")))
        .containsExactly("The screen is replaced by Main \"Alarms\"");
  }

  @Test
  void theButtonThatLeadsToAPageIsNotThatPage() {
    assertThat(
            between(
                headed("Settings").text("Light").text("50 lux"),
                headed("Alarms").button("Settings")))
        .containsExactly("The screen is replaced by Main \"Alarms\"");
  }

  @Test
  void allDialogsThatOneScreenDropsHaveOneCause() {
    Screen host = headed("Alarms").build();
    assertThat(
            Stream.of("Delete?", "Set time")
                .flatMap(title -> Losses.between(headed(title).inADialog().build(), host).stream())
                .map(Fault::cause)
                .distinct())
        .hasSize(1);
  }

  @Test
  void aFieldThatIsLostUnderSeveralHeadingsHasOneCause() {
    assertThat(
            Stream.of("Cooking", "Cleaning")
                .flatMap(
                    heading ->
                        Losses.between(
                            headed(heading).withId("query").field("Search", "a").build(),
                            headed(heading).withId("query").field("Search", "").build())
                            .stream())
                .map(Fault::cause)
                .distinct())
        .hasSize(1);
  }

  private static Screens list(String... rows) {
    Screens screen = headed("List").open("android.view.View", Trait.SCROLLS_FORWARD);
    Stream.of(rows).forEach(screen::text);
    return screen;
  }

  private static List<String> between(Screens before, Screens after) {
    return Losses.between(before.build(), after.build()).stream().map(Fault::summary).toList();
  }
}
