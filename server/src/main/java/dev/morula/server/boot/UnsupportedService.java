package dev.morula.server.boot;

import android.os.Binder;
import dev.morula.protocol.Inquiry;
import dev.morula.runtime.rpc.Endpoint;
import dev.morula.runtime.zygote.UnsupportedUses;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.core.UnsupportedCounts;

/** Counts every process's uses of what Morula does not support, for {@code dumpsys unsupported}. */
final class UnsupportedService extends SystemService {
  private final UnsupportedCounts uses = new UnsupportedCounts();

  UnsupportedService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    publishBinderService(
        UnsupportedUses.SERVICE,
        new Endpoint().on(UnsupportedUses.USE, what -> uses.add(Binder.getCallingUid(), what)));
    publishLocalService(UnsupportedCounts.class, uses);
    publishInquiry(Inquiry.UNSUPPORTED, _ -> uses.byName());
    publishDump(
        UnsupportedUses.SERVICE,
        (out, args) -> {
          if (args.contains("--reset")) {
            uses.clear();
          }
          uses.byName().forEach((what, count) -> out.printf("%6d %s%n", count, what));
        });
  }
}
