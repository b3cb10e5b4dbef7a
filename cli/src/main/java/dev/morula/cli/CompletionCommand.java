package dev.morula.cli;

import dev.morula.device.Device;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a script that makes bash or zsh complete commands.")
final class CompletionCommand extends Subcommand {
  @Override
  int run(Device unused) {
    println(AutoComplete.bash("morula", Morula.commandLine()));
    return 0;
  }
}
