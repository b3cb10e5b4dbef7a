package dev.morula.media.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.content.ContentValues;
import android.content.Context;
import android.provider.MediaStore;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The device's own ringtones, alarms and notification sounds, which are made when first opened. */
final class Tones {
  private static final int RATE = 16_000;
  private static final int HEADER = 44;

  /** A tune of notes of one length, each in semitones above A. */
  private record Tone(String title, String use, int noteMillis, List<Integer> notes) {
    int samples() {
      return RATE / 1000 * noteMillis * notes.size();
    }
  }

  /** A tone's id is its place here, from 1. The first three are the defaults. */
  private static final List<Tone> ALL =
      List.of(
          new Tone("Meadow", "is_ringtone", 250, List.of(3, 7, 10, 15, 10, 7, 10, 3)),
          new Tone("Drop", "is_notification", 150, List.of(15, 10)),
          new Tone("Sunrise", "is_alarm", 250, List.of(3, 5, 7, 10, 12, 15, 15, 15)),
          new Tone("Bell", "is_ringtone", 125, List.of(12, 16, 12, 16, 12, 16, 12, 16)),
          new Tone("Ping", "is_notification", 300, List.of(19)),
          new Tone("Beacon", "is_alarm", 500, List.of(12, 12, 12, 12)));

  private Tones() {}

  static List<ContentValues> rows(Context context) {
    List<ContentValues> rows = new ArrayList<>();
    for (Tone tone : ALL) {
      var row = new ContentValues();
      Stream.of("is_music", "is_podcast", "is_ringtone", "is_alarm", "is_notification")
          .forEach(use -> row.put(use, use.equals(tone.use())));
      row.put("_id", rows.size() + 1);
      row.put("_data", new File(context.getFilesDir(), tone.title() + ".wav").getPath());
      row.put("_display_name", tone.title() + ".wav");
      row.put("_size", HEADER + 2 * tone.samples());
      row.put("title", tone.title());
      row.put("title_key", MediaStore.Audio.keyFor(tone.title()));
      row.put("artist", MediaStore.UNKNOWN_STRING);
      row.put("mime_type", "audio/x-wav");
      row.put("media_type", Kind.AUDIO.mediaType);
      row.put("duration", tone.noteMillis() * tone.notes().size());
      row.put("volume_name", MediaStore.VOLUME_INTERNAL);
      row.put("parent", -1);
      rows.add(row);
    }
    return rows;
  }

  /** Apps play a tone by its path too, so all are there once any row has been seen. */
  static synchronized void ensureWritten(Context context) {
    for (Tone tone : ALL) {
      var file = new File(context.getFilesDir(), tone.title() + ".wav");
      if (file.length() != HEADER + 2L * tone.samples()) {
        try {
          Files.write(file.toPath(), wave(tone));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
  }

  private static byte[] wave(Tone tone) {
    int bytes = 2 * tone.samples();
    ByteBuffer wave = ByteBuffer.allocate(HEADER + bytes).order(ByteOrder.LITTLE_ENDIAN);
    wave.put("RIFF".getBytes(UTF_8)).putInt(HEADER - 8 + bytes).put("WAVEfmt ".getBytes(UTF_8));
    // 16-bit PCM, one channel.
    wave.putInt(16).putShort((short) 1).putShort((short) 1).putInt(RATE).putInt(2 * RATE);
    wave.putShort((short) 2).putShort((short) 16).put("data".getBytes(UTF_8)).putInt(bytes);
    int length = tone.samples() / tone.notes().size();
    for (int note : tone.notes()) {
      double step = 2 * Math.PI * 440 * Math.pow(2, note / 12.0) / RATE;
      for (int i = 0; i < length; i++) {
        wave.putShort((short) (Math.sin(step * i) * 12_000 * (length - i) / length));
      }
    }
    return wave.array();
  }
}
