package dev.morula.bench;

import dev.morula.device.Apk;
import dev.morula.image.fetch.ApiDemos;
import dev.morula.protocol.files.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tries each of ApiDemos' activities on one device, and writes a report and contact sheets. */
public final class Sweep {
  private static final String FIRST_FRAME = "--first-frame";

  private Sweep() {}

  /** The arguments are the report's folder, then optionally {@code --first-frame} and a pattern. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    List<String> options = new ArrayList<>(List.of(arguments).subList(1, arguments.length));
    boolean firstFrameOnly = options.remove(FIRST_FRAME);
    Pattern wanted = Pattern.compile(options.isEmpty() ? "" : options.getFirst());
    FileTrees.delete(folder);
    Files.createDirectories(folder);
    List<Outcome> outcomes = new ArrayList<>();
    String unsupported;
    try (var scratch = new ScratchDevice()) {
      scratch.start();
      scratch.device.install(Apk.read(ApiDemos.apk()));
      for (String permission : List.of("CAMERA", "RECORD_AUDIO")) {
        scratch.shell("pm grant " + ApiDemos.PACKAGE + " android.permission." + permission);
      }
      scratch.shell("pm grant " + ApiDemos.PACKAGE + " android.permission.READ_CONTACTS");
      for (String activity : ManifestActivities.of(ApiDemos.apk())) {
        if (wanted.matcher(activity).find()) {
          Outcome outcome =
              new ActivityTrial(scratch, ApiDemos.PACKAGE, activity).run(firstFrameOnly);
          outcomes.add(outcome);
          System.out.println(line(outcome));
        }
      }
      unsupported = scratch.shell("dumpsys unsupported");
    }
    Files.write(folder.resolve("report.tsv"), outcomes.stream().map(Sweep::line).toList());
    Files.writeString(folder.resolve("unsupported.txt"), unsupported);
    ContactSheet.write(outcomes.stream().map(Outcome::tile).toList(), folder);
    long drawn = outcomes.stream().filter(outcome -> outcome.kind() == Outcome.Kind.DRAWN).count();
    long own = outcomes.stream().filter(Outcome::failsOnAPhoneToo).count();
    System.out.printf(
        "%d of %d activities pass; %d are not exported or have faults of their own. See %s%n",
        drawn, outcomes.size(), own, folder);
  }

  private static String line(Outcome outcome) {
    String name = outcome.activity().replace(ApiDemos.PACKAGE, "");
    return outcome.kind().name().toLowerCase(Locale.ROOT) + "\t" + name + "\t" + outcome.cause();
  }
}
