package dev.morula.runtime.res;

import android.database.sqlite.SQLiteConnection;
import android.system.ErrnoException;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Libc;
import dev.morula.runtime.sys.NativeBuffer;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.util.List;

/** Opens a database under its true name, whatever characters that has. */
@Serves(value = SQLiteConnection.class, bound = true)
public final class SqliteConnectionNatives {
  private SqliteConnectionNatives() {}

  public static long nativeOpen(
      String path,
      int flags,
      String label,
      boolean trace,
      boolean profile,
      int slotSize,
      int slots) {
    if (Utf8Names.differs(path) && !new File(path).exists()) {
      adoptMisnamed(path);
    }
    return Utf8Names.passing(path, () -> open(path, flags, label, trace, profile, slotSize, slots));
  }

  /** Release 0.1.0 stored such a database under its name in the JVM's modified UTF-8. */
  private static void adoptMisnamed(String path) {
    // The database itself comes last, so that a kill cannot part it from its journal.
    for (String suffix : List.of("-journal", "-wal", "-shm", "")) {
      NativeBuffer names = NativeBuffer.scratch();
      try {
        var encoded = new ByteArrayOutputStream();
        new DataOutputStream(encoded).writeUTF(path + suffix);
        byte[] misnamed = encoded.toByteArray();
        long target = names.putString(0, path + suffix);
        int start = names.size() / 3;
        // The encoding begins with two bytes of length.
        int length = misnamed.length - Short.BYTES;
        names.bytes().put(start, misnamed, Short.BYTES, length).put(start + length, (byte) 0);
        Libc.RENAME.call(names.address() + start, target);
      } catch (ErrnoException | IOException tooLongToExist) {
        return;
      }
    }
  }

  @Hidden(value = SQLiteConnection.class, member = "nativeOpen")
  private static native long open(
      String path,
      int flags,
      String label,
      boolean trace,
      boolean profile,
      int slotSize,
      int slots);
}
