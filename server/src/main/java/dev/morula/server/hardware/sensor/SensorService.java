package dev.morula.server.hardware.sensor;

import dev.morula.runtime.sensor.VirtualSensor;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import java.util.stream.Stream;

/** Serves {@code cmd sensorservice set NAME X:Y:Z}, and the dump. */
public final class SensorService extends SystemService {
  public SensorService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    publishShellCommand("sensorservice", SensorService::run);
    publishDump(
        "sensorservice",
        (out, _) ->
            Stream.of(VirtualSensor.values())
                .forEach(it -> out.println(it.label() + " = " + it.text())));
  }

  private static int run(CommandLine line) {
    if (!line.getNextArgRequired().equals("set")) {
      throw new IllegalArgumentException("usage: sensorservice set NAME X[:Y:Z]");
    }
    String name = line.getNextArgRequired();
    Stream.of(VirtualSensor.values())
        .filter(it -> it.label().equals(name))
        .findAny()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "No sensor " + name + ". dumpsys sensorservice lists them."))
        .set(line.getNextArgRequired());
    return 0;
  }
}
