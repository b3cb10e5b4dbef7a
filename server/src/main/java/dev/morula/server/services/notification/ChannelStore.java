package dev.morula.server.services.notification;

import android.app.NotificationChannel;
import android.app.NotificationChannelGroup;
import android.os.Parcelable;
import dev.morula.server.core.ParcelText;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.Worker;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps each package's channels and their groups over a reboot. Thread-safe. */
record ChannelStore(StateFile file) {
  List<NotificationChannel> channels(String packageName) {
    return read(packageName + "/channels", NotificationChannel.CREATOR);
  }

  List<NotificationChannelGroup> groups(String packageName) {
    return read(packageName + "/groups", NotificationChannelGroup.CREATOR);
  }

  void write(
      String packageName,
      Collection<NotificationChannel> channels,
      Collection<NotificationChannelGroup> groups) {
    Map<String, String> texts =
        Map.of(
            packageName + "/channels", textOf(channels), packageName + "/groups", textOf(groups));
    // The caller holds a lock that the loop takes too.
    Worker.DISK.post(
        () ->
            file.edit(
                all ->
                    texts.forEach(
                        (key, text) -> all.compute(key, (_, _) -> text.isEmpty() ? null : text))));
  }

  private static String textOf(Collection<? extends Parcelable> values) {
    return values.stream().map(ParcelText::of).collect(Collectors.joining(" "));
  }

  private <T> List<T> read(String key, Parcelable.Creator<T> creator) {
    String text = file.values().get(key);
    return text == null
        ? List.of()
        : Stream.of(text.split(" ", 0)).map(each -> ParcelText.read(each, creator)).toList();
  }
}
