package dev.morula.runtime.jdk.security;

import dev.morula.runtime.link.ServesApps;
import java.io.FileDescriptor;
import java.net.InetAddress;
import java.security.Permission;

/** Android's allows everything, and the JDK's nothing. Neither can be installed. */
@ServesApps(value = SecurityManager.class, as = ServesApps.Role.SUBCLASS)
@SuppressWarnings({"removal", "deprecation"})
public class AppSecurityManager extends SecurityManager {
  @Override
  public void checkPermission(Permission permission) {}

  @Override
  public void checkPermission(Permission permission, Object context) {}

  @Override
  public void checkCreateClassLoader() {}

  @Override
  public void checkAccess(Thread thread) {}

  @Override
  public void checkAccess(ThreadGroup group) {}

  @Override
  public void checkExit(int status) {}

  @Override
  public void checkExec(String command) {}

  @Override
  public void checkLink(String library) {}

  @Override
  public void checkRead(FileDescriptor descriptor) {}

  @Override
  public void checkRead(String file) {}

  @Override
  public void checkRead(String file, Object context) {}

  @Override
  public void checkWrite(FileDescriptor descriptor) {}

  @Override
  public void checkWrite(String file) {}

  @Override
  public void checkDelete(String file) {}

  @Override
  public void checkConnect(String host, int port) {}

  @Override
  public void checkConnect(String host, int port, Object context) {}

  @Override
  public void checkListen(int port) {}

  @Override
  public void checkAccept(String host, int port) {}

  @Override
  public void checkMulticast(InetAddress address) {}

  @Override
  public void checkMulticast(InetAddress address, byte timeToLive) {}

  @Override
  public void checkPropertiesAccess() {}

  @Override
  public void checkPropertyAccess(String key) {}

  @Override
  public void checkPrintJobAccess() {}

  @Override
  public void checkPackageAccess(String name) {}

  @Override
  public void checkPackageDefinition(String name) {}

  @Override
  public void checkSetFactory() {}

  @Override
  public void checkSecurityAccess(String target) {}
}
