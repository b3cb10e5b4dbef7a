package dev.morula.server.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;

/**
 * The arguments and streams of one shell command. It is Android's own {@code ShellCommand}, so
 * {@code getNextOption}, {@code getNextArgRequired} and {@code Intent.parseCommandArgs} work as on
 * a device. The first argument is the sub-command.
 */
public final class CommandLine extends android.os.ShellCommand {
  private final InputStream in;
  private final OutputStream out;
  private final OutputStream err;
  private final PrintWriter outWriter;
  private final PrintWriter errWriter;

  public CommandLine(List<String> args, InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.out = out;
    this.err = err;
    outWriter = new PrintWriter(out, false, UTF_8);
    errWriter = new PrintWriter(err, false, UTF_8);
    init(null, null, null, null, args.toArray(new String[0]), 0);
  }

  @Override
  public InputStream getRawInputStream() {
    return in;
  }

  @Override
  public OutputStream getRawOutputStream() {
    return out;
  }

  @Override
  public OutputStream getRawErrorStream() {
    return err;
  }

  @Override
  public PrintWriter getOutPrintWriter() {
    return outWriter;
  }

  @Override
  public PrintWriter getErrPrintWriter() {
    return errWriter;
  }

  @Override
  public int onCommand(String command) {
    throw new IllegalStateException("A command line is read, not executed");
  }

  @Override
  public void onHelp() {}

  public void flush() {
    outWriter.flush();
    errWriter.flush();
  }
}
