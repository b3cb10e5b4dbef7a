package dev.morula.runtime.libcore;

import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import libcore.io.AsynchronousCloseMonitor;

@Serves(AsynchronousCloseMonitor.class)
@Ignores(
    reason = "It wakes threads in libcore's own streams; apps here use the JDK's",
    methods = "signalBlockedThreads")
final class AsynchronousCloseMonitorNatives {
  private AsynchronousCloseMonitorNatives() {}
}
