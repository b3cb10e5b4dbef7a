package dev.morula.server.user;

import android.content.pm.UserInfo;
import android.os.Bundle;
import android.os.IUserManager;
import android.os.UserHandle;
import android.os.UserManager;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code user} service. */
@Facade
@Ignores(
    reason = "There is no device policy",
    methods = {
      "hasUserRestriction",
      "hasBaseUserRestriction",
      "hasUserRestrictionOnAnyUser",
      "isRestricted",
      "isQuietModeEnabled"
    })
@Ignores(
    reason = "The system user is a full user with no profiles",
    methods = {
      "isHeadlessSystemUserMode",
      "isDemoUser",
      "hasBadge",
      "getProfileParent",
      "isUserSwitcherEnabled"
    })
final class UserManagerFacade extends IUserManager.Default {
  private static final int OWNER = UserHandle.USER_SYSTEM;

  static UserInfo owner() {
    int flags =
        UserInfo.FLAG_SYSTEM
            | UserInfo.FLAG_FULL
            | UserInfo.FLAG_PRIMARY
            | UserInfo.FLAG_MAIN
            | UserInfo.FLAG_ADMIN
            | UserInfo.FLAG_INITIALIZED;
    return new UserInfo(OWNER, "Owner", null, flags, UserManager.USER_TYPE_FULL_SYSTEM);
  }

  @Override
  public @Nullable UserInfo getUserInfo(int userId) {
    return userId == OWNER ? owner() : null;
  }

  @Override
  public List<UserInfo> getUsers(
      boolean excludePartial, boolean excludeDying, boolean excludePreCreated) {
    return List.of(owner());
  }

  @Override
  public List<UserInfo> getProfiles(int userId, boolean enabledOnly) {
    return userId == OWNER ? List.of(owner()) : List.of();
  }

  @Override
  public int[] getProfileIds(int userId, boolean enabledOnly) {
    return userId == OWNER ? new int[] {OWNER} : new int[0];
  }

  @Override
  public int[] getProfileIdsExcludingHidden(int userId, boolean enabledOnly) {
    return getProfileIds(userId, enabledOnly);
  }

  @Override
  public int getMainUserId() {
    return OWNER;
  }

  @Override
  public int getProfileParentId(int userId) {
    return userId;
  }

  @Override
  public String getProfileType(int userId) {
    return "";
  }

  @Override
  public String getUserName() {
    return owner().name;
  }

  @Override
  public int getUserSerialNumber(int userId) {
    return userId == OWNER ? UserHandle.USER_SERIAL_SYSTEM : -1;
  }

  @Override
  public int getUserHandle(int serialNumber) {
    return serialNumber == UserHandle.USER_SERIAL_SYSTEM ? OWNER : -1;
  }

  @Override
  public boolean isUserOfType(int userId, String type) {
    return userId == OWNER && owner().userType.equals(type);
  }

  @Override
  public boolean isAdminUser(int userId) {
    return userId == OWNER;
  }

  @Override
  public boolean isUserRunning(int userId) {
    return userId == OWNER;
  }

  @Override
  public boolean isUserUnlocked(int userId) {
    return userId == OWNER;
  }

  @Override
  public boolean isUserUnlockingOrUnlocked(int userId) {
    return userId == OWNER;
  }

  @Override
  public boolean isUserForeground(int userId) {
    return userId == OWNER;
  }

  @Override
  public boolean isUserVisible(int userId) {
    return userId == OWNER;
  }

  @Override
  public Bundle getUserRestrictions(int userId) {
    return new Bundle();
  }

  @Override
  public Bundle getApplicationRestrictions(String packageName) {
    return new Bundle();
  }
}
