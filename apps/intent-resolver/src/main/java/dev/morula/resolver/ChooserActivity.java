package dev.morula.resolver;

import android.content.ComponentName;
import android.content.Intent;
import android.os.Bundle;
import android.util.Log;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Serves {@link Intent#createChooser}. */
public final class ChooserActivity extends ChoiceActivity {
  @Override
  protected void onCreate(@Nullable Bundle savedInstanceState) {
    super.onCreate(savedInstanceState);
    Intent request = getIntent();
    Intent target = request.getParcelableExtra(Intent.EXTRA_INTENT, Intent.class);
    if (target == null) {
      Log.w("ChooserActivity", "The chooser's EXTRA_INTENT is not an intent: " + request);
      finish();
      return;
    }
    CharSequence title = request.getCharSequenceExtra(Intent.EXTRA_TITLE);
    if (title == null) {
      boolean shares =
          Intent.ACTION_SEND.equals(target.getAction())
              || Intent.ACTION_SEND_MULTIPLE.equals(target.getAction());
      title = getString(shares ? R.string.share : R.string.open_with);
    }
    ComponentName[] excluded =
        request.getParcelableArrayExtra(Intent.EXTRA_EXCLUDE_COMPONENTS, ComponentName.class);
    offer(target, title, excluded == null ? List.of() : Arrays.asList(excluded));
  }
}
