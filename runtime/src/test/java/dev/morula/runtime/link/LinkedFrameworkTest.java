package dev.morula.runtime.link;

import java.util.ArrayList;
import android.graphics.Bitmap;
import dev.morula.runtime.art.BootClassLoader;
import java.nio.ByteBuffer;
import android.graphics.Color;
import android.os.Debug;
import java.io.FileDescriptor;
import dev.morula.runtime.graphics.HostRuntime;
import android.content.IClipboard;
import java.io.IOException;
import java.nio.IntBuffer;
import java.util.List;
import android.os.Parcel;
import android.os.RemoteException;
import org.junit.jupiter.api.Test;
import dev.morula.runtime.sys.ThisProcess;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
/** What the linker promises of the framework that it writes. */
class LinkedFrameworkTest {
  @Facade
  @Ignores(reason = "For the test", methods = "hasPrimaryClip")
  private static final class Clipboard extends IClipboard.Default {
    @Override
    public String getPrimaryClipSource(String caller, String tag, int userId, int deviceId) {
      return "served";
    }
  }

  @Test
  void aFacadeServesIgnoresOrFailsByName() throws RemoteException {
    List<String> counted = new ArrayList<>();
    Unsupported.countWith(counted::add);
    IClipboard clipboard = IClipboard.Stub.asInterface(new Clipboard().asBinder());

    assertThat(clipboard.getPrimaryClipSource("", "", 0, 0)).isEqualTo("served");
    assertThat(clipboard.hasPrimaryClip("", "", 0, 0)).isFalse();
    assertThatThrownBy(() -> clipboard.clearPrimaryClip("", "", 0, 0))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessage("Morula does not support android.content.IClipboard.clearPrimaryClip");
    assertThat(counted).containsExactly("android.content.IClipboard.clearPrimaryClip");
  }

  @Test
  void aNativeMethodThatNobodyServesFailsByName() {
    assertThatThrownBy(() -> Debug.dumpNativeHeap(FileDescriptor.out)).hasMessageContaining("android.os.Debug.dumpNativeHeap");
  }

  @Test
  void theImageHasNoClassOfAndroidsSystemSide() throws IOException {
    try (var jar = new ZipFile(ThisProcess.image().frameworkJar().toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.startsWith("com/android/server/"))).isEmpty();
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
