package test.junit3;

import android.app.Activity;
import android.os.Bundle;
import android.widget.Button;

/** A button that counts its clicks. */
public final class Screen extends Activity {
  Button button;
  volatile int clicks;

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    button = new Button(this);
    button.setOnClickListener(view -> clicks++);
    setContentView(button);
  }
}
