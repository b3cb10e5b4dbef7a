package test.probe;

import android.Manifest;
import android.app.AppOpsManager;
import android.app.VrManager;
import android.app.VrStateCallback;
import android.content.Context;
import android.content.Intent;
import android.database.sqlite.SQLiteDatabase;
import android.os.IPermissionController;
import android.os.IProcessInfoService;
import android.os.PowerManager;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.os.SharedMemory;
import android.os.StrictMode;
import android.os.UserHandle;
import android.system.ErrnoException;
import android.system.OsConstants;
import java.io.File;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Looks at its own process, and at what the system says about it. */
final class ProcessChecks {
  private static SQLiteDatabase held;

  static Object whoAmI(Context app, String unused) {
    return "u"
        + UserHandle.myUserId()
        + " safe="
        + app.getPackageManager().isSafeMode()
        + " file="
        + new File(app.getFilesDir(), "kept").exists();
  }

  static Object reachUser(Context app, String user) {
    app.sendBroadcastAsUser(new Intent("test.ANY"), UserHandle.of(Integer.parseInt(user)));
    return "sent";
  }

  static Object violate(Context app, String unused) {
    StrictMode.setVmPolicy(new StrictMode.VmPolicy.Builder().detectAll().penaltyLog().build());
    StrictMode.setThreadPolicy(
        new StrictMode.ThreadPolicy.Builder().detectAll().penaltyDropBox().build());
    StrictMode.noteSlowCall("a slow call");
    StrictMode.setThreadPolicy(StrictMode.ThreadPolicy.LAX);
    return "ok";
  }

  static Object work(Context app, String unused) {
    held = app.openOrCreateDatabase("counted.db", 0, null);
    app.getSystemService(PowerManager.class)
        .newWakeLock(PowerManager.PARTIAL_WAKE_LOCK, "probe:work")
        .acquire(50);
    return app.getSystemService(AppOpsManager.class)
        .noteOpNoThrow(
            AppOpsManager.OPSTR_CAMERA,
            android.os.Process.myUid(),
            app.getPackageName(),
            null,
            null);
  }

  static Object watchOp(Context app, String unused) {
    app.getSystemService(AppOpsManager.class)
        .startWatchingMode(
            AppOpsManager.OPSTR_CAMERA,
            app.getPackageName(),
            (op, name) -> Commands.log("Changed " + op));
    return "ok";
  }

  static Object nativeServices(Context app, String unused) throws RemoteException {
    int[] scores = new int[2];
    IProcessInfoService.Stub.asInterface(ServiceManager.getService("processinfo"))
        .getProcessStatesAndOomScoresFromPids(
            new int[] {android.os.Process.myPid(), 1}, new int[2], scores);
    IPermissionController permissions =
        IPermissionController.Stub.asInterface(ServiceManager.getService("permission"));
    return Arrays.toString(scores)
        + " "
        + permissions.checkPermission(Manifest.permission.WAKE_LOCK, 0, android.os.Process.myUid());
  }

  static Object watchVr(Context app, String unused) {
    app.getSystemService(VrManager.class)
        .registerVrStateCallback(
            Runnable::run,
            new VrStateCallback() {
              @Override
              public void onVrStateChanged(boolean on) {
                Commands.log("VR " + on);
              }
            });
    return "ok";
  }

  static String protectedMemory(Context context, String unused) throws ErrnoException {
    try (SharedMemory memory = SharedMemory.create("probe", 1)) {
      ByteBuffer early = memory.mapReadWrite();
      memory.setProtect(OsConstants.PROT_READ);
      early.put(0, (byte) 7);
      return memory.mapReadOnly().get(0) + " " + Checks.outcome(memory::mapReadWrite);
    }
  }
}
