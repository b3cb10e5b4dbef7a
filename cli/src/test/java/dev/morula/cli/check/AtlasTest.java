package dev.morula.cli.check;

import static dev.morula.cli.check.Screens.headed;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class AtlasTest {
  private final Atlas atlas = new Atlas();

  @Test
  void backLeadsFromEveryTabToWhatOpenedThem() {
    Page home = add(headed("Home"), null);
    Page general = add(headed("Settings").tabs("General", "General", "Game"), home);
    Page game = add(headed("Settings").tabs("Game", "General", "Game"), general);

    assertThat(general.exits).containsEntry(Step.BACK, home);
    assertThat(game.exits).containsEntry(Step.BACK, home);
  }

  @Test
  void backDoesNotLeadIntoADialogThatHasClosed() {
    Page home = add(headed("Home"), null);
    Page editor = add(headed("Editor"), add(headed("New").inADialog(), home));

    assertThat(editor.exits).containsEntry(Step.BACK, home);
  }

  private Page add(Screens screen, @Nullable Page from) {
    return atlas.add(screen.build(), List.of(), from, new byte[0]);
  }
}
