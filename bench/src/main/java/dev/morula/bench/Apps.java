package dev.morula.bench;

import dev.morula.apkbuilder.ApkBuilder;
import dev.morula.device.Apk;
import dev.morula.protocol.files.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tries each APK of a folder on one device, and writes a table, logs and contact sheets. */
public final class Apps {
  private static final String GRANT = "--grant";

  private Apps() {}

  /**
   * The arguments are the report's folder and the APKs', then optionally {@code --grant} and a
   * pattern.
   */
  public static void main(String[] arguments) throws IOException {
    Path report = Path.of(arguments[0]);
    List<String> options = new ArrayList<>(List.of(arguments).subList(2, arguments.length));
    boolean grant = options.remove(GRANT);
    List<Path> files =
        apksIn(Path.of(arguments[1]), Pattern.compile(options.isEmpty() ? "" : options.getFirst()));
    FileTrees.delete(report);
    Files.createDirectories(report);
    var signer = new ApkBuilder(report.resolve("key.p12"));

    List<String> table = new ArrayList<>(List.of("app\tfailed steps\tcauses\tunsupported"));
    List<ContactSheet.Tile> tiles = new ArrayList<>();
    int started = 0;
    int lasted = 0;
    try (var scratch = new ScratchDevice()) {
      scratch.start();
      for (Path file : files) {
        String name = file.getFileName().toString().replaceFirst("\\.apk$", "");
        var trial = new AppTrial(scratch, Apk.read(file));
        List<AppTrial.Step> steps = trial.run(grant, signer);
        started += steps.getFirst().failed() ? 0 : 1;
        lasted += steps.stream().anyMatch(AppTrial.Step::failed) ? 0 : 1;
        steps.forEach(
            step ->
                tiles.add(
                    new ContactSheet.Tile(
                        step.equals(steps.getFirst()) ? name : step.name(),
                        step.failed(),
                        step.picture())));
        table.add(row(name, steps, scratch.shell("dumpsys unsupported")));
        System.out.println(table.getLast());
        Files.writeString(report.resolve(name + ".log"), trial.log);
        Files.write(report.resolve("report.tsv"), table);
      }
    }
    ContactSheet.write(tiles, report);
    System.out.printf(
        "%d apps; %d start; %d last the monkey with every seed. See %s%n",
        files.size(), started, lasted, report);
    System.exit(lasted == files.size() ? 0 : 1);
  }

  private static List<Path> apksIn(Path folder, Pattern wanted) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      List<Path> files =
          all.filter(file -> file.toString().endsWith(".apk"))
              .filter(file -> wanted.matcher(file.getFileName().toString()).find())
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new IOException(folder + " has no APK to try.");
      }
      return files;
    }
  }

  private static String row(String name, List<AppTrial.Step> steps, String unsupported) {
    List<AppTrial.Step> failed = steps.stream().filter(AppTrial.Step::failed).toList();
    return Stream.of(
            Stream.of(name),
            failed.stream().map(AppTrial.Step::name),
            failed.stream().map(AppTrial.Step::cause).distinct(),
            unsupported.lines().map(line -> line.replaceFirst("^ *\\d+ ", "")))
        .map(cell -> cell.collect(Collectors.joining("; ")).replaceAll("\\p{Cntrl}", " "))
        .collect(Collectors.joining("\t"));
  }
}
