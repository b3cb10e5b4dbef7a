package dev.morula.cli.check;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * How to see a fault.
 *
 * @param steps from a clean start to the screen, as it is to be disturbed
 * @param afterwards what is done once the app is back
 */
public record Recipe(
    List<Step> steps, Disturbance disturbance, List<Step> afterwards, String fault) {
  private static final Gson JSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  public static Recipe read(Path file) throws IOException {
    try {
      Recipe recipe = JSON.fromJson(Files.readString(file), Recipe.class);
      // Gson leaves null what the file lacks.
      requireNonNull(recipe.fault());
      Stream.concat(recipe.steps().stream(), recipe.afterwards().stream())
          .forEach(step -> requireNonNull(step.input(), step.describe()));
      requireNonNull(recipe.disturbance());
      return recipe;
    } catch (RuntimeException | CharacterCodingException e) {
      throw new IOException(file + " is not a finding that 'morula check' has written.", e);
    }
  }

  void write(Path file) throws IOException {
    Files.writeString(file, JSON.toJson(this) + "\n");
  }

  int length() {
    return steps.size() + afterwards.size();
  }

  /** Counted over both lists. */
  Recipe without(int index) {
    List<Step> fewer = new ArrayList<>(index < steps.size() ? steps : afterwards);
    fewer.remove(index < steps.size() ? index : index - steps.size());
    return index < steps.size()
        ? new Recipe(fewer, disturbance, afterwards, fault)
        : new Recipe(steps, disturbance, fewer, fault);
  }

  List<String> describe() {
    List<String> lines = new ArrayList<>(List.of("Start the app with no data"));
    steps.forEach(step -> lines.add(step.describe()));
    lines.add(disturbance.instruction);
    afterwards.forEach(step -> lines.add(step.describe()));
    return lines;
  }
}
