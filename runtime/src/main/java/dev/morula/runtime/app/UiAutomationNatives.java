package dev.morula.runtime.app;

import android.app.UiAutomation;
import android.graphics.Bitmap;
import android.os.ParcelFileDescriptor;
import android.util.Log;
import android.view.ViewRootImpl;
import android.view.Window;
import dev.morula.protocol.Uids;
import dev.morula.runtime.jdk.AppPrograms;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.surface.BufferQueue;
import dev.morula.runtime.surface.HostPixels;
import dev.morula.runtime.sys.ThisProcess;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * A screenshot comes as pixels from the shell, since the host's graphics have no HardwareBuffer.
 */
@Serves(UiAutomation.class)
public final class UiAutomationNatives {
  private static final int HEADER_SIZE = 16;

  private UiAutomationNatives() {}

  public static @Nullable Bitmap takeScreenshot(UiAutomation automation) {
    try (InputStream in = screencap(automation)) {
      ByteBuffer header =
          ByteBuffer.wrap(in.readNBytes(HEADER_SIZE)).order(ByteOrder.LITTLE_ENDIAN);
      Bitmap screen =
          Bitmap.createBitmap(header.getInt(), header.getInt(), Bitmap.Config.ARGB_8888);
      byte[] pixels = new byte[screen.getByteCount()];
      new DataInputStream(in).readFully(pixels);
      HostPixels.swapRedAndBlue(pixels);
      HostPixels.write(screen, ByteBuffer.wrap(pixels));
      screen.setHasAlpha(false);
      return screen;
    } catch (IOException | BufferUnderflowException e) {
      Log.e("UiAutomation", "Failed to take screenshot", e);
      return null;
    }
  }

  public static @Nullable Bitmap takeScreenshot(UiAutomation automation, @Nullable Window window) {
    ViewRootImpl root =
        window == null || window.peekDecorView() == null
            ? null
            : window.getDecorView().getViewRootImpl();
    BufferQueue queue = root == null ? null : BufferQueue.of(root.mSurface);
    return queue == null ? null : queue.lastFrame();
  }

  /** A program of the shell's is its own connection, which closes a command's pipe at once. */
  private static InputStream screencap(UiAutomation automation) throws IOException {
    return Uids.isCore(ThisProcess.uid())
        ? AppPrograms.start(new ProcessBuilder("screencap")).getInputStream()
        : new ParcelFileDescriptor.AutoCloseInputStream(
            automation.executeShellCommand("screencap"));
  }
}
