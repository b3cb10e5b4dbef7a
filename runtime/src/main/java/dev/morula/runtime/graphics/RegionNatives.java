package dev.morula.runtime.graphics;

import static java.util.Objects.requireNonNull;

import android.graphics.Rect;
import android.graphics.Region;
import android.graphics.RegionIterator;
import android.os.Parcel;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import java.util.ArrayList;
import java.util.List;

@Serves(value = Region.class, bound = true)
public final class RegionNatives {
  private RegionNatives() {}

  public static void writeToParcel(Region region, Parcel out, int flags) {
    List<Rect> parts = new ArrayList<>();
    var iterator = new RegionIterator(region);
    for (var part = new Rect(); iterator.next(part); part = new Rect()) {
      parts.add(part);
    }
    out.writeTypedList(parts);
  }

  public static long nativeCreateFromParcel(Parcel in) {
    long region = nativeConstructor();
    for (Rect part : requireNonNull(in.createTypedArrayList(Rect.CREATOR))) {
      nativeOp(region, part.left, part.top, part.right, part.bottom, Region.Op.UNION.nativeInt);
    }
    return region;
  }

  @Hidden(Region.class)
  private static native long nativeConstructor();

  @Hidden(Region.class)
  private static native boolean nativeOp(
      long region, int left, int top, int right, int bottom, int op);
}
