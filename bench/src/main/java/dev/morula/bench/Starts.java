package dev.morula.bench;

import dev.morula.image.fetch.ApiDemos;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/** Times the ways to an app's screen, beside Robolectric's. */
record Starts(ScratchDevice scratch, Robolectric bare, Robolectric withApp) {
  private static final int TURNS = 5;
  private static final int STARTS_IN_A_ROW = 10;

  private static final String T = "T: Robolectric, to a bare list";
  private static final String THEIR_APP = "Robolectric, to ApiDemos";
  private static final String THEIR_NEXT = "Robolectric's next activity";
  private static final String EMPTY = "an empty device, to ApiDemos";
  private static final String UNTRANSLATED = "the same, with nothing translated";
  private static final String INSTALLED = "a device that has it, to ApiDemos";
  private static final String HOME = "up, to Home and SystemUI";
  private static final String COLD = "ApiDemos' cold start";
  private static final String SLOWEST = "the slowest of ten in a row";
  private static final String RESET = "reset";
  private static final String NEXT = "next activity, start to frame";
  private static final String TAP = "the same from the tap";

  /** The image must not have been built yet. */
  void report() throws IOException, InterruptedException {
    double build = ScratchDevice.millis(ScratchDevice::image);
    Turns turns = Turns.take(TURNS, this::turn);
    turns.show(T);
    turns.compare(THEIR_APP, T, "T");
    turns.compare(EMPTY, T, "T", 0.5);
    turns.compare(UNTRANSLATED, T, "T");
    turns.compare(INSTALLED, T, "T", 0.35);
    for (String name : List.of(HOME, COLD, SLOWEST, RESET)) {
      turns.compare(name, T, "T");
    }
    Table.row(
        "the image's build",
        "%.0f ms".formatted(build),
        "%.1f times T".formatted(build / turns.of(T).median()));
    turns.show(THEIR_NEXT);
    turns.compare(NEXT, THEIR_NEXT, "that", 1);
    turns.compare(TAP, THEIR_NEXT, "that", 1);
  }

  private void turn(Turns figures) throws IOException, InterruptedException {
    scratch.device.stop();
    figures.add(T, bare.start());
    Command theirs = withApp.draw("DrawApiDemos");
    figures.add(THEIR_APP, theirs.linesWith("drawn").getFirst().millis());
    figures.add(
        THEIR_NEXT,
        Samples.from(theirs.linesWith("next "), line -> Double.valueOf(line.text().substring(5)))
            .median());

    Path apk = ApiDemos.apk();
    ScratchDevice.forgetTranslations();
    figures.add(UNTRANSLATED, scratch.up(List.of("--wipe", apk)));
    figures.add(EMPTY, scratch.up(List.of("--wipe", apk)));
    figures.add(INSTALLED, scratch.up(List.of(apk)));
    figures.add(HOME, scratch.up());

    var launches = new Launches(scratch);
    figures.add(COLD, launches.cold());
    scratch.awaitQuiet();
    List<Launches.Next> taps = launches.next();
    figures.add(NEXT, Samples.from(taps, Launches.Next::fromStart).median());
    figures.add(TAP, Samples.from(taps, Launches.Next::fromTap).median());
    figures.add(
        SLOWEST, Collections.max(Samples.of(STARTS_IN_A_ROW, launches::coldAtOnce).values()));
    scratch.awaitQuiet();
    figures.add(RESET, ScratchDevice.millis(scratch.device::reset));
  }
}
