package dev.morula.server.packages.locale;

import android.app.LocaleConfig;
import android.content.res.Configuration;
import android.os.LocaleList;
import dev.morula.server.core.StateFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What apps have chosen of their configuration: locales, night mode and gender. A local service,
 * safe on any thread.
 */
public final class AppLocales {
  /** A choice that is one number, for which zero stands for the device's. */
  public enum Choice {
    NIGHT_MODE,
    GENDER
  }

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
    int night = get(packageName, Choice.NIGHT_MODE);
    int gender = get(packageName, Choice.GENDER);
    if (night == 0 && gender == 0) {
      return withLocales(packageName, device);
    }
    var configuration = new Configuration(withLocales(packageName, device));
    configuration.uiMode =
        night == 0 ? device.uiMode : (device.uiMode & ~Configuration.UI_MODE_NIGHT_MASK) | night;
    configuration.setGrammaticalGender(gender);
    return configuration;
  }

  private int get(String packageName, Choice choice) {
    return Integer.parseInt(tags.values().getOrDefault(packageName + "/" + choice, "0"));
  }

  public void set(String packageName, Choice choice, int value) {
    if (value != get(packageName, choice)) {
      tags.edit(
          values ->
              values.compute(
                  packageName + "/" + choice, (_, _) -> value == 0 ? null : String.valueOf(value)));
      listeners.forEach(listener -> listener.accept(packageName));
    }
  }

  /** The languages that the app offers in place of its manifest's. */
  @Nullable LocaleConfig offered(String packageName) {
    String list = tags.values().get(packageName + "/offered");
    return list == null ? null : new LocaleConfig(LocaleList.forLanguageTags(list));
  }

  void offer(String packageName, @Nullable LocaleList locales) {
    tags.edit(
        values ->
            values.compute(
                packageName + "/offered",
                (_, _) -> locales == null ? null : locales.toLanguageTags()));
  }

  private Configuration withLocales(String packageName, Configuration device) {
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
