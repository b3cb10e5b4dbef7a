package dev.morula.server.boot;

import android.text.TextUtils;
import dev.morula.protocol.Inquiry;
import dev.morula.runtime.rpc.Endpoint;
import dev.morula.runtime.zygote.UnsupportedUses;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;

/** Counts every process's uses of what Morula does not support, for {@code dumpsys unsupported}. */
final class UnsupportedService extends SystemService {
  /** Names come from apps, which must not be able to fill the heap. */
  private static final int MAX_NAMES = 10_000;

  private final Map<String, Integer> uses = new ConcurrentSkipListMap<>();

  UnsupportedService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    publishBinderService(
        UnsupportedUses.SERVICE,
        new Endpoint()
            .on(
                UnsupportedUses.USE,
                what -> {
                  if (uses.size() < MAX_NAMES || uses.containsKey(what)) {
                    uses.merge(TextUtils.trimToSize(what, 200), 1, Integer::sum);
                  }
                }));
    publishInquiry(Inquiry.UNSUPPORTED, _ -> new TreeMap<>(uses));
    publishDump(
        UnsupportedUses.SERVICE,
        (out, args) -> {
          if (args.contains("--reset")) {
            uses.clear();
          }
          uses.forEach((what, count) -> out.printf("%6d %s%n", count, what));
        });
  }
}
