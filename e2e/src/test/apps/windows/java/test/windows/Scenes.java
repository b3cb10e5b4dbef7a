package test.windows;

import static test.windows.Stage.log;

import android.animation.ValueAnimator;
import android.app.ActivityManager;
import android.app.Dialog;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.SurfaceTexture;
import android.graphics.drawable.ColorDrawable;
import android.view.GestureDetector;
import android.view.Gravity;
import android.view.MotionEvent;
import android.view.SurfaceHolder;
import android.view.SurfaceView;
import android.view.TextureView;
import android.view.View;
import android.view.ViewGroup;
import android.view.WindowInsets;
import android.view.WindowManager;
import android.widget.EditText;
import android.widget.LinearLayout;
import android.widget.PopupWindow;
import android.widget.Toast;
import android.window.OnBackInvokedDispatcher;

/** Uses of windows and input, each in colours that a screenshot can tell apart. */
final class Scenes {
  private static final int SIDE = 400;

  private final Stage stage;
  private final LinearLayout content;

  Scenes(Stage stage, LinearLayout content) {
    this.stage = stage;
    this.content = content;
  }

  void play(String scene) {
    switch (scene) {
      case "dialog" -> dialog();
      case "popup" -> popup();
      case "overlay" -> overlay();
      case "toast" -> Toast.makeText(stage, "Toasted", Toast.LENGTH_LONG).show();
      case "secure" -> stage.getWindow().addFlags(WindowManager.LayoutParams.FLAG_SECURE);
      case "surfaces" -> surfaces();
      case "lent" -> lentSurface();
      case "insets" -> insets();
      case "gestures" -> gestures();
      case "editor" -> editor();
      case "landscape" -> stage.setRequestedOrientation(ActivityInfo.SCREEN_ORIENTATION_LANDSCAPE);
      case "task" ->
          log(
              "top of task: "
                  + stage
                      .getSystemService(ActivityManager.class)
                      .getAppTasks()
                      .get(0)
                      .getTaskInfo()
                      .topActivity);
      case "animators" -> log("animators=" + ValueAnimator.areAnimatorsEnabled());
      case "back" ->
          stage
              .getOnBackInvokedDispatcher()
              .registerOnBackInvokedCallback(
                  OnBackInvokedDispatcher.PRIORITY_DEFAULT, () -> log("back invoked"));
      default -> {}
    }
  }

  private View square(int color) {
    var view = new View(stage);
    view.setBackgroundColor(color);
    return view;
  }

  private void dialog() {
    var dialog = new Dialog(stage);
    dialog.setContentView(square(Color.RED), new ViewGroup.LayoutParams(SIDE, SIDE));
    dialog.getWindow().setDimAmount(0.5f);
    dialog.setOnCancelListener(cancelled -> log("dialog cancelled"));
    dialog.show();
  }

  private void popup() {
    content.setOnClickListener(view -> log("content clicked"));
    var popup = new PopupWindow(square(Color.RED), SIDE, SIDE);
    popup.setBackgroundDrawable(new ColorDrawable(Color.RED));
    popup.setOutsideTouchable(true);
    popup.setOnDismissListener(() -> log("popup dismissed"));
    popup.showAtLocation(content, Gravity.NO_GRAVITY, 100, 200);
  }

  private void overlay() {
    var attributes = new WindowManager.LayoutParams(SIDE, SIDE);
    attributes.type = WindowManager.LayoutParams.TYPE_APPLICATION_OVERLAY;
    attributes.flags = WindowManager.LayoutParams.FLAG_NOT_FOCUSABLE;
    try {
      stage
          .getApplicationContext()
          .getSystemService(WindowManager.class)
          .addView(square(Color.BLUE), attributes);
    } catch (WindowManager.BadTokenException e) {
      log(e.toString());
    }
  }

  private void lentSurface() {
    var view = new SurfaceView(stage);
    view.getHolder()
        .addCallback(
            new SurfaceHolder.Callback() {
              @Override
              public void surfaceCreated(SurfaceHolder holder) {}

              @Override
              public void surfaceChanged(SurfaceHolder holder, int format, int width, int height) {
                stage.sendBroadcast(
                    new Intent(stage, Painter.class).putExtra("surface", holder.getSurface()));
              }

              @Override
              public void surfaceDestroyed(SurfaceHolder holder) {}
            });
    content.addView(view, 400, 400);
  }

  private void surfaces() {
    var surface = new SurfaceView(stage);
    surface
        .getHolder()
        .addCallback(
            new SurfaceHolder.Callback() {
              @Override
              public void surfaceCreated(SurfaceHolder holder) {}

              @Override
              public void surfaceChanged(SurfaceHolder holder, int format, int width, int height) {
                Canvas canvas = holder.lockCanvas();
                canvas.drawColor(Color.RED);
                holder.unlockCanvasAndPost(canvas);
              }

              @Override
              public void surfaceDestroyed(SurfaceHolder holder) {}
            });
    var texture = new TextureView(stage);
    texture.setSurfaceTextureListener(
        new TextureView.SurfaceTextureListener() {
          @Override
          public void onSurfaceTextureAvailable(SurfaceTexture available, int width, int height) {
            new Thread(
                    () -> {
                      Canvas canvas = texture.lockCanvas();
                      canvas.drawColor(Color.BLUE);
                      texture.unlockCanvasAndPost(canvas);
                    })
                .start();
          }

          @Override
          public void onSurfaceTextureSizeChanged(SurfaceTexture resized, int width, int height) {}

          @Override
          public boolean onSurfaceTextureDestroyed(SurfaceTexture destroyed) {
            return true;
          }

          @Override
          public void onSurfaceTextureUpdated(SurfaceTexture updated) {}
        });
    content.addView(texture, SIDE, SIDE);
    content.addView(surface, SIDE, SIDE);
  }

  private void insets() {
    content.setOnApplyWindowInsetsListener(
        (view, insets) -> {
          log(
              "top inset "
                  + insets.getInsets(WindowInsets.Type.systemBars()).top
                  + " of "
                  + view.getHeight());
          return insets;
        });
    content.requestApplyInsets();
    content.setOnClickListener(
        view -> view.getWindowInsetsController().hide(WindowInsets.Type.statusBars()));
  }

  private void gestures() {
    var detector =
        new GestureDetector(
            stage,
            new GestureDetector.SimpleOnGestureListener() {
              @Override
              public boolean onSingleTapUp(MotionEvent up) {
                log("tap at " + (int) up.getX() + "," + (int) up.getY());
                return true;
              }

              @Override
              public void onLongPress(MotionEvent down) {
                log("long press");
              }

              @Override
              public boolean onFling(MotionEvent down, MotionEvent up, float x, float y) {
                log(y < 0 ? "fling up" : "fling down");
                return true;
              }
            });
    content.setOnTouchListener(
        (view, event) -> {
          detector.onTouchEvent(event);
          return true;
        });
  }

  private void editor() {
    var editor =
        new EditText(stage) {
          @Override
          protected void onTextChanged(CharSequence text, int start, int before, int after) {
            log("text <" + text + ">");
          }
        };
    content.addView(editor, 2 * SIDE, SIDE);
    editor.requestFocus();
  }
}
