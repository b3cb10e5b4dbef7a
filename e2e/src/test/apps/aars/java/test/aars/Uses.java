package test.aars;

import android.content.Context;
import android.database.Cursor;
import android.graphics.Bitmap;
import android.graphics.Path;
import androidx.datastore.core.DataStore;
import androidx.datastore.core.MultiProcessDataStoreFactory;
import androidx.datastore.core.Serializer;
import androidx.sqlite.SQLiteConnection;
import androidx.sqlite.SQLiteStatement;
import androidx.sqlite.driver.bundled.BundledSQLiteDriver;
import com.facebook.imagepipeline.nativecode.Bitmaps;
import com.facebook.jni.ThreadScopeSupport;
import com.facebook.soloader.SoLoader;
import com.getkeepsafe.relinker.ReLinker;
import com.tencent.mmkv.MMKV;
import io.sentry.ndk.NdkOptions;
import io.sentry.ndk.SentryNdk;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.security.cert.X509Certificate;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;
import kotlin.Unit;
import kotlin.coroutines.Continuation;
import kotlin.coroutines.EmptyCoroutineContext;
import kotlinx.coroutines.BuildersKt;
import net.zetetic.database.sqlcipher.SQLiteDatabase;
import org.conscrypt.Conscrypt;
import pl.droidsonroids.gif.GifDrawable;
import test.shared.Answers;

/** Uses published native libraries for their jobs. */
public class Uses extends Answers {
  /** The same in another process. */
  public static class Second extends Uses {}

  /** One pixel, red and then blue. */
  private static final String GIF =
      "R0lGODlhAQABAIAAAP8AAAAA/yH5BAAKAAAALAAAAAABAAEAAAICRAEAIfkEAAoAAAAsAAAAAAEAAQAAAgJMAQA7";

  private DataStore<Integer> counter;

  @Override
  protected Object answer(String question, String argument) throws Exception {
    Context context = getContext();
    var outbox = new File(context.getCacheDir(), "sentry/outbox");
    switch (question) {
      case "sqlite":
        try (SQLiteConnection db =
                new BundledSQLiteDriver().open(context.getDatabasePath("plain").getPath());
            SQLiteStatement query =
                db.prepare("SELECT hex(?), length(datetime('now', 'localtime'))")) {
          query.bindText(1, "😀");
          query.step();
          return query.getText(0) + " " + query.getLong(1);
        }
      case "cipher":
        ReLinker.loadLibrary(context, "sqlcipher");
        SQLiteDatabase db =
            SQLiteDatabase.openOrCreateDatabase(
                context.getDatabasePath("secret"), argument, null, null);
        db.execSQL("CREATE TABLE IF NOT EXISTS opened (at)");
        db.execSQL("INSERT INTO opened VALUES (1)");
        try (Cursor rows = db.rawQuery("SELECT * FROM opened")) {
          return rows.getCount();
        }
      case "mmkv":
        MMKV.initialize(context);
        MMKV store = MMKV.mmkvWithID("shared", MMKV.MULTI_PROCESS_MODE);
        store.encode("text", store.decodeString("text", "") + argument);
        return store.decodeString("text");
      case "datastore":
        return BuildersKt.runBlocking(
            EmptyCoroutineContext.INSTANCE,
            (scope, done) -> counter().updateData((count, next) -> count + 1, done));
      case "tls":
        return handshake(Integer.parseInt(argument));
      case "gif":
        var gif = new GifDrawable(Base64.getDecoder().decode(GIF));
        return gif.getNumberOfFrames()
            + " "
            + colourOf(gif.seekToFrameAndGet(0))
            + " "
            + colourOf(gif.seekToFrameAndGet(1));
      case "fresco":
        SoLoader.init(context, false);
        Bitmap copy = Bitmap.createBitmap(1, 1, Bitmap.Config.ARGB_8888);
        Bitmaps.copyBitmap(
            copy, Bitmap.createBitmap(new int[] {0xff112233}, 1, 1, Bitmap.Config.ARGB_8888));
        return colourOf(copy);
      case "fbjni":
        SoLoader.init(context, false);
        return Class.forName(ThreadScopeSupport.class.getName()).getSimpleName();
      case "conics":
        var circle = new Path();
        circle.addCircle(0, 0, 10, Path.Direction.CW);
        return new androidx.graphics.path.PathIterator(
                    circle, androidx.graphics.path.PathIterator.ConicEvaluation.AsQuadratics, 0.25f)
                .calculateSize(true)
            > 6;
      case "sentry":
        outbox.mkdirs();
        SentryNdk.init(
            new NdkOptions(
                "http://key@127.0.0.1/1", false, outbox.getPath(), "1", "test", "1", 10, "test"));
        return Stream.of(outbox.listFiles()).map(Uses::signalIn).collect(Collectors.joining());
      case "crash":
        // The library takes this for a pointer.
        var size = MMKV.class.getDeclaredMethod("totalSize", long.class);
        size.setAccessible(true);
        return size.invoke(MMKV.defaultMMKV(), 8L);
      default:
        throw new IllegalArgumentException(question);
    }
  }

  private static String colourOf(Bitmap bitmap) {
    return Integer.toHexString(bitmap.getPixel(0, 0));
  }

  private static String signalIn(File envelope) {
    try {
      String text = new String(Files.readAllBytes(envelope.toPath()), StandardCharsets.ISO_8859_1);
      return text.contains("SIGSEGV") ? "SIGSEGV " + text.contains("libmmkv.so") : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String handshake(int port) throws Exception {
    SSLContext tls = SSLContext.getInstance("TLS", Conscrypt.newProvider());
    tls.init(
        null,
        new TrustManager[] {
          new X509TrustManager() {
            @Override
            public void checkClientTrusted(X509Certificate[] chain, String type) {}

            @Override
            public void checkServerTrusted(X509Certificate[] chain, String type) {}

            @Override
            public X509Certificate[] getAcceptedIssuers() {
              return new X509Certificate[0];
            }
          }
        },
        null);
    try (var socket = (SSLSocket) tls.getSocketFactory().createSocket("10.0.2.2", port)) {
      socket.startHandshake();
      return Conscrypt.isConscrypt(socket) + " " + socket.getSession().getProtocol();
    }
  }

  private synchronized DataStore<Integer> counter() {
    if (counter == null) {
      counter =
          MultiProcessDataStoreFactory.INSTANCE.create(
              new Serializer<Integer>() {
                @Override
                public Integer getDefaultValue() {
                  return 0;
                }

                @Override
                public Object readFrom(InputStream in, Continuation<? super Integer> done) {
                  try {
                    return in.read();
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                }

                @Override
                public Object writeTo(
                    Integer value, OutputStream out, Continuation<? super Unit> done) {
                  try {
                    out.write(value);
                    return Unit.INSTANCE;
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                }
              },
              () -> new File(getContext().getFilesDir(), "counter"));
    }
    return counter;
  }
}
