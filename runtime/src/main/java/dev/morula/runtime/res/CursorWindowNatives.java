package dev.morula.runtime.res;

import static java.util.Objects.requireNonNull;

import android.database.Cursor;
import android.database.CursorWindow;
import android.os.Parcel;
import android.os.Parcelable;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.NativeBuffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A window crosses processes as a copy of its cells, in one blob. */
@Serves(value = CursorWindow.class, bound = true)
public final class CursorWindowNatives {
  /** A copied cell may need more room than it takes in the parcel. */
  private static final int GROWTH = 4;

  private static final int COUNTS_OFFSET = 64;

  private CursorWindowNatives() {}

  public static void writeToParcel(CursorWindow window, Parcel out, int flags) {
    int start = window.getStartPosition();
    int columns = columnCount(window);
    Parcel cells = Parcel.obtain();
    try {
      cells.writeInt(window.getNumRows());
      cells.writeInt(columns);
      for (int row = start; row < start + window.getNumRows(); row++) {
        for (int column = 0; column < columns; column++) {
          int type = window.getType(row, column);
          cells.writeInt(type);
          switch (type) {
            case Cursor.FIELD_TYPE_INTEGER -> cells.writeLong(window.getLong(row, column));
            case Cursor.FIELD_TYPE_FLOAT -> cells.writeDouble(window.getDouble(row, column));
            case Cursor.FIELD_TYPE_STRING -> cells.writeString8(window.getString(row, column));
            case Cursor.FIELD_TYPE_BLOB -> cells.writeByteArray(window.getBlob(row, column));
            default -> {}
          }
        }
      }
      out.writeInt(start);
      out.writeString8(window.getName());
      out.writeBlob(cells.marshall());
    } finally {
      cells.recycle();
    }
    if ((flags & Parcelable.PARCELABLE_WRITE_RETURN_VALUE) != 0) {
      window.releaseReference();
    }
  }

  public static long nativeCreateFromParcel(Parcel in) {
    String name = in.readString8();
    byte[] bytes = requireNonNull(in.readBlob());
    Parcel cells = Parcel.obtain();
    try (var copy = new CursorWindow(name, 4096 + (long) GROWTH * bytes.length)) {
      cells.unmarshall(bytes, 0, bytes.length);
      cells.setDataPosition(0);
      int rows = cells.readInt();
      int columns = cells.readInt();
      copy.setNumColumns(columns);
      for (int row = 0; row < rows && copy.allocRow(); row++) {
        for (int column = 0; column < columns; column++) {
          switch (cells.readInt()) {
            case Cursor.FIELD_TYPE_INTEGER -> copy.putLong(cells.readLong(), row, column);
            case Cursor.FIELD_TYPE_FLOAT -> copy.putDouble(cells.readDouble(), row, column);
            case Cursor.FIELD_TYPE_STRING -> copy.putString(cells.readString8(), row, column);
            case Cursor.FIELD_TYPE_BLOB -> copy.putBlob(cells.createByteArray(), row, column);
            default -> copy.putNull(row, column);
          }
        }
      }
      long pointer = copy.mWindowPtr;
      copy.mWindowPtr = 0;
      return pointer;
    } finally {
      cells.recycle();
    }
  }

  /** A window does not tell its width, so it is read from the C++ object, beside its row count. */
  private static int columnCount(CursorWindow window) {
    ByteBuffer counts =
        NativeBuffer.view(window.mWindowPtr + COUNTS_OFFSET, 8).order(ByteOrder.nativeOrder());
    if (counts.getInt() != window.getNumRows()) {
      throw new IllegalStateException("The native library's CursorWindow has another layout");
    }
    return counts.getInt();
  }
}
