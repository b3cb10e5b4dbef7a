package dev.morula.server.services.managed;

import static java.util.Objects.requireNonNullElse;

import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.ServiceConnection;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.os.IBinder;
import android.provider.Settings;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.Worker;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.windows.config.SettingsWatch;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps the services bound that a secure setting lists. It belongs to the loop. */
public final class ManagedServices {
  /** Hears, on the loop, of each service that comes or goes. */
  public interface Owner {
    void connected(ResolveInfo service, IBinder binder);

    void disconnected(ComponentName name);
  }

  /**
   * What makes a service one of this kind.
   *
   * @param setting a list of component names, separated by colons
   * @param permission what the service must demand of its clients
   */
  public record Kind(String setting, String action, String permission) {}

  private final SystemContext system;
  private final PackageRegistry registry;
  private final Kind kind;
  private final Owner owner;
  private final Map<ComponentName, Binding> bound = new HashMap<>();
  private final Set<ComponentName> snoozed = new HashSet<>();

  public ManagedServices(SystemContext system, PackageRegistry registry, Kind kind, Owner owner) {
    this.registry = registry;
    this.system = system;
    this.kind = kind;
    this.owner = owner;
  }

  /** Call it once apps can start. */
  public void follow() {
    SettingsWatch.follow(system, this::rebind, Settings.Secure.getUriFor(kind.setting()));
    registry.addListener(_ -> system.loop().post(this::rebind));
  }

  /** Safe on any thread. */
  public List<ResolveInfo> installed() {
    List<ResolveInfo> found =
        registry
            .snapshot()
            .resolver()
            .query(
                ComponentKind.SERVICE,
                new Intent(kind.action()),
                null,
                PackageManager.GET_META_DATA);
    return found.stream()
        .filter(service -> kind.permission().equals(service.serviceInfo.permission))
        .toList();
  }

  public Set<ComponentName> enabled() {
    String names = Settings.Secure.getString(system.context().getContentResolver(), kind.setting());
    return Stream.of(requireNonNullElse(names, "").split(":", 0))
        .map(ComponentName::unflattenFromString)
        .filter(Objects::nonNull)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Safe on any thread. */
  public void setEnabled(ComponentName name, boolean on) {
    Worker.DISK.run(
        () -> {
          Set<ComponentName> names = enabled();
          if (on ? names.add(name) : names.remove(name)) {
            Settings.Secure.putString(
                system.context().getContentResolver(),
                kind.setting(),
                names.stream()
                    .map(ComponentName::flattenToString)
                    .collect(Collectors.joining(":")));
            system.loop().run(this::rebind);
          }
        });
  }

  /** A service may ask to be left unbound for a while, though it stays enabled. */
  public void setSnoozed(ComponentName name, boolean snooze) {
    if (snooze ? snoozed.add(name) : snoozed.remove(name)) {
      rebind();
    }
  }

  private void rebind() {
    Set<ComponentName> enabled = enabled();
    enabled.removeAll(snoozed);
    Map<ComponentName, ResolveInfo> wanted = new HashMap<>();
    for (ResolveInfo service : enabled.isEmpty() ? List.<ResolveInfo>of() : installed()) {
      wanted.put(service.serviceInfo.getComponentName(), service);
    }
    wanted.keySet().retainAll(enabled);
    List.copyOf(bound.keySet()).stream()
        .filter(name -> !wanted.containsKey(name))
        .forEach(this::unbind);
    wanted.forEach(
        (name, service) -> {
          if (!bound.containsKey(name)) {
            var binding = new Binding(service);
            bound.put(name, binding);
            system
                .context()
                .bindService(
                    new Intent(kind.action()).setComponent(name),
                    Context.BIND_AUTO_CREATE | Context.BIND_FOREGROUND_SERVICE,
                    system.loop()::post,
                    binding);
          }
        });
  }

  private void unbind(ComponentName name) {
    Binding binding = bound.remove(name);
    if (binding != null) {
      owner.disconnected(name);
      system.context().unbindService(binding);
    }
  }

  private final class Binding implements ServiceConnection {
    private final ResolveInfo service;

    Binding(ResolveInfo service) {
      this.service = service;
    }

    @Override
    public void onServiceConnected(ComponentName name, IBinder binder) {
      if (bound.get(name) == this) {
        owner.connected(service, binder);
      }
    }

    @Override
    public void onServiceDisconnected(ComponentName name) {
      owner.disconnected(name);
    }

    /**
     * Its app was stopped or updated. The next change of a package or the setting binds it anew.
     */
    @Override
    public void onBindingDied(ComponentName name) {
      unbind(name);
    }
  }
}
