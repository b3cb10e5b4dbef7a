package dev.morula.adbd.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.morula.adbd.files.DeviceFiles;
import dev.morula.adbd.files.FileStatus;
import dev.morula.adbd.shell.Call;
import dev.morula.adbd.shell.Wildcards;
import dev.morula.protocol.Uids;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.IOUtils;

/** {@code tar}. Every name in an archive is looked up as one that the user typed. */
final class Tar {
  private static final char EXCLUDE = '#';
  private static final char STRIP = '%';
  private static final Map<String, Character> LONG_NAMES =
      Map.ofEntries(
          Map.entry("create", 'c'),
          Map.entry("dereference", 'h'),
          Map.entry("directory", 'C'),
          Map.entry("exclude", EXCLUDE),
          Map.entry("extract", 'x'),
          Map.entry("file", 'f'),
          Map.entry("files-from", 'T'),
          Map.entry("gzip", 'z'),
          Map.entry("keep-old", 'k'),
          Map.entry("list", 't'),
          Map.entry("no-same-owner", 'o'),
          Map.entry("same-permissions", 'p'),
          Map.entry("strip-components", STRIP),
          Map.entry("to-stdout", 'O'),
          Map.entry("touch", 'm'),
          Map.entry("verbose", 'v'));

  private final Call call;
  private final Options options;
  private final String archive;
  private final String folder;
  private final List<String> names;
  private final List<Pattern> excluded;

  private Tar(Call call, Options options) throws IOException {
    this.call = call;
    this.options = options;
    archive = options.value('f', "-");
    folder = call.absolute(options.value('C', "."));
    names = new ArrayList<>(options.operands());
    for (String list : options.values('T')) {
      names.addAll(call.readText(list).lines().toList());
    }
    excluded = options.values(EXCLUDE).stream().map(pattern -> Wildcards.compile(pattern)).toList();
  }

  static int run(Call call) throws IOException {
    // All files have one owner and keep their modes, so -o and -p ask for what happens anyway.
    Options options =
        Options.parse(
            withDashes(call.args()), "cC:f:hkmoOptT:vxz" + EXCLUDE + ":" + STRIP + ":", LONG_NAMES);
    if ("ctx".chars().filter(mode -> options.has((char) mode)).count() != 1) {
      return call.fail("Needs one of -c, -t and -x");
    }
    var tar = new Tar(call, options);
    if (!Files.isDirectory(call.readable(tar.folder))) {
      return call.fail("chdir '" + options.value('C', ".") + "': No such file or directory");
    }
    return options.has('c') ? tar.create() : tar.read();
  }

  /** In the old form, {@code tar cfz FILE}, the values follow all the letters. */
  private static List<String> withDashes(List<String> args) {
    if (args.isEmpty() || args.getFirst().startsWith("-")) {
      return args;
    }
    Deque<String> rest = new ArrayDeque<>(args);
    List<String> modern = new ArrayList<>();
    for (String letter : rest.remove().split("", 0)) {
      modern.add("-" + letter);
      if ("CfT".contains(letter) && !rest.isEmpty()) {
        modern.add(rest.remove());
      }
    }
    modern.addAll(rest);
    return modern;
  }

  private int create() throws IOException {
    if (names.isEmpty()) {
      return call.fail("empty archive");
    }
    try (OutputStream file =
            archive.equals("-")
                ? call.unclosedOut()
                : new BufferedOutputStream(Files.newOutputStream(call.writable(archive)));
        var tar =
            new TarArchiveOutputStream(
                options.has('z') ? new GZIPOutputStream(file) : file, UTF_8.name())) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
      tar.setBigNumberMode(TarArchiveOutputStream.BIGNUMBER_STAR);
      return call.forEach(names, name -> add(tar, name.replaceFirst("(?<=.)/+$", "")));
    }
  }

  private void add(TarArchiveOutputStream tar, String name) throws IOException {
    String path = DeviceFiles.absolute(folder, name);
    FileStatus status = call.status(options.has('h') ? path + "/" : path);
    if (isExcluded(name) || (!archive.equals("-") && path.equals(call.absolute(archive)))) {
      return;
    }
    String stored = name.replaceFirst("^(/|\\.\\./)+", "") + (status.isDirectory() ? "/" : "");
    var entry =
        new TarArchiveEntry(
            stored,
            status.isDirectory()
                ? TarConstants.LF_DIR
                : status.isLink() ? TarConstants.LF_SYMLINK : TarConstants.LF_NORMAL);
    entry.setMode(status.mode() & 0777);
    entry.setModTime(status.modified().getEpochSecond() * 1000);
    entry.setIds(Uids.SHELL, Uids.SHELL);
    entry.setNames("shell", "shell");
    boolean plain = !status.isDirectory() && !status.isLink();
    entry.setSize(plain ? status.size() : 0);
    entry.setLinkName(status.isLink() ? call.files().targetOf(path) : "");
    if (options.has('v')) {
      (archive.equals("-") ? call.streams().err() : call.out())
          .write((stored + "\n").getBytes(UTF_8));
    }
    try (InputStream in = plain ? call.open(path) : InputStream.nullInputStream()) {
      tar.putArchiveEntry(entry);
      // A log may grow meanwhile.
      IOUtils.copyLarge(in, tar, 0, entry.getSize());
      tar.closeArchiveEntry();
    }
    if (status.isDirectory()) {
      call.forEach(
          call.files().list(path).stream().map((name + "/")::concat).toList(),
          child -> add(tar, child));
    }
  }

  private boolean isExcluded(String name) {
    List<String> parts = List.of(name.split("/", 0));
    for (int from = 0; from < parts.size() && !excluded.isEmpty(); from++) {
      for (int to = from + 1; to <= parts.size(); to++) {
        String stretch = String.join("/", parts.subList(from, to));
        if (excluded.stream().anyMatch(pattern -> pattern.matcher(stretch).matches())) {
          return true;
        }
      }
    }
    return false;
  }

  private int read() throws IOException {
    if (!archive.equals("-") && !Files.exists(call.readable(archive))) {
      return call.fail(archive + ": No such file or directory");
    }
    Set<String> missing = new LinkedHashSet<>(names);
    int status = 0;
    boolean empty = true;
    try (var file = new BufferedInputStream(call.open(archive));
        var tar = new TarArchiveInputStream(unzipped(file), UTF_8.name())) {
      for (TarArchiveEntry next = tar.getNextEntry(); next != null; next = tar.getNextEntry()) {
        TarArchiveEntry entry = next;
        empty = false;
        List<String> asked =
            names.stream()
                .filter(name -> (entry.getName() + "/").startsWith(name.replaceFirst("/*$", "/")))
                .toList();
        asked.forEach(missing::remove);
        if ((names.isEmpty() || !asked.isEmpty()) && !isExcluded(entry.getName())) {
          status = call.forEach(List.of(entry.getName()), _ -> take(entry, tar));
        }
      }
    }
    for (String name : missing) {
      status = call.fail("'" + name + "' not in archive");
    }
    return empty ? call.fail("Not tar") : status;
  }

  private static InputStream unzipped(BufferedInputStream file) throws IOException {
    file.mark(2);
    byte[] start = file.readNBytes(2);
    file.reset();
    return GzipCompressorInputStream.matches(start, start.length)
        ? new GZIPInputStream(file)
        : file;
  }

  private void take(TarArchiveEntry entry, InputStream content) throws IOException {
    if (options.has('t') && options.has('v')) {
      int type = entry.isDirectory() ? 0040000 : entry.isSymbolicLink() ? 0120000 : 0;
      Instant time = entry.getLastModifiedTime().toInstant();
      call.println(
          String.format(
              Locale.ROOT,
              "%s %s/%s %9d %tF %<tR %s",
              new FileStatus(type | entry.getMode(), 0, time).modeText(),
              entry.getUserName(),
              entry.getGroupName(),
              entry.getSize(),
              time.atZone(ZoneId.systemDefault()),
              entry.getName() + (entry.isSymbolicLink() ? " -> " + entry.getLinkName() : "")));
    } else if (options.has('O')) {
      content.transferTo(call.out());
    } else {
      call.print(options.has('t') || options.has('v') ? entry.getName() + "\n" : "");
      if (options.has('x')) {
        extract(entry, content);
      }
    }
  }

  private String pathOf(String name) throws IOException {
    String path =
        DeviceFiles.absolute(
            folder,
            "./"
                + Stream.of(name.split("/+", 0))
                    .skip(Math.max(0, options.number(STRIP, 0)))
                    .collect(Collectors.joining("/")));
    if (!Path.of(path).startsWith(folder)) {
      throw new IOException("not under '" + folder + "'");
    }
    return path;
  }

  private void extract(TarArchiveEntry entry, InputStream content) throws IOException {
    DeviceFiles files = call.files();
    String path = pathOf(entry.getName());
    String parent = entry.isDirectory() ? path : path + "/..";
    if (path.equals(folder)) {
      return;
    }
    Path standing = files.readable(parent);
    while (!Files.exists(standing)) {
      standing = requireNonNull(standing.getParent());
    }
    // An earlier entry may have been a link.
    if (!folder.equals("/")
        && !standing.toRealPath().startsWith(files.readable(folder).toRealPath())) {
      throw new IOException("not under '" + folder + "'");
    }
    if (!Files.isDirectory(files.readable(parent))) {
      Files.createDirectories(files.writable(parent));
    }
    if (entry.isDirectory()
        || (options.has('k') && Files.exists(files.entry(path), NOFOLLOW_LINKS))) {
      return;
    }
    Path host = files.entry(path);
    Files.deleteIfExists(host);
    if (entry.isSymbolicLink()) {
      files.link(path, entry.getLinkName());
    } else if (entry.isLink()) {
      Files.createLink(host, files.writable(pathOf(entry.getLinkName())).toRealPath());
    } else {
      Files.copy(content, host);
      FileStatus.setPermissions(host, entry.getMode());
      if (!options.has('m')) {
        Files.setLastModifiedTime(host, entry.getLastModifiedTime());
      }
    }
  }
}
