package dev.morula.server.apps.process;

import android.app.ApplicationErrorReport;
import android.app.IApplicationThread;
import android.content.pm.ApplicationInfo;
import android.os.UserHandle;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One life of a process. */
public final class ProcessRecord {
  private final String name;
  private final ApplicationInfo info;
  private final int uid;

  private final long startSeq;
  private final Duration startTime;
  private final Set<String> packages = new LinkedHashSet<>();
  private @Nullable IApplicationThread thread;
  private @Nullable DebugApp debugging;
  private volatile int pid;
  private boolean dead;
  private boolean frozen;
  private byte @Nullable [] stateSummary;
  private volatile ApplicationErrorReport.@Nullable CrashInfo crash;

  ProcessRecord(
      String name, ApplicationInfo info, int uid, int pid, long startSeq, Duration startTime) {
    this.name = name;
    this.info = info;
    this.uid = uid;
    this.pid = pid;
    this.startSeq = startSeq;
    this.startTime = startTime;
    packages.add(info.packageName);
  }

  void setDebugging(@Nullable DebugApp debugging) {
    this.debugging = debugging;
  }

  /** Null unless the process was started for a debugger. */
  public @Nullable DebugApp debugging() {
    return debugging;
  }

  void setCrash(ApplicationErrorReport.CrashInfo crash) {
    this.crash = crash;
  }

  /** The uncaught exception that has ended the process, if one has. */
  public ApplicationErrorReport.@Nullable CrashInfo crash() {
    return crash;
  }

  public String name() {
    return name;
  }

  /** The application for which the process was started. */
  public ApplicationInfo info() {
    return info;
  }

  /** Zero until zygote has answered. */
  public int pid() {
    return pid;
  }

  void setPid(int pid) {
    this.pid = pid;
  }

  /** The application's, unless the process is isolated. */
  public int uid() {
    return uid;
  }

  public int userId() {
    return UserHandle.getUserId(uid);
  }

  /** Sets what the app wants to be told about this process once it has ended. */
  public void setStateSummary(byte @Nullable [] summary) {
    stateSummary = summary;
  }

  byte @Nullable [] stateSummary() {
    return stateSummary;
  }

  /** Whether this is the main process of a system app that must always run. */
  public boolean isPersistent() {
    return (info.flags & ApplicationInfo.FLAG_PERSISTENT) != 0
        && name.equals(info.processName)
        && uid == info.uid
        && userId() == UserHandle.USER_SYSTEM;
  }

  /** The packages that have run code here. */
  public Set<String> packages() {
    return Collections.unmodifiableSet(packages);
  }

  public boolean isAttached() {
    return thread != null && !dead;
  }

  /** Whether the {@link Freezer} has stopped it. */
  public boolean isFrozen() {
    return frozen;
  }

  void setFrozen(boolean frozen) {
    this.frozen = frozen;
  }

  public boolean isDead() {
    return dead;
  }

  /** Whether this is system_server, which zygote did not start for us and nobody may kill. */
  public boolean isSystemServer() {
    return startSeq == 0;
  }

  /** The uptime at which the process was asked for. */
  public Duration startTime() {
    return startTime;
  }

  long startSeq() {
    return startSeq;
  }

  /** The way into the process, for those who bring their own handling of failure. */
  public @Nullable IApplicationThread thread() {
    return dead ? null : thread;
  }

  public void addPackage(String packageName) {
    packages.add(packageName);
  }

  void attach(IApplicationThread thread) {
    this.thread = thread;
  }

  void markDead() {
    dead = true;
  }

  /** As Android's logs name a process, such as {@code 1234:com.example/u0a1}. */
  public String toShortString() {
    return pid + ":" + name + "/" + UserHandle.formatUid(uid());
  }

  @Override
  public String toString() {
    return "ProcessRecord{"
        + Integer.toHexString(System.identityHashCode(this))
        + " "
        + toShortString()
        + "}";
  }
}
