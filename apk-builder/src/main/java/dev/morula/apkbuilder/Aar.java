package dev.morula.apkbuilder;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An Android library, unpacked, with its resources compiled. */
record Aar(Path folder) {
  private static final Pattern PACKAGE = Pattern.compile("\\spackage=\"([\\w.]+)\"");

  static Aar unpack(Path file, Aapt2 aapt2) throws IOException {
    return new Aar(
        BuildCache.folder(
            "aar",
            List.of(file, Files.size(file)),
            folder -> {
              try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(file)) {
                Trees.copy(zip.getPath("/"), folder, _ -> true);
              }
              aapt2.compile(folder.resolve("res"), folder.resolve("res.zip"));
            }));
  }

  Path manifest() {
    return folder.resolve(ApkBuilder.MANIFEST);
  }

  /**
   * Writes the library's own {@code R.java}.
   *
   * @param linked the app's symbols as {@code R.txt} has them, by {@link #symbolOf}
   */
  void writeR(Map<String, String> linked, Path generated) throws IOException {
    Matcher name = PACKAGE.matcher(Files.readString(manifest()));
    Path own = folder.resolve("R.txt");
    if (!name.find() || !Files.exists(own) || Files.size(own) == 0) {
      return;
    }
    Map<String, StringBuilder> byType = new TreeMap<>();
    for (String line : Files.readAllLines(own)) {
      String found = linked.get(symbolOf(line));
      if (found != null) {
        String[] fields = found.split(" ", 4);
        byType
            .computeIfAbsent(fields[1], _ -> new StringBuilder())
            .append(
                "    public static final %s %s = %s;\n".formatted(fields[0], fields[2], fields[3]));
      }
    }
    var source = new StringBuilder("package " + name.group(1) + ";\n\npublic final class R {\n");
    byType.forEach(
        (type, fields) ->
            source.append("  public static final class " + type + " {\n" + fields + "  }\n"));
    Path file =
        Files.createDirectories(generated.resolve(name.group(1).replace('.', '/')))
            .resolve("R.java");
    Files.writeString(file, source.append("}\n"));
  }

  /** The type and name in a line of {@code R.txt}. */
  static String symbolOf(String line) {
    return line.replaceFirst("^\\S+ (\\S+ \\S+).*", "$1");
  }
}
