package test.library.test;

import android.app.Activity;
import android.os.Bundle;
import android.widget.TextView;

public class Screen extends Activity {
  TextView label;

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    label = new TextView(this);
    label.setId(android.R.id.text1);
    label.setText("Before");
    setContentView(label);
  }
}
