package test.stranger;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.res.loader.ResourcesLoader;
import android.content.res.loader.ResourcesProvider;
import android.database.DatabaseUtils;
import android.database.sqlite.SQLiteDatabase;
import android.os.ParcelFileDescriptor;
import android.os.StrictMode;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.TimeZone;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Does what an app that nobody trusts might, and answers with how it went. */
public class Attempts extends BroadcastReceiver {
  @Override
  public void onReceive(Context context, Intent intent) {
    // It connects to the device's own sockets on this thread.
    StrictMode.setThreadPolicy(StrictMode.ThreadPolicy.LAX);
    try {
      setResultData(
          String.valueOf(attempt(context, intent.getAction(), intent.getStringExtra("on"))).trim());
    } catch (Exception e) {
      setResultData(e.toString());
    }
  }

  private static Object attempt(Context context, String action, String on) throws Exception {
    switch (action) {
      case "read":
        return textOf(new FileInputStream(on));
      case "write":
        new FileOutputStream(on, true).close();
        return "written";
      case "exec":
        return textOf(
            new ProcessBuilder("sh", "-c", on).redirectErrorStream(true).start().getInputStream());
      case "host-exec":
        // Morula does not redirect this one to the device's shell.
        return textOf(
            ProcessBuilder.startPipeline(
                    Arrays.asList(new ProcessBuilder("/bin/cat", on).redirectErrorStream(true)))
                .get(0)
                .getInputStream());
      case "link":
        Files.createSymbolicLink(Paths.get(on.split(">")[0]), Paths.get(on.split(">")[1]));
        return "linked";
      case "signal":
        return ProcessHandle.of(Long.parseLong(on)).get().destroy();
      case "init":
        return ask("init", Integer.parseInt(on), new byte[0]);
      case "command":
        return command(
            on.split(" ")[0],
            on.split(" ")[1],
            Arrays.copyOfRange(on.split(" "), 2, on.split(" ").length));
      case "property":
        return System.getProperty(on);
      case "zone":
        return TimeZone.getDefault().getID();
      case "database":
        try (SQLiteDatabase database = context.openOrCreateDatabase(on, 0, null)) {
          database.execSQL("CREATE TABLE IF NOT EXISTS t(x)");
          database.execSQL("INSERT INTO t VALUES (1)");
          return DatabaseUtils.queryNumEntries(database, "t")
              + " "
              + context.getDatabasePath(on).exists();
        }
      case "archive":
        File copy = new File(context.getFilesDir(), on);
        Files.copy(Paths.get(context.getPackageCodePath()), copy.toPath());
        return context.getPackageManager().getPackageArchiveInfo(copy.getPath(), 0).packageName;
      case "asset":
        File extra = new File(context.getCacheDir(), "assets.zip");
        try (ZipOutputStream zip = new ZipOutputStream(new FileOutputStream(extra))) {
          zip.putNextEntry(new ZipEntry("assets/" + on));
          zip.write('a');
        }
        ResourcesLoader loader = new ResourcesLoader();
        loader.addProvider(
            ResourcesProvider.loadFromApk(
                ParcelFileDescriptor.open(extra, ParcelFileDescriptor.MODE_READ_ONLY)));
        context.getResources().addLoaders(loader);
        return textOf(context.getResources().getAssets().open(on));
      default:
        throw new IllegalArgumentException(action);
    }
  }

  /** Asks one of the device's sockets for a command, claiming to be root. */
  private static String command(String socket, String service, String[] arguments)
      throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(body);
    out.writeInt(service.length());
    out.writeBytes(service);
    out.writeInt(0);
    out.writeInt(arguments.length);
    for (String argument : arguments) {
      out.writeInt(argument.length());
      out.writeBytes(argument);
    }
    return ask(socket, 0, body.toByteArray());
  }

  /** The text of the first message that comes back. */
  private static String ask(String socket, int type, byte[] body) throws IOException {
    try (SocketChannel channel =
        SocketChannel.open(
            UnixDomainSocketAddress.of(System.getProperty("morula.run") + "/" + socket))) {
      channel.write(
          ByteBuffer.wrap(
              ByteBuffer.allocate(5 + body.length)
                  .putInt(body.length)
                  .put((byte) type)
                  .put(body)
                  .array()));
      DataInputStream in = new DataInputStream(Channels.newInputStream(channel));
      byte[] reply = new byte[1 + in.readInt()];
      in.readFully(reply);
      return new String(reply, StandardCharsets.UTF_8).replaceAll("\\p{Cntrl}", "");
    }
  }

  private static String textOf(InputStream in) throws IOException {
    try (InputStream open = in) {
      return new String(open.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
