package dev.morula.cli.check;

import dev.morula.protocol.Overview;
import dev.morula.protocol.Sight;
import dev.morula.protocol.Sight.Trait;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

/** Builds a screen whose views stand one below the other. */
final class Screens {
  static final int HEIGHT = 100;

  private final List<Sight.View> views = new ArrayList<>();
  private final List<Sight.Cover> covers = new ArrayList<>();
  private int parent = -1;
  private String id = "";
  private int windowType = 1;

  private Screens() {}

  static Screens headed(String heading) {
    return new Screens().open("android.view.View").text(heading);
  }

  Screens text(String text) {
    return add("android.widget.TextView", text, "");
  }

  Screens button(String label) {
    return add("android.widget.Button", label, "", Trait.CLICKABLE);
  }

  Screens field(String hint, String text) {
    return add("android.widget.EditText", text, hint, Trait.EDITABLE, Trait.CLICKABLE);
  }

  /** A bar of tabs, which stand side by side. */
  Screens tabs(String chosen, String... labels) {
    int outer = parent;
    open("android.widget.LinearLayout");
    int top = views.size() * HEIGHT;
    for (String label : labels) {
      add(
          "android.widget.TextView",
          label,
          "",
          top,
          label.equals(chosen) ? Trait.SELECTED : Trait.CLICKABLE);
    }
    parent = outer;
    return this;
  }

  /** The views that follow are in this one. */
  Screens open(String type, Trait... traits) {
    parent = add(type, "", "", traits).views.size() - 1;
    return this;
  }

  /** The views that follow have this id. */
  Screens withId(String next) {
    id = next;
    return this;
  }

  Screens inADialog() {
    windowType = 2;
    return this;
  }

  Screens inAMenu() {
    windowType = 1000;
    return this;
  }

  /** Over the last view. */
  Screens under(Sight.Cover.Kind kind) {
    covers.add(new Sight.Cover(kind, views.getLast().bounds()));
    return this;
  }

  private Screens add(String type, String text, String hint, Trait... traits) {
    return add(type, text, hint, views.size() * HEIGHT, traits);
  }

  private Screens add(String type, String text, String hint, int top, Trait... traits) {
    views.add(
        new Sight.View(
            parent,
            "app",
            type,
            id,
            text,
            "",
            hint,
            new Sight.Box(0, top, 1000, top + HEIGHT),
            EnumSet.of(Trait.ENABLED, traits)));
    return this;
  }

  Screen build() {
    var task =
        new Overview.Task(
            1, 0, false, List.of(new Overview.Activity("app/.Main", "RESUMED", false, 1)));
    var overview = new Overview(false, List.of(), List.of(task), List.of(), windowType, List.of());
    return new Screen(new Sight(overview, views, 0, true, covers), null);
  }
}
