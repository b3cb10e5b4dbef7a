package dev.morula.runtime.zygote;

import static java.util.Objects.requireNonNull;

import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.res.Configuration;
import android.content.res.Resources;
import android.content.res.TypedArray;
import android.graphics.Canvas;
import android.graphics.HardwareRenderer;
import android.graphics.PixelFormat;
import android.graphics.RenderNode;
import android.graphics.drawable.Drawable;
import android.media.ImageReader;
import android.os.Bundle;
import android.os.Parcel;
import android.text.StaticLayout;
import android.text.TextPaint;
import dev.morula.runtime.imaging.ImageReaderNatives;
import dev.morula.runtime.jdk.text.AppCollators;
import dev.morula.runtime.security.AndroidProviders;
import java.security.Security;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs parts of an app's start once, so that their classes are linked and initialised. Nothing here
 * may call system_server or depend on who the process will be.
 */
final class WarmUp {
  /** The costliest of the classes that Android's own zygote initialises. */
  private static final String CLASSES =
      """
      android.app.SystemServiceRegistry android.app.ActivityThread android.app.ContextImpl \
      android.app.Activity android.app.ApplicationPackageManager android.app.LoadedApk \
      android.app.AppOpsManager android.app.IActivityManager$Stub$Proxy android.os.StrictMode \
      android.app.IActivityTaskManager$Stub$Proxy android.content.pm.IPackageManager$Stub$Proxy \
      android.provider.Settings$Global android.provider.Settings$Secure \
      android.provider.Settings$System android.provider.Settings$Config android.view.View \
      android.view.ViewGroup android.view.ViewRootImpl android.view.InsetsController \
      android.view.SurfaceControl android.view.ThreadedRenderer android.view.Choreographer \
      android.view.WindowManagerGlobal android.view.LayoutInflater android.view.KeyEvent \
      android.view.MotionEvent android.view.autofill.AutofillManager \
      android.view.inputmethod.InputMethodManager android.view.accessibility.AccessibilityManager \
      android.widget.TextView android.widget.Editor android.widget.ImageView android.widget.Toolbar \
      android.widget.LinearLayout android.widget.ListView android.animation.ValueAnimator \
      com.android.internal.policy.PhoneWindow com.android.internal.policy.DecorView \
      com.android.internal.R$styleable\
      """;

  private static final int FRAME_SIDE = 64;

  private WarmUp() {}

  static List<Runnable> steps() {
    List<Runnable> steps = new ArrayList<>();
    steps.add(Resources::getSystem);
    for (String name : CLASSES.split(" ", -1)) {
      steps.add(() -> initialize(name));
    }
    steps.add(() -> initialize("dev.morula.runtime.loader.AppRedirects"));
    steps.add(WarmUp::parcelAnActivity);
    steps.add(WarmUp::drawAFrame);
    steps.add(() -> AndroidProviders.whole(Security.getProvider("AndroidOpenSSL")));
    steps.add(AppCollators::getInstance);
    return steps;
  }

  private static void initialize(String name) {
    try {
      Class.forName(name);
    } catch (ClassNotFoundException e) {
      throw new LinkageError("The framework has no " + name, e);
    }
  }

  private static void parcelAnActivity() {
    var activity = new ActivityInfo();
    activity.applicationInfo = new ApplicationInfo();
    var extras = new Bundle();
    extras.putParcelable("activity", activity);
    extras.putParcelable("configuration", new Configuration());
    Parcel parcel = Parcel.obtain();
    new Intent().putExtras(extras).writeToParcel(parcel, 0);
    parcel.setDataPosition(0);
    Intent received = Intent.CREATOR.createFromParcel(parcel);
    received.getParcelableExtra("activity", ActivityInfo.class);
    received.getParcelableExtra("configuration", Configuration.class);
    parcel.recycle();
  }

  /** Loads themed drawables, shapes text, and starts hwui's thread. */
  private static void drawAFrame() {
    Resources resources = Resources.getSystem();
    Resources.Theme theme = resources.newTheme();
    theme.applyStyle(android.R.style.Theme_DeviceDefault_Light, true);
    TypedArray button =
        theme.obtainStyledAttributes(
            null, new int[] {android.R.attr.background}, android.R.attr.buttonStyle, 0);
    Drawable background = requireNonNull(button.getDrawable(0));
    button.recycle();
    background.setBounds(0, 0, FRAME_SIDE, FRAME_SIDE);
    String text = resources.getString(android.R.string.cancel);
    var content = new RenderNode("warm-up");
    content.setPosition(0, 0, FRAME_SIDE, FRAME_SIDE);
    Canvas canvas = content.beginRecording();
    background.draw(canvas);
    StaticLayout.Builder.obtain(text, 0, text.length(), new TextPaint(), FRAME_SIDE)
        .build()
        .draw(canvas);
    content.endRecording();
    var renderer = new HardwareRenderer();
    try (var target =
        ImageReader.newInstance(
            FRAME_SIDE, FRAME_SIDE, PixelFormat.RGBA_8888, 1, ImageReaderNatives.USAGE_LIBRARY)) {
      renderer.setSurface(target.getSurface());
      renderer.setContentRoot(content);
      renderer.createRenderRequest().syncAndDraw();
      renderer.destroy();
    }
  }
}
