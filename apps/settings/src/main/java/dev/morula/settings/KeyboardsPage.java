package dev.morula.settings;

import static java.util.Objects.requireNonNullElse;

import android.provider.Settings;
import android.text.TextUtils;
import android.view.inputmethod.InputMethodInfo;
import android.view.inputmethod.InputMethodManager;
import com.android.settings.R;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A switch for each keyboard app that is installed. */
public final class KeyboardsPage extends Page {
  @Override
  void fill() {
    InputMethodManager methods = getSystemService(InputMethodManager.class);
    String setting =
        Settings.Secure.getString(getContentResolver(), Settings.Secure.ENABLED_INPUT_METHODS);
    Set<String> enabled =
        new LinkedHashSet<>(List.of(TextUtils.split(requireNonNullElse(setting, ""), ":")));
    group(0);
    for (InputMethodInfo method : methods.getInputMethodList()) {
      if (!method.getServiceInfo().applicationInfo.isSystemApp()) {
        row(method.loadLabel(getPackageManager()))
            .toggle(
                enabled.contains(method.getId()),
                on -> {
                  if (on ? enabled.add(method.getId()) : enabled.remove(method.getId())) {
                    Settings.Secure.putString(
                        getContentResolver(),
                        Settings.Secure.ENABLED_INPUT_METHODS,
                        String.join(":", enabled));
                  }
                });
      }
    }
    orElse(R.string.no_keyboards);
  }
}
