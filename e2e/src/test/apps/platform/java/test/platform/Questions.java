package test.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.app.job.JobInfo;
import android.app.job.JobScheduler;
import android.content.BroadcastReceiver;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.ShortcutInfo;
import android.content.pm.ShortcutManager;
import android.database.sqlite.SQLiteDatabase;
import android.graphics.Bitmap;
import android.graphics.Color;
import android.graphics.Picture;
import android.graphics.drawable.Drawable;
import android.icu.text.MessageFormat;
import android.net.ConnectivityManager;
import android.net.Network;
import android.os.BatteryManager;
import android.os.Debug;
import android.os.FileObserver;
import android.os.PerformanceHintManager;
import android.os.StrictMode;
import android.sax.RootElement;
import android.text.format.DateUtils;
import android.util.Log;
import android.util.Xml;
import android.webkit.MimeTypeMap;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.FileWriter;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.text.SimpleDateFormat;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import javax.crypto.Cipher;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;

/** Answers a broadcast with what the platform does: a value, or the exception that it throws. */
public final class Questions extends BroadcastReceiver {
  @Override
  public void onReceive(Context context, Intent intent) {
    try {
      setResultData(String.valueOf(answer(context.getApplicationContext(), intent)));
    } catch (Exception | LinkageError e) {
      Log.w("Platform", "The answer is an exception", e);
      setResultData(String.valueOf(e instanceof ExecutionException ? e.getCause() : e));
    }
  }

  private static Object answer(Context context, Intent intent) throws Exception {
    return switch (intent.getAction()) {
      case "java" -> AndroidsJava.answer(context, intent.getStringExtra("about"));
      case "vm" -> System.getProperty("java.vm.name") + " " + System.getenv("HOME");
      case "program" -> {
        Process getprop = Runtime.getRuntime().exec("getprop ro.build.version.sdk");
        yield new String(getprop.getInputStream().readAllBytes(), UTF_8).strip()
            + " "
            + getprop.waitFor();
      }
      case "host-program" -> new ProcessBuilder("bash", "--version").start();
      case "recording" -> {
        var picture = new Picture();
        picture.beginRecording(2, 2).drawColor(Color.RED);
        yield Integer.toHexString(
            Bitmap.createBitmap(picture, 2, 2, Bitmap.Config.ARGB_8888).getPixel(1, 1));
      }
      case "paths" -> {
        try (var out = new FileWriter("/sdcard/Download/note.txt", UTF_8)) {
          out.write("a note");
        }
        Files.copy(
            Paths.get("/sdcard", "Download/note.txt"),
            new File("/data/data/test.platform", "copy").toPath());
        yield new File(context.getDataDir(), "copy").length();
      }
      case "database" -> {
        SQLiteDatabase.openOrCreateDatabase("/data/data/test.platform/shipped.db", null).close();
        yield new File(context.getDataDir(), "shipped.db").exists();
      }
      case "temporary" ->
          File.createTempFile("abc", null).getParentFile().equals(context.getCacheDir());
      case "library" -> {
        System.loadLibrary("absent");
        yield "loaded";
      }
      case "sax" -> {
        var text = new StringBuilder();
        var root = new RootElement("a");
        root.getChild("b").setEndTextElementListener(text::append);
        Xml.parse("<a><b>x &amp; y</b></a>", root.getContentHandler());
        yield text;
      }
      case "icu" ->
          MessageFormat.format("{n, plural, one {# cat} other {# cats}}", Map.of("n", 1200));
      case "zone" ->
          DateUtils.formatDateRange(
              context, new Formatter(), 0, 0, DateUtils.FORMAT_SHOW_TIME, "Asia/Tokyo");
      case "weekday" -> new SimpleDateFormat("cccc 'cb'", Locale.US).format(0);
      case "chacha" -> Cipher.getInstance("ChaCha20/Poly1305/NoPadding").getBlockSize();
      case "hints" ->
          String.valueOf(
              context
                  .getSystemService(PerformanceHintManager.class)
                  .createHintSession(new int[] {android.os.Process.myTid()}, 1000));
      case "cipher" -> Cipher.getInstance("AES/CBC/PKCS7Padding").getBlockSize();
      case "memory" -> Debug.getPss() > 0 && Debug.getNativeHeapAllocatedSize() > 0;

      case "authorities" -> {
        var factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init((KeyStore) null);
        yield ((X509TrustManager) factory.getTrustManagers()[0]).getAcceptedIssuers().length > 0;
      }
      case "fetchOnMain" -> fetch(intent);
      case "fetch" -> offMain(() -> fetch(intent));
      case "battery" ->
          context
                  .registerReceiver(null, new IntentFilter(Intent.ACTION_BATTERY_CHANGED))
                  .getIntExtra(BatteryManager.EXTRA_LEVEL, -1)
              + " "
              + context.getSystemService(BatteryManager.class).isCharging();
      case "watchNetwork" -> watchNetwork(context.getSystemService(ConnectivityManager.class));
      case "schedule" ->
          context
              .getSystemService(JobScheduler.class)
              .schedule(
                  new JobInfo.Builder(7, new ComponentName(context, Chores.class))
                      .setRequiredNetworkType(JobInfo.NETWORK_TYPE_UNMETERED)
                      .setRequiresCharging(true)
                      .setPersisted(true)
                      .build());
      case "shortcut" -> {
        ShortcutManager shortcuts = context.getSystemService(ShortcutManager.class);
        shortcuts.setDynamicShortcuts(
            List.of(
                new ShortcutInfo.Builder(context, "new")
                    .setShortLabel("New note")
                    .setIntent(new Intent("test.NEW"))
                    .build()));
        yield shortcuts.getDynamicShortcuts().get(0).getShortLabel();
      }
      case "ours" -> Class.forName("org.objectweb.asm.Type");
      case "mime" -> MimeTypeMap.getSingleton().getMimeTypeFromExtension("png");
      case "regex" -> Pattern.compile("\\p{Han}\\p{Lu}").matcher("\u6f22A").matches();
      case "picture" -> {
        try (var out = new FileOutputStream("/sdcard/Pictures/dot.png")) {
          Bitmap.createBitmap(2, 2, Bitmap.Config.ARGB_8888)
              .compress(Bitmap.CompressFormat.PNG, 0, out);
        }
        yield Drawable.createFromPath("/sdcard/Pictures/dot.png") != null;
      }
      case "strict" -> {
        StrictMode.setVmPolicy(new StrictMode.VmPolicy.Builder().detectAll().penaltyLog().build());
        StrictMode.setVmPolicy(StrictMode.VmPolicy.LAX);
        yield "set";
      }
      case "watchFile" -> {
        var created = new CountDownLatch(1);
        var observer =
            new FileObserver(context.getCacheDir(), FileObserver.CREATE) {
              @Override
              public void onEvent(int event, String name) {
                created.countDown();
              }
            };
        observer.startWatching();
        File.createTempFile("abc", null);
        boolean told = created.await(5, TimeUnit.SECONDS);
        observer.stopWatching();
        yield told;
      }
      case "keys" -> Libcore.useKeys();
      case "aliases" -> Libcore.aliases();
      case "listen" -> offMain(() -> Libcore.listen(intent.getIntExtra("port", 0)));
      default -> Services.answer(context, intent.getAction());
    };
  }

  private static Object offMain(Callable<Object> work) throws Exception {
    var task = new FutureTask<>(work);
    new Thread(task).start();
    return task.get();
  }

  private static SSLContext trusting(String certificate) throws Exception {
    KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
    trusted.load(null);
    var encoded = new ByteArrayInputStream(java.util.Base64.getDecoder().decode(certificate));
    trusted.setCertificateEntry(
        "server", CertificateFactory.getInstance("X.509").generateCertificate(encoded));
    var factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    factory.init(trusted);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(null, factory.getTrustManagers(), null);
    return tls;
  }

  private static String fetch(Intent intent) throws Exception {
    URLConnection connection = URI.create(intent.getStringExtra("url")).toURL().openConnection();
    connection.setRequestProperty("Connection", "close");
    if (intent.hasExtra("certificate")) {
      ((HttpsURLConnection) connection)
          .setSSLSocketFactory(trusting(intent.getStringExtra("certificate")).getSocketFactory());
    }
    try (InputStream in = connection.getInputStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static boolean watchNetwork(ConnectivityManager connectivity) {
    connectivity.registerDefaultNetworkCallback(
        new ConnectivityManager.NetworkCallback() {
          @Override
          public void onAvailable(Network network) {
            Log.i("Platform", "Network available");
          }

          @Override
          public void onLost(Network network) {
            Log.i("Platform", "Network lost");
          }
        });
    return connectivity.isActiveNetworkMetered();
  }
}
