package dev.morula.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.morula.protocol.folder.RunFolder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(30)
class CommandServerTest {
  private static final CommandRequest REQUEST =
      new CommandRequest(CommandRequest.Kind.DUMP, "svc", 2000, List.of("ü ", ""));

  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int call(CommandHandler handler, InputStream in) throws IOException {
    RunFolder run = new RunFolder(folder);
    try (var _ = CommandServer.start(run.commandSocket(), (_, claimed) -> claimed, handler);
        var client = CommandClient.connect(run.commandSocket())) {
      return client.run(REQUEST, in, out, err);
    }
  }

  @Test
  void carriesBinaryStreamsAndTheExitCode() throws IOException {
    byte[] data = new byte[3_000_000];
    new Random(1).nextBytes(data);
    CommandHandler echo =
        (request, input, output, error) -> {
          output.write(input.readAllBytes());
          return request.equals(REQUEST) ? 7 : 0;
        };
    assertThat(call(echo, new ByteArrayInputStream(data))).isEqualTo(7);
    assertThat(out.toByteArray()).isEqualTo(data);
  }

  @Test
  void leavesInputThatIsNotAskedFor() throws IOException {
    InputStream in = new ByteArrayInputStream(new byte[5]);
    call((request, input, output, error) -> 0, in);
    assertThat(in.available()).isEqualTo(5);
  }

  @Test
  void reportsAHandlerThatThrows() throws IOException {
    CommandHandler broken =
        (request, input, output, error) -> {
          throw new IllegalStateException("no luck");
        };
    assertThat(call(broken, InputStream.nullInputStream())).isEqualTo(255);
    assertThat(err.toString(UTF_8)).contains("no luck");
  }

  @Test
  void interruptsTheHandlerWhenTheCallerGoes() {
    Thread caller = Thread.currentThread();
    CompletableFuture<Integer> interrupted = new CompletableFuture<>();
    CommandHandler endless =
        (request, input, output, error) -> {
          caller.interrupt();
          try {
            new CountDownLatch(1).await();
          } catch (InterruptedException e) {
            interrupted.complete(1);
          }
          return 0;
        };
    assertThatThrownBy(() -> call(endless, InputStream.nullInputStream()))
        .isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(interrupted.join()).isEqualTo(1);
  }
}
