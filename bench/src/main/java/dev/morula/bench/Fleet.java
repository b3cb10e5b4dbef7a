package dev.morula.bench;

import dev.morula.device.Apk;
import dev.morula.device.By;
import dev.morula.device.Ui;
import dev.morula.device.UiView;
import dev.morula.image.fetch.ApiDemos;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Many devices at once. */
final class Fleet {
  private Fleet() {}

  /** Boots them together, takes each through a flow, and returns their PSS in megabytes. */
  static double memoryAfterFlow(int size) throws IOException, InterruptedException {
    Apk app = Apk.read(ApiDemos.apk());
    List<ScratchDevice> devices = new ArrayList<>();
    try {
      for (int i = 0; i < size; i++) {
        devices.add(new ScratchDevice());
      }
      runFlows(devices, app);
      for (ScratchDevice scratch : devices) {
        scratch.awaitQuiet();
      }
      double memory = 0;
      for (ScratchDevice scratch : devices) {
        memory += scratch.processes().memory();
      }
      return memory;
    } finally {
      for (ScratchDevice scratch : devices) {
        scratch.close();
      }
    }
  }

  private static void runFlows(List<ScratchDevice> devices, Apk app)
      throws IOException, InterruptedException {
    try (ExecutorService threads = Executors.newCachedThreadPool()) {
      List<Callable<UiView>> flows =
          devices.stream().<Callable<UiView>>map(scratch -> () -> flow(scratch, app)).toList();
      for (Future<UiView> flow : threads.invokeAll(flows)) {
        flow.get();
      }
    } catch (ExecutionException e) {
      throw new IOException("A device failed its flow", e);
    }
  }

  private static UiView flow(ScratchDevice scratch, Apk app) throws IOException {
    scratch.start();
    scratch.device.install(app);
    scratch.device.launch(app.packageName());
    Ui ui = scratch.device.ui();
    for (String label : List.of("App", "Alert Dialogs", "LIST DIALOG")) {
      ui.tap(By.text(label));
    }
    return ui.find(By.text("Command one"));
  }
}
