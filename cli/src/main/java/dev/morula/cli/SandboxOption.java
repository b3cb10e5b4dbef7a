package dev.morula.cli;

import dev.morula.device.StartOptions;
import picocli.CommandLine.Option;

/** The option of every command that boots a device for an app. */
final class SandboxOption {
  @Option(names = "--sandbox", description = "Keep apps from the host's files and processes.")
  boolean wanted;

  StartOptions applyTo(StartOptions options) {
    return wanted ? options.withSandbox() : options;
  }
}
