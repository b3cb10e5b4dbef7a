package test.leaky;

import android.app.Activity;
import android.os.Bundle;
import android.widget.Button;

/** Leaks itself if its intent says so. */
public class Screen extends Activity {
  static Activity kept;

  @Override
  protected void onCreate(Bundle saved) {
    super.onCreate(saved);
    Button button = new Button(this);
    button.setOnClickListener(view -> finish());
    setContentView(button);
    if (getIntent().getBooleanExtra("leak", false)) {
      kept = this;
    }
  }
}
