package dev.morula.server.packages.user;

import static java.util.Objects.requireNonNullElse;

import android.Manifest;
import android.content.pm.UserInfo;
import android.content.pm.UserProperties;
import android.os.Bundle;
import android.os.IUserManager;
import android.os.UserHandle;
import android.os.UserManager;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Refuses;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.Users;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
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
    reason = "There are no profiles, no demo user and no switcher on screen",
    methods = {"isDemoUser", "hasBadge", "getProfileParent", "isUserSwitcherEnabled"})
@Ignores(
    reason = "No user is a profile, so none has a badge",
    methods = {
      "getUserIconBadgeResId",
      "getUserBadgeResId",
      "getUserBadgeNoBackgroundResId",
      "getUserBadgeLabelResId",
      "getUserBadgeColorResId",
      "getUserBadgeDarkColorResId",
      "getProfileAccessibilityLabelResId"
    })
@Ignores(
    reason = "Every user is on the built-in display",
    methods = "getMainDisplayIdAssignedToUser")
@Refuses(
    reason = "This needs android.permission.MANAGE_USERS",
    unless = Manifest.permission.MANAGE_USERS,
    methods = {"setUserRestriction", "requestQuietModeEnabled"})
final class UserManagerFacade extends IUserManager.Default {
  private final UserRecords records;
  private final UserRequests requests;

  UserManagerFacade(UserRecords records, UserRequests requests) {
    this.records = records;
    this.requests = requests;
  }

  @Override
  public UserInfo createUserWithThrow(@Nullable String name, String type, int flags) {
    enforceManage("createUser");
    boolean guest = UserManager.USER_TYPE_FULL_GUEST.equals(type);
    if (!guest && !UserManager.USER_TYPE_FULL_SECONDARY.equals(type)) {
      throw Unsupported.of("a user of type " + type);
    }
    try {
      return requests.create(
          requireNonNullElse(name, ""), flags | (guest ? UserInfo.FLAG_GUEST : 0));
    } catch (IOException e) {
      throw new IllegalStateException("Cannot create a user: " + e, e);
    }
  }

  @Override
  public boolean removeUser(int userId) {
    enforceManage("removeUser");
    return requests.remove(userId) != null;
  }

  @Override
  public void setUserName(int userId, String name) {
    enforceManage("setUserName");
    if (records.find(userId) != null) {
      records.rename(userId, name);
    }
  }

  @Override
  public @Nullable UserInfo getUserInfo(int userId) {
    return records.find(userId);
  }

  @Override
  public List<UserInfo> getUsers(
      boolean excludePartial, boolean excludeDying, boolean excludePreCreated) {
    return records.all().stream().filter(user -> user.isEnabled() || !excludeDying).toList();
  }

  @Override
  public List<UserInfo> getProfiles(int userId, boolean enabledOnly) {
    return read(userId, List::of, List.<UserInfo>of());
  }

  @Override
  public int[] getProfileIds(int userId, boolean enabledOnly) {
    return getProfiles(userId, enabledOnly).stream().mapToInt(user -> user.id).toArray();
  }

  @Override
  public int[] getProfileIdsExcludingHidden(int userId, boolean enabledOnly) {
    return getProfileIds(userId, enabledOnly);
  }

  @Override
  public boolean isHeadlessSystemUserMode() {
    return records.headless();
  }

  @Override
  public int getMainUserId() {
    return records.mainUser();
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
    return read(UserHandle.getCallingUserId(), user -> user.name, "");
  }

  @Override
  public long getUserCreationTime(int userId) {
    return read(userId, user -> user.creationTime, 0L);
  }

  @Override
  public int getUserSerialNumber(int userId) {
    return read(userId, user -> user.serialNumber, -1);
  }

  @Override
  public int getUserHandle(int serialNumber) {
    return records.all().stream()
        .filter(user -> user.serialNumber == serialNumber)
        .mapToInt(user -> user.id)
        .findFirst()
        .orElse(-1);
  }

  @Override
  public boolean isUserOfType(int userId, String type) {
    return read(userId, user -> user.userType.equals(type), false);
  }

  @Override
  public boolean isAdminUser(int userId) {
    return read(userId, UserInfo::isAdmin, false);
  }

  @Override
  public boolean isUserRunning(int userId) {
    return users().running().contains(userId);
  }

  @Override
  public boolean isUserUnlocked(int userId) {
    return isUserRunning(userId) && !users().locked().contains(userId);
  }

  @Override
  public boolean isUserUnlockingOrUnlocked(int userId) {
    return isUserUnlocked(userId);
  }

  @Override
  public boolean isUserForeground(int userId) {
    return userId == users().current();
  }

  @Override
  public boolean isUserVisible(int userId) {
    return isUserForeground(userId);
  }

  @Override
  public Bundle getUserRestrictions(int userId) {
    return new Bundle();
  }

  @Override
  public Bundle getApplicationRestrictions(String packageName) {
    return new Bundle();
  }

  @Override
  public Bundle getApplicationRestrictionsForUser(String packageName, int userId) {
    return getApplicationRestrictions(packageName);
  }

  private <T> T read(int userId, Function<UserInfo, T> field, T absent) {
    UserInfo user = records.find(userId);
    return user == null ? absent : field.apply(user);
  }

  private Users users() {
    return records.registry().users();
  }

  private void enforceManage(String operation) {
    records
        .registry()
        .snapshot()
        .permissions()
        .enforce(Manifest.permission.CREATE_USERS, Caller.current(), operation);
  }

  @Override
  public UserProperties getUserPropertiesCopy(int userId) {
    return new UserProperties.Builder().build();
  }
}
