package dev.morula.runtime.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.graphics.Bitmap;
import android.graphics.Color;
import android.os.Debug;
import android.os.Parcel;
import dev.morula.runtime.graphics.HostRuntime;
import dev.morula.runtime.loader.BootClassLoader;
import dev.morula.runtime.sys.ThisProcess;
import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** What the linker promises of the framework that it writes. */
class LinkedFrameworkTest {

  @Test
  void aNativeMethodThatNobodyServesFailsByName() {
    assertThatThrownBy(() -> Debug.dumpNativeHeap(FileDescriptor.out))
        .hasMessageContaining("android.os.Debug.dumpNativeHeap");
  }

  @Test
  void theImageHasNoClassOfAndroidsSystemSide() throws IOException {
    try (var jar = new ZipFile(ThisProcess.image().frameworkJar().toFile())) {
      assertThat(
              jar.stream()
                  .map(ZipEntry::getName)
                  .filter(name -> name.startsWith("com/android/server/")))
          .isEmpty();
    }
  }

  @Test
  void anAppSeesAndroidAndNotOurLibraries() throws ClassNotFoundException {
    ClassLoader system = BootClassLoader.system();
    assertThat(system.loadClass("android.os.Parcel")).isSameAs(Parcel.class);
    for (String hidden : List.of(Unsupported.class.getName(), "org.objectweb.asm.Type")) {
      assertThatThrownBy(() -> system.loadClass(hidden)).isInstanceOf(ClassNotFoundException.class);
    }
  }

  @Test
  void aBitmapsBytesHaveRedFirst() {
    HostRuntime.load();
    Bitmap bitmap = Bitmap.createBitmap(1, 1, Bitmap.Config.ARGB_8888);
    bitmap.copyPixelsFromBuffer(ByteBuffer.wrap(new byte[] {1, 2, 3, -1}));
    assertThat(bitmap.getPixel(0, 0)).isEqualTo(Color.rgb(1, 2, 3));
    IntBuffer out = IntBuffer.allocate(1);
    bitmap.copyPixelsToBuffer(out);
    assertThat(out.get(0)).isEqualTo(0xff030201);
  }
}
