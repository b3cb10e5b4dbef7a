package dev.morula.server.windows.task;

import android.content.ComponentName;
import android.content.Intent;
import android.util.Slog;
import dev.morula.protocol.files.StateFiles;
import dev.morula.server.core.Worker;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;

/** Keeps recent tasks over a reboot, each as the intent that starts it again. */
public final class RecentTasksFile {
  private static final String TAG = "RecentTasks";

  private final Path file;

  public RecentTasksFile(Path file) {
    this.file = file;
  }

  /** Latest first. A damaged file costs only the list. */
  public List<Task> read() {
    List<Task> tasks = new ArrayList<>();
    try {
      var entries = Files.exists(file) ? new JSONArray(Files.readString(file)) : new JSONArray();
      for (int i = 0; i < entries.length(); i++) {
        JSONObject entry = entries.getJSONObject(i);
        var identity =
            new TaskIdentity(
                Intent.parseUri(entry.getString("intent"), Intent.URI_INTENT_SCHEME),
                new ComponentName(entry.getString("package"), entry.getString("class")),
                entry.has("affinity") ? entry.getString("affinity") : null,
                entry.getInt("uid"),
                /* relinquishes= */ false,
                /* autoRemoveFromRecents= */ false);
        tasks.add(new Task(entry.getInt("id"), identity, /* isHome= */ false));
      }
    } catch (IOException | JSONException | URISyntaxException e) {
      Slog.w(TAG, "Cannot read " + file, e);
    }
    return tasks;
  }

  public void write(List<Task> latestFirst) {
    var entries = new JSONArray();
    for (Task task : latestFirst) {
      TaskIdentity identity = task.identity();
      if (!task.isHome && !identity.autoRemoveFromRecents()) {
        entries.put(toJson(task.id, identity));
      }
    }
    Worker.DISK.post(
        () -> {
          try {
            StateFiles.write(file, entries.toString().getBytes(StandardCharsets.UTF_8));
          } catch (IOException e) {
            Slog.w(TAG, "Cannot write " + file, e);
          }
        });
  }

  private static JSONObject toJson(int id, TaskIdentity identity) {
    // Extras may hold an app's own classes, which must not be unparcelled here.
    Intent intent = identity.intent().cloneFilter().setFlags(identity.intent().getFlags());
    Map<String, Object> entry = new TreeMap<>();
    entry.put("id", id);
    entry.put("uid", identity.uid());
    entry.put("intent", intent.toUri(Intent.URI_INTENT_SCHEME));
    entry.put("package", identity.realActivity().getPackageName());
    entry.put("class", identity.realActivity().getClassName());
    if (identity.affinity() != null) {
      entry.put("affinity", identity.affinity());
    }
    return new JSONObject(entry);
  }
}
