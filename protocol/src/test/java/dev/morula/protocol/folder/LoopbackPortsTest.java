package dev.morula.protocol.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoopbackPortsTest {
  @TempDir Path folder;

  @Test
  void twoDevicesListenOnOnePort() throws IOException {
    var one = new LoopbackPorts(folder.resolve("one"));
    var other = new LoopbackPorts(folder.resolve("other"));
    try (var first = new ServerSocket();
        var second = new ServerSocket()) {
      first.bind(one.toListen(6790));
      second.bind(other.toListen(6790));
      assertThat(one.toConnect(6790)).isEqualTo(first.getLocalSocketAddress());
      assertThat(other.toConnect(6790)).isEqualTo(second.getLocalSocketAddress());
      assertThat(one.toDevice(first.getLocalPort())).isEqualTo(6790);
      assertThat(first.getInetAddress().isLoopbackAddress()).isTrue();
    }
  }

  @Test
  void portThatNothingListensOnIsTheHosts() {
    assertThat(new LoopbackPorts(folder).toConnect(8080).getPort()).isEqualTo(8080);
  }
}
