package dev.morula.bench;

import java.awt.image.BufferedImage;
import java.util.Map;

/**
 * What became of one activity in the sweep.
 *
 * @param cause the step that failed and why; empty if none did
 * @param picture the screen after the activity's start
 */
record Outcome(String activity, Kind kind, String cause, BufferedImage picture) {
  enum Kind {
    /** It drew, and did so again after a rotation and after its process was killed. */
    DRAWN,
    CRASHED,
    /** It crashed on something that Morula does not support. */
    UNSUPPORTED,
    /** It did not start, finished by itself, or stayed blank. */
    NOT_DRAWN
  }

  /** ApiDemos' own faults, judged from its code and the framework's, with how each shows. */
  private static final Map<String, String> OWN_FAULTS =
      Map.ofEntries(
          // They read extras that the shell's intent lacks.
          Map.entry(".FragmentLayout$DetailsActivity", "NullPointerException"),
          Map.entry(".SmsReceivedDialog", "NullPointerException"),
          Map.entry(".MediaPlayerDemo_Audio", "NullPointerException"),
          Map.entry(".ExampleAppWidgetConfigure", "not on the screen"),
          // They do what Android no longer allows.
          Map.entry(".ActionBarShareActionProviderActivity", "FileOutputStream.close"),
          Map.entry(".Sensors", "HIGH_SAMPLING_RATE_SENSORS"),
          Map.entry(".SensorTest", "HIGH_SAMPLING_RATE_SENSORS"),
          Map.entry(".AlarmService", "FLAG_IMMUTABLE"),
          Map.entry(".ForegroundDispatch", "FLAG_IMMUTABLE"),
          Map.entry(".ActivityRecreate", "ActionBarView$SavedState"),
          Map.entry(".Clipping", "Invalid Region.Op"),
          Map.entry(".BitmapPixels", "Buffer not large enough"),
          // They draw a bitmap that is null: one of a stream that was read twice, and one not yet
          // decoded.
          Map.entry(".BitmapDecode", "Bitmap.isRecycled"),
          Map.entry(".PurgeableBitmap", "Bitmap.isRecycled"));

  /** Whether it failed as it would on a phone, when the shell starts it with no extras. */
  boolean failsOnAPhoneToo() {
    return kind != Kind.DRAWN
        && (cause.contains("not exported")
            || OWN_FAULTS.entrySet().stream()
                .anyMatch(it -> activity.endsWith(it.getKey()) && cause.contains(it.getValue())));
  }

  ContactSheet.Tile tile() {
    return new ContactSheet.Tile(
        activity.substring(activity.lastIndexOf('.') + 1), kind != Kind.DRAWN, picture);
  }
}
