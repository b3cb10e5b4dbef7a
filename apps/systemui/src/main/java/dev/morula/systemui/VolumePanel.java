package dev.morula.systemui;

import android.graphics.Canvas;
import android.media.AudioManager;
import android.os.Handler;
import android.os.Looper;
import android.util.MathUtils;
import android.view.Gravity;
import android.view.KeyEvent;
import android.view.MotionEvent;
import android.view.View;
import android.view.WindowInsets;
import android.view.WindowManager;
import android.widget.FrameLayout;
import android.widget.LinearLayout;
import com.android.systemui.R;

/** Changes the media volume for the volume keys, and shows it for a moment. */
final class VolumePanel implements Component {
  /** AOSP's {@code VolumeDialogImpl.DIALOG_TIMEOUT_MILLIS}. */
  private static final long SHOWN_MILLIS = 3000;

  private static final int STREAM = AudioManager.STREAM_MUSIC;

  private final Views views;
  private final Panel panel;
  private final Handler timer = new Handler(Looper.getMainLooper());

  VolumePanel(Views views) {
    this.views = views;
    panel =
        new Panel(
            views, WindowManager.LayoutParams.TYPE_VOLUME_OVERLAY, "VolumeDialog", this::content);
    panel.attributes.setFitInsetsTypes(WindowInsets.Type.systemBars());
  }

  @Override
  public void onKey(int keyCode) {
    int direction =
        switch (keyCode) {
          case KeyEvent.KEYCODE_VOLUME_UP -> AudioManager.ADJUST_RAISE;
          case KeyEvent.KEYCODE_VOLUME_DOWN -> AudioManager.ADJUST_LOWER;
          case KeyEvent.KEYCODE_VOLUME_MUTE -> AudioManager.ADJUST_TOGGLE_MUTE;
          default -> AudioManager.ADJUST_SAME;
        };
    if (direction != AudioManager.ADJUST_SAME) {
      audio().adjustStreamVolume(STREAM, direction, 0);
      panel.at(Gravity.RIGHT | Gravity.CENTER_VERTICAL, Views.WRAP, Views.WRAP).show();
      linger();
    }
  }

  @Override
  public void collapsePanels() {
    panel.hide();
  }

  private void linger() {
    timer.removeCallbacksAndMessages(null);
    timer.postDelayed(panel::hide, SHOWN_MILLIS);
  }

  private AudioManager audio() {
    return views.context.getSystemService(AudioManager.class);
  }

  private View content() {
    var slider = new Slider();
    slider.setContentDescription(views.context.getText(R.string.volume));
    slider.setBackground(views.rounded(R.color.secondary_container, 14));
    slider.setClipToOutline(true);
    LinearLayout card = views.padded(views.column(), 8, 8);
    card.setBackground(views.rounded(R.color.surface_bright, 22));
    card.setElevation(views.dp(4));
    card.addView(slider, views.size(40, 200));
    card.addView(
        views.padded(views.icon(R.drawable.volume, R.color.on_surface), 8, 0), views.size(40, 44));
    FrameLayout margin = views.padded(new FrameLayout(views.context), 12, 12);
    margin.setClipToPadding(false);
    margin.addView(card);
    return margin;
  }

  private final class Slider extends View {
    Slider() {
      super(views.context);
    }

    @Override
    protected void onDraw(Canvas canvas) {
      float level = audio().getStreamVolume(STREAM) / (float) audio().getStreamMaxVolume(STREAM);
      canvas.clipRect(0, getHeight() * (1 - level), getWidth(), getHeight());
      canvas.drawColor(views.context.getColor(R.color.primary));
    }

    @Override
    public boolean onTouchEvent(MotionEvent touch) {
      float level = MathUtils.constrain(1 - touch.getY() / getHeight(), 0, 1);
      audio().setStreamVolume(STREAM, Math.round(level * audio().getStreamMaxVolume(STREAM)), 0);
      invalidate();
      linger();
      return true;
    }
  }
}
