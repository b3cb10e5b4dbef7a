package dev.morula.server.windows.keyguard;

import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.ShellCommand;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** The shell's {@code locksettings}. */
record LockSettingsCommand(LockSettings settings) implements ShellCommand {
  @Override
  public int run(CommandLine line) {
    PrintWriter out = line.getOutPrintWriter();
    String command = line.getNextArgRequired();
    String old = "";
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      if (!option.equals("--old")) {
        throw new IllegalArgumentException("Unknown option: " + option);
      }
      old = line.getNextArgRequired();
    }
    switch (command) {
      case "get-disabled" -> out.println(settings.isDisabled());
      case "set-disabled" -> {
        boolean disabled = Boolean.parseBoolean(line.getNextArgRequired());
        settings.setDisabled(disabled);
        out.println("Lock screen disabled set to " + disabled);
      }
      case "set-pin", "clear", "verify" -> {
        String refusal = refusal(old);
        out.println(refusal != null ? refusal : change(command, line));
        return refusal == null ? 0 : 255;
      }
      default -> throw Unsupported.of("locksettings " + command);
    }
    return 0;
  }

  private String change(String command, CommandLine line) {
    return switch (command) {
      case "set-pin" -> {
        String pin = line.getNextArgRequired();
        settings.setPin(pin);
        yield "Pin set to '" + pin + "'";
      }
      case "clear" -> {
        settings.clearPin();
        yield "Lock credential cleared";
      }
      default -> "Lock credential verified successfully";
    };
  }

  private @Nullable String refusal(String old) {
    if (settings.isSecure() == old.isEmpty()) {
      return old.isEmpty()
          ? "User has a lock credential, but old credential was not provided"
          : "Old password provided but user has no password";
    }
    return switch (settings.verify(old)) {
      case LockSettings.Verdict.Right _ -> null;
      case LockSettings.Verdict.Wrong _ -> "Old password '" + old + "' didn't match";
      case LockSettings.Verdict.Throttled _ -> "Request throttled";
    };
  }
}
