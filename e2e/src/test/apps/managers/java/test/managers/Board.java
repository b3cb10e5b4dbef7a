package test.managers;

import android.app.Activity;
import android.content.ClipData;
import android.os.Bundle;
import android.os.Handler;
import android.util.Log;
import android.view.DragEvent;
import android.view.FrameMetrics;
import android.view.MotionEvent;
import android.view.View;
import android.view.ViewGroup;
import android.widget.EditText;
import android.widget.LinearLayout;
import java.util.List;

/** A screen whose upper half can be dragged to its lower. It logs that, and its first frame. */
public final class Board extends Activity {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    var source = new EditText(this);
    source.setOnTouchListener(
        (view, touch) ->
            touch.getAction() == MotionEvent.ACTION_DOWN
                && view.startDragAndDrop(
                    ClipData.newPlainText("", "cargo"), new View.DragShadowBuilder(view), null, 0));
    var target = new View(this);
    target.setOnDragListener(
        (view, drag) -> {
          if (drag.getAction() == DragEvent.ACTION_DROP) {
            Log.i("Board", "dropped " + drag.getClipData().getItemAt(0).getText());
          } else if (drag.getAction() == DragEvent.ACTION_DRAG_ENDED) {
            Log.i("Board", "ended " + drag.getResult());
          }
          return true;
        });
    var halves = new LinearLayout(this);
    halves.setOrientation(LinearLayout.VERTICAL);
    for (View half : List.of(source, target)) {
      halves.addView(
          half, new LinearLayout.LayoutParams(ViewGroup.LayoutParams.MATCH_PARENT, 0, 1));
    }
    setContentView(halves);
    source.requestFocus();
    getWindow()
        .addOnFrameMetricsAvailableListener(
            (window, metrics, dropped) -> {
              long total = metrics.getMetric(FrameMetrics.TOTAL_DURATION);
              Log.i(
                  "Board",
                  "frame adds up: "
                      + (total > 0 && total >= metrics.getMetric(FrameMetrics.DRAW_DURATION)));
            },
            new Handler(getMainLooper()));
  }
}
