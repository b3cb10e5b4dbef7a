package dev.morula.device;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.morula.device.internal.Machine;
import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.host.ControlGroup;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MachineTest {
  @TempDir Path proc;

  private void put(String name, String text) throws IOException {
    AtomicFiles.write(proc.resolve(name), text.replace('¶', '\n').getBytes(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "self/maps | 7f r-xp /usr/lib64/libc-2.28.so | has glibc 2.28",
        "self/maps | 7f r-xp /lib/ld-musl-x86_64.so.1 | has musl",
        "self/limits | Max open files 64 64 files | allows 64",
        "7/status | Uid: 1000¶Threads: 900 | processes and threads, and this machine allows 100",
        "groups/pids.max | 128 | processes and threads, and this machine allows 108",
        "groups/memory.max | 268435456 | MB of memory, and this machine allows 256"
      })
  void whatAMachineLacksIsNamed(String file, String content, String fault) throws IOException {
    put("self/maps", "7f r-xp /lib/libc-2.31.so");
    put("self/limits", "Max processes 1000 1000 processes¶Max open files 1024 1024 files");
    put("self/status", "Uid:\t1000\t1000");
    put("self/cgroup", "0::/");
    put("groups/pids.current", "20");
    put("8/status", "Uid: 0¶Threads: 5000");
    var machine =
        new Machine(proc, new ControlGroup(proc.resolve("self/cgroup"), proc.resolve("groups")));
    machine.require();
    put(file, content);
    assertThatIOException().isThrownBy(machine::require).withMessageContaining(fault);
  }
}
