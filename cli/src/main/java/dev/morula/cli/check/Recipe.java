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
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How to see a fault.
 *
 * @param steps from a clean start to the screen, as it is to be disturbed
 * @param together further disturbances, if the one alone does no harm
 * @param afterwards what is done once the app is back
 */
public record Recipe(
    List<Step> steps,
    Disturbance disturbance,
    @Nullable List<Disturbance> together,
    List<Step> afterwards,
    String fault) {
  private static final Gson JSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  static Recipe of(List<Step> steps, List<Disturbance> all, List<Step> afterwards, String fault) {
    return new Recipe(
        steps,
        all.getFirst(),
        all.size() == 1 ? null : all.subList(1, all.size()),
        afterwards,
        fault);
  }

  public static Recipe read(Path file) throws IOException {
    try {
      Recipe recipe = JSON.fromJson(Files.readString(file), Recipe.class);
      // Gson leaves null what the file lacks.
      requireNonNull(recipe.fault());
      Step.join(recipe.steps(), recipe.afterwards())
          .forEach(
              step ->
                  List.of(step.describe(), step.type(), step.id(), step.input())
                      .forEach(Objects::requireNonNull));
      recipe.disturbances().forEach(Objects::requireNonNull);
      return recipe;
    } catch (RuntimeException | CharacterCodingException e) {
      throw new IOException(file + " is not a finding that 'morula check' has written.", e);
    }
  }

  void write(Path file) throws IOException {
    Files.writeString(file, JSON.toJson(this) + "\n");
  }

  List<Disturbance> disturbances() {
    return Stream.concat(
            Stream.of(disturbance), together == null ? Stream.empty() : together.stream())
        .toList();
  }

  int length() {
    return steps.size() + afterwards.size();
  }

  /** Counted over both lists. */
  Recipe without(int index) {
    List<Step> fewer = new ArrayList<>(index < steps.size() ? steps : afterwards);
    fewer.remove(index < steps.size() ? index : index - steps.size());
    return index < steps.size()
        ? new Recipe(fewer, disturbance, together, afterwards, fault)
        : new Recipe(steps, disturbance, together, fewer, fault);
  }

  List<String> describe(Start start) {
    List<String> lines = new ArrayList<>(List.of(start.describe()));
    steps.forEach(step -> lines.add(step.describe()));
    if (disturbance != Disturbance.NONE) {
      lines.add(
          disturbances().stream()
              .map(it -> it.instruction)
              .collect(Collectors.joining(". With that: ")));
    }
    afterwards.forEach(step -> lines.add(step.describe()));
    return lines;
  }
}
