package test.intents;

import android.app.Activity;

/** The activities of CTS's intent tests, which differ only in the manifest. */
public abstract class Screen extends Activity {
  static Screen lastResumed;

  @Override
  protected void onResume() {
    super.onResume();
    lastResumed = this;
  }

  public static class Regular extends Screen {}

  public static class SingleTop extends Screen {}

  public static class SingleTask extends Screen {}

  public static class SingleTask2 extends Screen {}

  public static class SingleInstance extends Screen {}

  public static class PerTask extends Screen {}

  public static class PerTaskDocumentNever extends Screen {}

  public static class TaskAffinity1 extends Screen {}

  public static class TaskAffinity1b extends Screen {}

  public static class TaskAffinity1SingleTop extends Screen {}

  public static class TaskAffinity1Relinquish extends Screen {}

  public static class TaskAffinity2 extends Screen {}

  public static class Relinquish extends Screen {}

  public static class DocumentLaunchInto extends Screen {}

  public static class DocumentLaunchAlways extends Screen {}

  public static class DocumentLaunchNever extends Screen {}

  public static class NoHistory extends Screen {}
}
