package dev.morula.cli.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One of the app's screens, over all the times that it has been seen. */
final class Page {
  /** Its name in a report, which no other page has. */
  final String title;

  /** The steps from a clean start that first led to it. */
  final List<Step> way;

  /** Where Back is thought to lead, until it has been pressed. */
  final @Nullable Page parent;

  /** It as it was first seen, and then scrolled or filled in. */
  final List<Screen> looks = new ArrayList<>();

  /** By their steps' keys. */
  final Map<String, Control> controls = new LinkedHashMap<>();

  /** Where each step has led the last time. */
  final Map<Step, Page> exits = new LinkedHashMap<>();

  /** The buttons that stay on it, whether they change it or not. */
  final List<Step> buttons = new ArrayList<>();

  /** Those that change what it shows. */
  final List<Step> changers = new ArrayList<>();

  /** What has been seen to change on it with no disturbance, by the views' keys. */
  final Set<String> restless = new HashSet<>();

  /** The edits that lead away, as a field does that opens a picker, by their steps' keys. */
  final Set<String> opensSomething = new HashSet<>();

  /** As a PNG file's bytes. */
  final byte[] picture;

  /** Whether an earlier page offers just the same, as that of each item in a list does. */
  boolean isAlike;

  /** How many of its controls have led to nothing new since the last one that did. */
  int triesInVain;

  boolean isOutOfReach;

  Page(String title, Screen screen, List<Step> way, @Nullable Page parent, byte[] picture) {
    this.title = title;
    this.way = way;
    this.parent = parent;
    this.picture = picture;
    looks.add(screen);
  }

  Screen first() {
    return looks.getFirst();
  }

  /** How well the screen fits it, from 0 for not at all to 1. */
  double fit(Screen screen) {
    return looks.stream().filter(screen::resembles).mapToDouble(screen::likeness).max().orElse(0);
  }

  boolean isMenu() {
    return first().window == Screen.Window.POPUP;
  }
}
