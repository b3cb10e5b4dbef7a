package dev.morula.server.windows.window;

import android.util.Size;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.Loop;
import dev.morula.server.core.ShellCommand;
import dev.morula.server.windows.display.Displays;
import dev.morula.server.windows.display.LogicalDisplay;
import dev.morula.server.windows.display.Panel;
import dev.morula.server.windows.keyguard.Keyguard;
import java.io.PrintWriter;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The shell's {@code wm}. */
record WindowShellCommand(Loop loop, Displays displays, DisplaySettings settings, Keyguard keyguard)
    implements ShellCommand {
  private static final Pattern SIZE = Pattern.compile("(\\d{1,5})(px|dp)?x(\\d{1,5})(px|dp)?");

  @Override
  public int run(CommandLine line) {
    PrintWriter out = line.getOutPrintWriter();
    String command = line.getNextArg();
    String argument = line.getNextArg();
    switch (command) {
      case "size" -> size(argument, out);
      case "density" -> density(argument, out);
      case "user-rotation" -> userRotation(argument, line);
      case "dismiss-keyguard" -> loop.run(() -> keyguard.dismiss(null));
      case null ->
          throw new IllegalArgumentException(
              "usage: wm size|density|user-rotation|dismiss-keyguard");
      default -> throw Unsupported.of("wm " + command);
    }
    return 0;
  }

  private void size(@Nullable String argument, PrintWriter out) {
    if (argument == null) {
      describe(out, "size", LogicalDisplay::naturalSize);
      return;
    }
    Matcher parts = SIZE.matcher(argument);
    if (!argument.equals("reset") && !parts.matches()) {
      throw new IllegalArgumentException("bad size " + argument);
    }
    Size size = argument.equals("reset") ? null : new Size(side(parts, 1), side(parts, 3));
    settings.forceSize(size);
  }

  private int side(Matcher parts, int group) {
    int value = Integer.parseInt(parts.group(group));
    return "dp".equals(parts.group(group + 1)) ? displays.main().pixels(value) : value;
  }

  private void density(@Nullable String argument, PrintWriter out) {
    if (argument == null) {
      describe(out, "density", LogicalDisplay::density);
      return;
    }
    Integer density = argument.equals("reset") ? null : number(argument);
    if (density != null && density < DisplaySettings.MIN_DENSITY) {
      throw new IllegalArgumentException("density must be >= " + DisplaySettings.MIN_DENSITY);
    }
    settings.forceDensity(density);
  }

  private void userRotation(@Nullable String first, CommandLine line) {
    boolean named = "-d".equals(first);
    LogicalDisplay display =
        named ? displays.get(number(line.getNextArgRequired())) : displays.main();
    int id = display.id();
    switch (named ? line.getNextArg() : first) {
      case null -> {
        Integer locked = settings.lockedRotation(id);
        line.getOutPrintWriter().println(locked == null ? "free" : "lock " + locked);
      }
      case "free" -> settings.lockRotation(id, null);
      case "lock" -> {
        String rotation = line.getNextArg();
        settings.lockRotation(id, rotation == null ? display.rotation() : number(rotation));
      }
      default ->
          throw new IllegalArgumentException("argument needs to be either -d, free or lock.");
    }
  }

  private void describe(PrintWriter out, String what, Function<LogicalDisplay, Object> property) {
    Panel panel = displays.main().panel();
    Object physical = property.apply(displays.main().withMetrics(panel.size(), panel.density()));
    Object current = property.apply(displays.main());
    out.println("Physical " + what + ": " + physical);
    if (!current.equals(physical)) {
      out.println("Override " + what + ": " + current);
    }
  }

  private static int number(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("bad number " + text, e);
    }
  }
}
