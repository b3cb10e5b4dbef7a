package dev.morula.server.locale;

import android.content.res.Configuration;
import android.os.LocaleList;
import dev.morula.server.core.StateFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The locales that apps have chosen. A local service, safe on any thread. */
public final class AppLocales {
  private final StateFile tags;
  private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();

  AppLocales(StateFile tags) {
    this.tags = tags;
  }

  /** The listener is given the package, on the thread that made the change. */
  public void addListener(Consumer<String> listener) {
    listeners.add(listener);
  }

  /** The configuration as a package sees it. */
  public Configuration applyTo(String packageName, Configuration device) {
    LocaleList own = get(packageName);
    if (own.isEmpty()) {
      return device;
    }
    List<Locale> locales = new ArrayList<>();
    for (LocaleList list : List.of(own, device.getLocales())) {
      IntStream.range(0, list.size()).forEach(i -> locales.add(list.get(i)));
    }
    var configuration = new Configuration(device);
    configuration.setLocales(new LocaleList(locales.toArray(Locale[]::new)));
    return configuration;
  }

  LocaleList get(String packageName) {
    return LocaleList.forLanguageTags(tags.values().get(packageName));
  }

  void set(String packageName, LocaleList locales) {
    if (!locales.equals(get(packageName))) {
      tags.edit(
          values ->
              values.compute(
                  packageName, (_, _) -> locales.isEmpty() ? null : locales.toLanguageTags()));
      listeners.forEach(listener -> listener.accept(packageName));
    }
  }
}
