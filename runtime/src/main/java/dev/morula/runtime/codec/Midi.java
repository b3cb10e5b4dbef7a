package dev.morula.runtime.codec;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiSystem;

/** Android plays MIDI files, which FFmpeg does not read and the JDK does. */
final class Midi {
  private static final int MAX_SIZE = 8 << 20;

  private Midi() {}

  static MediaInfo probe(Bytes bytes) throws IOException {
    var whole = new ByteArrayOutputStream();
    byte[] some = new byte[8192];
    int count;
    while (whole.size() < MAX_SIZE && (count = bytes.read(whole.size(), some, some.length)) > 0) {
      whole.write(some, 0, count);
    }
    try {
      long micros =
          MidiSystem.getSequence(new ByteArrayInputStream(whole.toByteArray()))
              .getMicrosecondLength();
      return new MediaInfo(
          "audio/midi",
          Duration.of(micros, ChronoUnit.MICROS),
          0,
          List.of(new MediaInfo.Sound("audio/raw", "und", 22_050, 2, 16)),
          Map.of(),
          null);
    } catch (InvalidMidiDataException | IOException e) {
      throw new MediaInfo.Malformed(e.getMessage());
    }
  }
}
