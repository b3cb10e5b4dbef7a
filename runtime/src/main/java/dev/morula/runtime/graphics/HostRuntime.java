package dev.morula.runtime.graphics;

import android.graphics.FontFamily;
import android.graphics.Path;
import android.graphics.PathIterator;
import android.graphics.Typeface;
import android.graphics.text.MeasuredText;
import android.media.ImageReader;
import android.system.ErrnoException;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.sys.Libc;
import dev.morula.runtime.sys.NativeBuffer;
import dev.morula.runtime.sys.ThisProcess;
import dev.morula.runtime.sys.Tracing;
import java.util.Map;

/**
 * Loads the host build of {@code libandroid_runtime}: resources, SQLite, input events, hwui, Skia.
 */
public final class HostRuntime {
  private static final String CORE_CLASSES =
      """
      android.animation.PropertyValuesHolder
      android.content.res.ApkAssets
      android.content.res.AssetManager
      android.content.res.StringBlock
      android.content.res.XmlBlock
      android.database.CursorWindow
      android.database.sqlite.SQLiteConnection
      android.database.sqlite.SQLiteDebug
      android.database.sqlite.SQLiteGlobal
      android.database.sqlite.SQLiteRawStatement
      android.media.ImageReader
      android.media.PublicFormatUtils
      android.os.FileObserver
      android.text.AndroidCharacter
      android.text.Hyphenator
      android.view.KeyEvent
      android.view.MotionEvent
      android.view.Surface
      android.view.VelocityTracker
      com.android.internal.util.VirtualRefBasePtr
      libcore.util.NativeAllocationRegistry\
      """;

  private static final String GRAPHICS_CLASSES =
      """
      Bitmap BitmapFactory BitmapRegionDecoder ByteBufferStreamAdaptor Camera Canvas CanvasProperty \
      Color ColorFilter ColorSpace CreateJavaOutputStreamAdaptor DrawFilter FontFamily Gainmap \
      Graphics HardwareRenderer HardwareRendererObserver ImageDecoder Interpolator MaskFilter Matrix \
      Mesh MeshSpecification NinePatch Paint Path PathEffect PathIterator PathMeasure Picture \
      RecordingCanvas Region RenderEffect RenderNode RuntimeXfermode Shader Typeface YuvImage \
      animation.NativeInterpolatorFactory animation.RenderNodeAnimator \
      drawable.AnimatedImageDrawable drawable.AnimatedVectorDrawable drawable.VectorDrawable \
      fonts.Font fonts.FontFamily text.GraphemeBreak text.LineBreaker text.MeasuredText \
      text.TextRunShaper\
      """;

  private static boolean loaded;

  private HostRuntime() {}

  /** Loads the library and the system fonts, once. */
  public static synchronized void load() {
    if (!loaded) {
      Tracing.section("load libandroid_runtime", HostRuntime::loadLibrary);
      Tracing.section("load fonts", FontMap::load);
      loaded = true;
    }
  }

  @SuppressWarnings("restricted")
  static void loadLibrary() {
    ImageFolder image = ThisProcess.image();
    Map<String, String> settings =
        Map.of(
            "use_base_native_hostruntime",
            "true",
            "core_native_classes",
            CORE_CLASSES.replace('\n', ','),
            "graphics_native_classes",
            "android.util.PathParser" + (" " + GRAPHICS_CLASSES).replace(" ", ",android.graphics."),
            "icu.data.path",
            image.icuData().toString(),
            "icu.locale.default",
            "en-US");
    settings.forEach(System::setProperty);
    logOnlyWarnings();
    System.load(image.nativeLibrary().toString());
    settings.keySet().forEach(System::clearProperty);
    initializeFontFamily();
    initializePath();
    initializePathIterator();
    initializeTypeface();
    initializeMeasuredText();
    initializeImageReader();
  }

  /** The library logs to its standard error, at the level that this variable gives. */
  private static void logOnlyWarnings() {
    try {
      NativeBuffer text = NativeBuffer.scratch();
      Libc.SETENV.check(text.putString(0, "ANDROID_LOG_TAGS"), text.putString(64, "*:w"), 1);
    } catch (ErrnoException e) {
      throw new IllegalStateException(e);
    }
  }

  // The library looks these classes up before it has bound the methods that their initializers
  // call.

  @Hidden(value = FontFamily.class, member = "<clinit>")
  private static native void initializeFontFamily();

  @Hidden(value = Path.class, member = "<clinit>")
  private static native void initializePath();

  @Hidden(value = PathIterator.class, member = "<clinit>")
  private static native void initializePathIterator();

  @Hidden(value = Typeface.class, member = "<clinit>")
  private static native void initializeTypeface();

  @Hidden(value = MeasuredText.Builder.class, member = "<clinit>")
  private static native void initializeMeasuredText();

  @Hidden(value = ImageReader.class, member = "<clinit>")
  private static native void initializeImageReader();
}
