package dev.morula.bench.robolectric;

import android.app.ListActivity;
import android.content.Intent;
import android.os.Bundle;
import android.widget.ArrayAdapter;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

/** Draws a bare list activity, with no app, and says so. */
@RunWith(RobolectricTestRunner.class)
public class DrawList {
  @Test
  public void draw() {
    Screens.launchAndDraw(Rows.class, new Intent());
    System.out.println("drawn");
  }

  /** As many rows as ApiDemos' first screen has. */
  @SuppressWarnings("deprecation")
  public static final class Rows extends ListActivity {
    @Override
    protected void onCreate(@Nullable Bundle state) {
      super.onCreate(state);
      setListAdapter(
          new ArrayAdapter<>(
              this, android.R.layout.simple_list_item_1, Collections.nCopies(12, "A row")));
    }
  }
}
