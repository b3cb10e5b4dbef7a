package dev.morula.bench;

import static dev.morula.bench.Table.against;
import static dev.morula.bench.Table.row;

import dev.morula.device.Apk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Plays 720p H.264 with ExoPlayer, and counts the frames that are dropped. */
public final class Playback {
  private static final int TURNS = 5;

  private Playback() {}

  /** The argument is the APK that plays. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    try (var scratch = new ScratchDevice()) {
      scratch.start();
      scratch.device.install(Apk.read(Path.of(arguments[0])));
      row(
          "the clip: 10 s of 720p at 30 fps",
          "%.1f Mbit/s".formatted(start(scratch).getFirst() * 8 / 10e6),
          "");
      List<List<Double>> turns = new ArrayList<>();
      for (int turn = 0; turn < TURNS; turn++) {
        turns.add(start(scratch));
      }
      Samples dropped = Samples.from(turns, turn -> turn.get(0));
      row("frames dropped", dropped.describe("%"), against(dropped.median(), 5, "%"));
      row("the app's CPU", Samples.from(turns, turn -> turn.get(1)).describe("% of a core"), "");
      row(
          "from the first frame to the end",
          Samples.from(turns, turn -> turn.get(2)).describe("ms"),
          "");
    }
  }

  /** Starts the app anew, and returns the figures that it logs. */
  private static List<Double> start(ScratchDevice scratch)
      throws IOException, InterruptedException {
    scratch.awaitQuiet();
    scratch.shell("logcat -c; am start -W -n bench.video/.Play");
    String line =
        scratch
            .shell("timeout 120 logcat -m 1 -v raw -e end -s Playback")
            .strip()
            .replaceFirst("(?s).*end ", "");
    scratch.shell("am force-stop bench.video");
    if (!line.matches("-?\\d[\\d. ]*")) {
      throw new IOException("The app has not played: " + line);
    }
    return Stream.of(line.split(" ", 0)).map(Double::valueOf).toList();
  }
}
