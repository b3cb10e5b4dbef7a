package dev.morula.runtime.parcel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.database.CursorWindow;
import android.graphics.Bitmap;
import android.graphics.Color;
import android.graphics.Region;
import android.os.Binder;
import android.os.Bundle;
import android.os.Parcel;
import android.view.InputDevice;
import android.view.MotionEvent;
import dev.morula.runtime.graphics.HostRuntime;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ParcelTest {
  private final Parcel parcel = Parcel.obtain();

  @Test
  void valuesComeBackInOrder() {
    parcel.writeInt(-7);
    parcel.writeString("żółć \ud83d\ude00");
    parcel.writeString8("größe");
    parcel.writeString(null);
    parcel.writeLong(Long.MIN_VALUE);
    parcel.writeByteArray(new byte[] {1, 2, 3});
    parcel.writeDouble(0.25);
    parcel.setDataPosition(0);

    assertThat(parcel.readInt()).isEqualTo(-7);
    assertThat(parcel.readString()).isEqualTo("żółć \ud83d\ude00");
    assertThat(parcel.readString8()).isEqualTo("größe");
    assertThat(parcel.readString()).isNull();
    assertThat(parcel.readLong()).isEqualTo(Long.MIN_VALUE);
    assertThat(parcel.createByteArray()).containsExactly(1, 2, 3);
    assertThat(parcel.readDouble()).isEqualTo(0.25);
    assertThat(parcel.dataAvail()).isZero();
  }

  @Test
  void bytesHaveAndroidsLayout() {
    parcel.writeString("ab");
    parcel.writeString8("abcd");
    assertThat(HexFormat.of().formatHex(parcel.marshall()))
        .isEqualTo("02000000" + "6100620000000000" + "04000000" + "6162636400000000");
  }

  @Test
  void lengthsPastTheEndReadAsNothing() {
    for (int length : new int[] {100, Integer.MAX_VALUE, Integer.MAX_VALUE / 2}) {
      parcel.setDataPosition(0);
      parcel.writeInt(length);
      parcel.setDataPosition(0);
      assertThat(parcel.readString()).isNull();
      parcel.setDataPosition(0);
      assertThat(parcel.readString8()).isNull();
      parcel.setDataPosition(0);
      assertThat(parcel.createByteArray()).isNull();
    }
  }

  @Test
  void bindersMoveWithTheirBytes() {
    var binder = new Binder();
    var bundle = new Bundle();
    bundle.putString("before", "x");
    bundle.putBinder("binder", binder);
    parcel.writeInt(1);
    parcel.writeBundle(bundle);
    parcel.setDataPosition(Integer.BYTES);

    assertThat(parcel.readBundle().getBinder("binder")).isSameAs(binder);
    assertThatThrownBy(parcel::marshall).hasMessageContaining("contains objects");
  }

  @Test
  void largeBlobTravelsBesideTheBytes() {
    byte[] blob = new byte[2 << 20];
    new Random(1).nextBytes(blob);
    parcel.writeBlob(blob);
    parcel.setDataPosition(0);

    assertThat(parcel.dataSize()).isLessThan(100);
    assertThat(parcel.readBlob()).isEqualTo(blob);
  }

  @Test
  void nativeObjectsAreParcelled() {
    HostRuntime.load();
    Bitmap bitmap =
        Bitmap.createBitmap(new int[] {Color.RED, Color.BLUE}, 2, 1, Bitmap.Config.ARGB_8888);
    var region = new Region(0, 0, 10, 10);
    region.op(20, 20, 30, 30, Region.Op.UNION);
    MotionEvent touch = MotionEvent.obtain(1, 2, MotionEvent.ACTION_MOVE, 30, 40, 0);
    touch.setSource(InputDevice.SOURCE_TOUCHSCREEN);
    touch.offsetLocation(-5, -10);
    var window = new CursorWindow("rows");
    window.setNumColumns(2);
    window.allocRow();
    window.putString("name", 0, 0);
    window.putLong(42, 0, 1);
    List.of(bitmap, region, touch, window).forEach(value -> value.writeToParcel(parcel, 0));
    parcel.setDataPosition(0);

    assertThat(Bitmap.CREATOR.createFromParcel(parcel).sameAs(bitmap)).isTrue();
    assertThat(Region.CREATOR.createFromParcel(parcel)).isEqualTo(region);
    MotionEvent received = MotionEvent.CREATOR.createFromParcel(parcel);
    assertThat(List.of(received.getX(), received.getY(), received.getRawX()))
        .containsExactly(25f, 30f, 30f);
    CursorWindow rows = CursorWindow.CREATOR.createFromParcel(parcel);
    assertThat(rows.getString(0, 0) + rows.getLong(0, 1)).isEqualTo("name42");
  }
}
