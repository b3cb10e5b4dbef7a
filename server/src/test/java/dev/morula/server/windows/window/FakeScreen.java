package dev.morula.server.windows.window;

import android.app.WindowConfiguration;
import android.content.ComponentName;
import android.content.res.Configuration;
import android.graphics.Insets;
import android.graphics.PixelFormat;
import android.graphics.Point;
import android.graphics.Rect;
import android.os.Binder;
import android.os.IBinder;
import android.util.MergedConfiguration;
import android.util.Size;
import android.view.Gravity;
import android.view.IWindow;
import android.view.InputChannel;
import android.view.InsetsSourceControl;
import android.view.InsetsState;
import android.view.SurfaceControl;
import android.view.View;
import android.view.WindowInsets;
import android.view.WindowManager;
import android.view.WindowRelayoutResult;
import android.window.ActivityWindowInfo;
import android.window.ClientWindowFrames;
import dev.morula.runtime.graphics.HostRuntime;
import dev.morula.server.core.Caller;
import dev.morula.server.core.FakeLoop;
import dev.morula.server.windows.display.LogicalDisplay;
import dev.morula.server.windows.display.Panel;
import dev.morula.server.windows.input.InputDispatcher;
import dev.morula.server.windows.keyguard.Cover;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The window model on one phone's display, among fakes. */
final class FakeScreen implements Screen, Layers, ActivityOwner {
  static final int SYSTEM = 1000;
  static final int APP = 10_001;

  final FakeLoop loop = new FakeLoop();
  final Windows windows = new Windows();
  final DisplayContent content;
  final List<String> heard = new ArrayList<>();
  final Set<WindowState> surfaces = new HashSet<>();
  LogicalDisplay display =
      new LogicalDisplay(0, new Panel(new Size(400, 800), 160), new Size(400, 800), 160, 0, true);
  Curtain curtain = new Curtain(Cover.NONE, false);
  List<WindowState> placed = List.of();

  private final WindowAdmission admission =
      new WindowAdmission(windows, new HashMap<>(), uid -> uid == SYSTEM, _ -> false);
  private final Map<IBinder, String> names = new HashMap<>();

  FakeScreen() {
    HostRuntime.load();
    content = new DisplayContent(0, loop, this, this, new InputDispatcher(loop));
    windows.addDisplay(content);
  }

  /** An app's end of one window. */
  final class Client extends IWindow.Default {
    final WindowManager.LayoutParams attributes;
    final Session session;
    final int code;
    InsetsState insets = new InsetsState();
    InsetsSourceControl[] controls;
    Rect frame = new Rect();
    private final Binder binder = new Binder();
    private int sequence;

    Client(String title, WindowManager.LayoutParams attributes, int uid) {
      this.attributes = attributes;
      attributes.setTitle(title);
      session = new Session(loop, new Caller(1, uid), windows, admission, heard::add);
      code =
          session.add(
              this,
              attributes,
              0,
              View.VISIBLE,
              WindowInsets.Type.defaultVisible(),
              new Session.Added(new InputChannel(), insets, new Rect()));
    }

    Client layOut() {
      var result =
          new WindowRelayoutResult(
              new ClientWindowFrames(),
              new MergedConfiguration(),
              new SurfaceControl(),
              new InsetsState(),
              new InsetsSourceControl.Array());
      session.relayout(
          this,
          attributes,
          new Point(attributes.width, attributes.height),
          View.VISIBLE,
          ++sequence,
          result);
      frame = result.frames.frame;
      insets = result.insetsState;
      return this;
    }

    Client draw() {
      layOut();
      session.finishDrawing(this, null);
      loop.runUntilIdle();
      return this;
    }

    void ask(int type, boolean visible) {
      session.change(
          this,
          window ->
              window.requestedVisibleTypes =
                  visible
                      ? window.requestedVisibleTypes | type
                      : window.requestedVisibleTypes & ~type);
    }

    void remove() {
      session.remove(binder);
    }

    Insets insetsOf(int type) {
      return insets.calculateInsets(frame, type, /* ignoreVisibility= */ false);
    }

    @Override
    public void resized(
        ClientWindowFrames frames,
        boolean reportDraw,
        MergedConfiguration configuration,
        InsetsState state,
        boolean forceLayout,
        boolean consumeBars,
        int displayId,
        int syncId,
        boolean dragging,
        ActivityWindowInfo info) {
      frame = frames.frame;
      insets = state;
      heard.add(attributes.getTitle() + " resized");
    }

    @Override
    public void insetsControlChanged(InsetsState state, InsetsSourceControl.Array granted) {
      insets = state;
      controls = granted.get();
    }

    @Override
    public IBinder asBinder() {
      return binder;
    }
  }

  ActivityContainer activity(String name) {
    var token = new Binder();
    names.put(token, name);
    windows.addActivity(
        new ActivityToken(
            token, new ComponentName("app", name), APP, names.size(), false, 0, name, this));
    return windows.activity(token);
  }

  /** The last one has the focus. */
  void show(ActivityContainer... bottomToTop) {
    content.showActivities(List.of(bottomToTop), bottomToTop[bottomToTop.length - 1]);
  }

  /** A window that fills the screen, as an activity's own does. */
  Client windowOf(ActivityContainer activity) {
    var attributes =
        new WindowManager.LayoutParams(WindowManager.LayoutParams.TYPE_BASE_APPLICATION);
    attributes.setFitInsetsTypes(0);
    attributes.token = activity.activity.token();
    return new Client(activity.activity.name(), attributes, APP);
  }

  Client window(
      String title, int type, IBinder token, int uid, Consumer<WindowManager.LayoutParams> edit) {
    var attributes = new WindowManager.LayoutParams(200, 100, type, 0, PixelFormat.OPAQUE);
    attributes.token = token;
    edit.accept(attributes);
    return new Client(title, attributes, uid);
  }

  Client keyboard() {
    return window(
        "Keyboard",
        WindowManager.LayoutParams.TYPE_INPUT_METHOD,
        null,
        SYSTEM,
        it -> {
          it.flags = WindowManager.LayoutParams.FLAG_NOT_FOCUSABLE;
          it.width = WindowManager.LayoutParams.MATCH_PARENT;
          it.height = 300;
          it.gravity = Gravity.BOTTOM;
          it.setFitInsetsTypes(0);
        });
  }

  /** What is on the screen, bottom to top, with a star at the focus. */
  @Override
  public String toString() {
    return placed.stream()
        .map(window -> window.attributes.getTitle() + (window == content.focus() ? "*" : ""))
        .collect(Collectors.joining(" "));
  }

  @Override
  public LogicalDisplay display() {
    return display;
  }

  @Override
  public MergedConfiguration configuration() {
    var whole = new Configuration();
    whole.windowConfiguration.setWindowingMode(WindowConfiguration.WINDOWING_MODE_FULLSCREEN);
    return new MergedConfiguration(whole, Configuration.EMPTY);
  }

  @Override
  public Curtain curtain() {
    return curtain;
  }

  @Override
  public void leaving(ActivityToken activity) {}

  @Override
  public void keepSnapshot(int taskId, List<WindowState> onScreen) {
    heard.add("snapshot of task " + taskId);
  }

  @Override
  public void changed(List<WindowState> onScreen) {}

  @Override
  public void create(WindowState window) {
    window.surface = new SurfaceControl();
    surfaces.add(window);
  }

  @Override
  public void destroy(WindowState window) {
    surfaces.remove(window);
  }

  @Override
  public void merge(SurfaceControl.Transaction client) {}

  @Override
  public SurfaceControl leash(WindowState window) {
    return new SurfaceControl();
  }

  @Override
  public void place(List<WindowState> bottomToTop) {
    placed = bottomToTop;
  }

  @Override
  public void placeDragShadow(SurfaceControl shadow, float x, float y, float alpha) {}

  @Override
  public void removeDragShadow(SurfaceControl shadow) {}

  @Override
  public void close() {}

  @Override
  public void windowsDrawn(IBinder token) {
    heard.add(names.get(token) + " drawn");
  }

  @Override
  public MergedConfiguration configurationOf(IBinder token) {
    return null;
  }

  @Override
  public boolean touched(IBinder token) {
    return false;
  }

  @Override
  public void windowFlagsChanged(IBinder token, int flags) {}

  @Override
  public boolean allowsSnapshot(IBinder token) {
    return true;
  }
}
