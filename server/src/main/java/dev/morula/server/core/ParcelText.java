package dev.morula.server.core;

import android.os.Parcel;
import android.os.Parcelable;
import java.util.Base64;

/** A parcelable as text, for a {@link StateFile}. It may hold no Binder and no descriptor. */
public final class ParcelText {
  private ParcelText() {}

  public static String of(Parcelable value) {
    Parcel parcel = Parcel.obtain();
    try {
      value.writeToParcel(parcel, 0);
      return Base64.getEncoder().encodeToString(parcel.marshall());
    } finally {
      parcel.recycle();
    }
  }

  public static <T> T read(String text, Parcelable.Creator<T> creator) {
    byte[] bytes = Base64.getDecoder().decode(text);
    Parcel parcel = Parcel.obtain();
    try {
      parcel.unmarshall(bytes, 0, bytes.length);
      parcel.setDataPosition(0);
      return creator.createFromParcel(parcel);
    } finally {
      parcel.recycle();
    }
  }
}
