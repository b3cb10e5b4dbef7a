package dev.morula.dialer;

import android.app.Activity;
import android.content.Intent;
import android.net.Uri;
import android.os.Bundle;
import android.view.View;
import android.view.ViewGroup;
import android.view.WindowManager;
import android.widget.EditText;
import android.widget.TextView;
import com.android.dialer.R;
import org.jspecify.annotations.Nullable;

/** The dial pad, with the number of the last intent. */
public final class DialActivity extends Activity {
  @Override
  protected void onCreate(@Nullable Bundle saved) {
    super.onCreate(saved);
    setContentView(R.layout.dialpad);
    // It has a pad of its own.
    getWindow().addFlags(WindowManager.LayoutParams.FLAG_ALT_FOCUSABLE_IM);
    EditText digits = requireViewById(R.id.digits);
    ViewGroup pad = requireViewById(R.id.dialpad);
    for (String digit : "1 2 3 4 5 6 7 8 9 * 0 #".split(" ", 0)) {
      var key = (TextView) getLayoutInflater().inflate(R.layout.key, pad, false);
      key.setText(digit);
      key.setOnClickListener(view -> digits.append(digit));
      pad.addView(key);
    }
    requireViewById(R.id.dialpad_floating_action_button)
        .setOnClickListener(view -> setCalling(true));
    onNewIntent(getIntent());
  }

  @Override
  protected void onNewIntent(Intent intent) {
    setIntent(intent);
    Uri number = intent.getData();
    this.<TextView>requireViewById(R.id.digits)
        .setText(number == null ? "" : number.getSchemeSpecificPart());
    setCalling(Intent.ACTION_CALL.equals(intent.getAction()));
  }

  private void setCalling(boolean calling) {
    requireViewById(R.id.status).setVisibility(calling ? View.VISIBLE : View.INVISIBLE);
  }
}
