package test.faults;

import android.widget.Chronometer;
import android.widget.TextClock;
import java.time.Instant;
import java.util.Random;

/** Shows only what changes by itself. */
public class Restless extends Column {
  @Override
  void fill() {
    add(new TextClock(this)).setFormat12Hour("h:mm:ss");
    add(new Chronometer(this)).start();
    text("Opened at " + Instant.now());
    text("Your number is " + new Random().nextLong());
  }
}
