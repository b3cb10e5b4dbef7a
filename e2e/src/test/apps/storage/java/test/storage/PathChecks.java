package test.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.content.Context;
import android.graphics.BitmapFactory;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Shared storage by its paths. */
final class PathChecks {
  static String write(Context context, String path) throws IOException {
    try (var out = new FileOutputStream(new File(path))) {
      out.write("mine".getBytes(UTF_8));
    }
    return "written";
  }

  static int read(Context context, String path) throws IOException {
    try (var in = new FileInputStream(path)) {
      return in.read();
    }
  }

  static long edit(Context context, String path) throws IOException {
    try (var file = new RandomAccessFile(path, "rw")) {
      return file.length();
    }
  }

  static int readAll(Context context, String path) throws IOException {
    return Files.readAllBytes(Paths.get(path)).length;
  }

  static boolean decode(Context context, String path) {
    return BitmapFactory.decodeFile(path) != null;
  }

  static boolean exists(Context context, String path) {
    return new File(path).exists();
  }

  static boolean mkdir(Context context, String path) {
    return new File(path).mkdirs();
  }

  static boolean delete(Context context, String path) {
    return new File(path).delete();
  }

  static boolean rename(Context context, String paths) {
    String[] both = paths.split(",", 2);
    return new File(both[0]).renameTo(new File(both[1]));
  }

  static Set<String> list(Context context, String path) {
    String[] names = new File(path).list();
    return names == null ? null : new TreeSet<>(List.of(names));
  }

  static String own(Context context, String name) throws IOException {
    return write(context, new File(context.getExternalFilesDir(null), name).getPath());
  }
}
