package dev.morula.server.packages.parsing;

import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.files.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The native libraries in a package's APKs. */
public final class NativeLibraries {
  public static final String ABI = "x86_64";

  /** No other name becomes part of a path. */
  private static final Pattern ENTRY = Pattern.compile("lib/([\\w-]+)/(\\w[\\w+,.=@-]*)");

  private NativeLibraries() {}

  /** Where a package's libraries are extracted to. */
  public static Path folderIn(Path code) {
    return code.resolve("lib").resolve(ABI);
  }

  /** The APKs of a package's folder. */
  public static List<Path> apksIn(Path code) throws IOException {
    return FileTrees.entriesOf(code).stream().filter(Files::isRegularFile).toList();
  }

  public static SortedSet<String> abisIn(Path code) throws IOException {
    SortedSet<String> abis = new TreeSet<>();
    for (Path apk : apksIn(code)) {
      try (var zip = new ZipFile(apk.toFile())) {
        zip.stream()
            .map(entry -> ENTRY.matcher(entry.getName()))
            .filter(Matcher::matches)
            .forEach(name -> abis.add(name.group(1)));
      }
    }
    return abis;
  }

  /**
   * Makes a package's libraries loadable, and returns whether it has any for this device. One that
   * is compressed is extracted whatever the manifest says.
   */
  static boolean prepare(Path code, boolean extract) throws IOException {
    boolean any = false;
    for (Path apk : apksIn(code)) {
      try (var zip = new ZipFile(apk.toFile())) {
        for (ZipEntry entry : Collections.list(zip.entries())) {
          Matcher name = ENTRY.matcher(entry.getName());
          if (name.matches() && name.group(1).equals(ABI)) {
            any = true;
            Path file = folderIn(code).resolve(name.group(2));
            if ((extract || entry.getMethod() != ZipEntry.STORED) && !Files.exists(file)) {
              Files.createDirectories(folderIn(code));
              AtomicFiles.replace(
                  file,
                  partial ->
                      Files.copy(
                          zip.getInputStream(entry), partial, StandardCopyOption.REPLACE_EXISTING));
            }
          }
        }
      }
    }
    return any;
  }
}
