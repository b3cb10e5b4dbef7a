package dev.morula.runtime.net;

import android.net.DnsResolver;
import android.net.Network;
import android.os.CancellationSignal;
import android.system.ErrnoException;
import android.system.OsConstants;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Daemons;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Addresses come from the host's resolver, as they do for {@code InetAddress}. */
@Serves(DnsResolver.class)
public final class DnsResolverNatives {
  private static final int NO_SUCH_DOMAIN = 3;

  private DnsResolverNatives() {}

  public static void query(
      DnsResolver resolver,
      @Nullable Network network,
      String domain,
      int flags,
      Executor executor,
      @Nullable CancellationSignal cancel,
      DnsResolver.Callback<? super List<InetAddress>> callback) {
    query(resolver, network, domain, DnsResolver.TYPE_ANY, flags, executor, cancel, callback);
  }

  public static void query(
      DnsResolver resolver,
      @Nullable Network network,
      String domain,
      int type,
      int flags,
      Executor executor,
      @Nullable CancellationSignal cancel,
      DnsResolver.Callback<? super List<InetAddress>> callback) {
    Daemons.start(
        "DnsResolver",
        () -> {
          Runnable answer = lookUp(domain, type, callback);
          if (cancel == null || !cancel.isCanceled()) {
            executor.execute(answer);
          }
        });
  }

  private static Runnable lookUp(
      String domain, int type, DnsResolver.Callback<? super List<InetAddress>> callback) {
    try {
      NetworkAccess.checkLookup(domain);
      List<InetAddress> found =
          Stream.of(InetAddress.getAllByName(domain))
              .filter(
                  it ->
                      type
                          != (it instanceof Inet4Address
                              ? DnsResolver.TYPE_AAAA
                              : DnsResolver.TYPE_A))
              .toList();
      return () -> callback.onAnswer(found, 0);
    } catch (UnknownHostException e) {
      return () -> callback.onAnswer(List.of(), NO_SUCH_DOMAIN);
    } catch (SecurityException e) {
      var denied = new ErrnoException("resNetworkQuery", OsConstants.EPERM);
      return () -> callback.onError(new DnsResolver.DnsException(DnsResolver.ERROR_SYSTEM, denied));
    }
  }
}
