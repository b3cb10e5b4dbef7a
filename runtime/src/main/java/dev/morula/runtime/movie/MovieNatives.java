package dev.morula.runtime.movie;

import android.graphics.Canvas;
import android.graphics.Movie;
import android.graphics.Paint;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.Reference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A movie is a {@link Gif}. */
@Serves(Movie.class)
@Ignores(reason = "Android calls no GIF opaque", methods = "isOpaque")
@SuppressWarnings("deprecation")
public final class MovieNatives {
  private MovieNatives() {}

  public static @Nullable Movie decodeByteArray(byte[] data, int offset, int length) {
    if (offset < 0 || length < 0 || length > data.length - offset) {
      throw new ArrayIndexOutOfBoundsException();
    }
    Gif gif = Gif.decode(Arrays.copyOfRange(data, offset, offset + length));
    return gif == null ? null : newMovie(Handles.add(gif));
  }

  public static @Nullable Movie decodeStream(@Nullable InputStream in) {
    try {
      byte[] file = in == null ? new byte[0] : in.readAllBytes();
      return decodeByteArray(file, 0, file.length);
    } catch (IOException unreadable) {
      return null;
    }
  }

  public static int width(Movie movie) {
    return gifOf(movie).width;
  }

  public static int height(Movie movie) {
    return gifOf(movie).height;
  }

  public static int duration(Movie movie) {
    return gifOf(movie).millis();
  }

  public static boolean setTime(Movie movie, int millis) {
    return gifOf(movie).setTime(millis);
  }

  public static void draw(Movie movie, Canvas canvas, float x, float y, @Nullable Paint paint) {
    gifOf(movie).draw(canvas, x, y, paint);
  }

  public static void draw(Movie movie, Canvas canvas, float x, float y) {
    draw(movie, canvas, x, y, null);
  }

  public static void nativeDestructor(long movie) {
    Handles.free(movie);
  }

  private static Gif gifOf(Movie movie) {
    try {
      return Handles.get(mNativeMovie(movie), Gif.class);
    } finally {
      Reference.reachabilityFence(movie);
    }
  }

  @Hidden(Movie.class)
  private static native long mNativeMovie(Movie movie);

  @Hidden(value = Movie.class, member = "<init>")
  private static native Movie newMovie(long handle);
}
