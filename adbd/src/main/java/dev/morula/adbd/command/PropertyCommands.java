package dev.morula.adbd.command;

import dev.morula.adbd.shell.Call;
import dev.morula.init.Init;
import dev.morula.init.PropertyService;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The commands that read and set system properties. */
record PropertyCommands(PropertyService properties) {
  int getprop(Call call) throws IOException {
    List<String> operands = Options.parse(call.args(), "").operands();
    if (operands.isEmpty()) {
      for (Map.Entry<String, String> property : properties.all().entrySet()) {
        call.println("[" + property.getKey() + "]: [" + property.getValue() + "]");
      }
    } else {
      String value = properties.get(operands.getFirst());
      call.println(value.isEmpty() && operands.size() > 1 ? operands.get(1) : value);
    }
    return 0;
  }

  int setprop(Call call) throws IOException {
    if (call.args().size() != 2) {
      return call.fail("usage: setprop NAME VALUE");
    }
    return set(call, call.args().get(0), call.args().get(1));
  }

  int reboot(Call call) throws IOException {
    return set(
        call, Init.POWER_CONTROL, Options.parse(call.args(), "p").has('p') ? "shutdown" : "reboot");
  }

  private int set(Call call, String name, String value) throws IOException {
    try {
      properties.set(name, value);
      return 0;
    } catch (IllegalArgumentException e) {
      return call.fail(
          "Failed to set property '" + name + "' to '" + value + "': " + e.getMessage());
    }
  }
}
