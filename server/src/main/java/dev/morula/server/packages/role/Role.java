package dev.morula.server.packages.role;

import android.Manifest;
import android.app.role.RoleManager;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.provider.Telephony;
import android.telecom.CallRedirectionService;
import android.telecom.CallScreeningService;
import android.telephony.TelephonyManager;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.state.Packages;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a role asks of its holder, and gives it.
 *
 * @param needs the components that a holder must all have. It is preferred for those that are
 *     activities.
 * @param permissions a pattern of the runtime permissions that come with the role
 */
record Role(String name, List<Need> needs, String permissions) {
  /** A component that matches the intent, and that demands {@code guard} of its clients. */
  record Need(ComponentKind kind, Intent intent, @Nullable String guard) {}

  private static final String CONTACTS = "(READ|WRITE)_CONTACTS|GET_ACCOUNTS";
  private static final String SMS = "(SEND|RECEIVE|READ)_SMS|RECEIVE_(MMS|WAP_PUSH)";
  private static final String PHONE =
      "READ_PHONE_(STATE|NUMBERS)|CALL_PHONE|ANSWER_PHONE_CALLS|(READ|WRITE)_CALL_LOG";
  private static final String TELEPHONY =
      String.join("|", CONTACTS, SMS, PHONE, "RECORD_AUDIO|CAMERA|POST_NOTIFICATIONS");

  static final List<Role> ALL =
      List.of(
          new Role(
              RoleManager.ROLE_HOME,
              List.of(activity(new Intent(Intent.ACTION_MAIN).addCategory(Intent.CATEGORY_HOME))),
              ""),
          new Role(RoleManager.ROLE_BROWSER, List.of(link("http:"), link("https:")), ""),
          new Role(
              RoleManager.ROLE_DIALER,
              List.of(
                  activity(new Intent(Intent.ACTION_DIAL)),
                  activity(new Intent(Intent.ACTION_DIAL, Uri.parse("tel:")))),
              TELEPHONY),
          new Role(
              RoleManager.ROLE_SMS,
              List.of(
                  activity(new Intent(Intent.ACTION_SENDTO, Uri.parse("smsto:"))),
                  new Need(
                      ComponentKind.RECEIVER,
                      new Intent(Telephony.Sms.Intents.SMS_DELIVER_ACTION),
                      Manifest.permission.BROADCAST_SMS),
                  new Need(
                      ComponentKind.RECEIVER,
                      new Intent(Telephony.Sms.Intents.WAP_PUSH_DELIVER_ACTION)
                          .setType("application/vnd.wap.mms-message"),
                      Manifest.permission.BROADCAST_WAP_PUSH),
                  new Need(
                      ComponentKind.SERVICE,
                      new Intent(TelephonyManager.ACTION_RESPOND_VIA_MESSAGE, Uri.parse("smsto:")),
                      Manifest.permission.SEND_RESPOND_VIA_MESSAGE)),
              TELEPHONY),
          new Role(
              RoleManager.ROLE_ASSISTANT,
              List.of(activity(new Intent(Intent.ACTION_ASSIST))),
              SMS + "|READ_CALL_LOG"),
          new Role(
              RoleManager.ROLE_CALL_SCREENING,
              List.of(
                  new Need(
                      ComponentKind.SERVICE,
                      new Intent(CallScreeningService.SERVICE_INTERFACE),
                      Manifest.permission.BIND_SCREENING_SERVICE)),
              "POST_NOTIFICATIONS"),
          new Role(
              RoleManager.ROLE_CALL_REDIRECTION,
              List.of(
                  new Need(
                      ComponentKind.SERVICE,
                      new Intent(CallRedirectionService.SERVICE_INTERFACE),
                      Manifest.permission.BIND_CALL_REDIRECTION_SERVICE)),
              ""));

  static Optional<Role> named(String name) {
    return ALL.stream().filter(role -> role.name.equals(name)).findFirst();
  }

  private static Need activity(Intent intent) {
    return new Need(ComponentKind.ACTIVITY, intent, null);
  }

  private static Need link(String scheme) {
    return activity(
        new Intent(Intent.ACTION_VIEW, Uri.parse(scheme)).addCategory(Intent.CATEGORY_BROWSABLE));
  }

  boolean gives(String permission) {
    return permission.matches("android\\.permission\\.(" + permissions + ")");
  }

  /** The image's apps have no telephony to receive from, so they need only the activities. */
  boolean fits(Packages packages, ApplicationInfo app) {
    return needs.stream()
        .allMatch(
            need ->
                find(packages, app.packageName, need) != null
                    || (app.isSystemApp()
                        && need.kind() != ComponentKind.ACTIVITY
                        && needs.getFirst().kind() == ComponentKind.ACTIVITY));
  }

  static @Nullable ComponentName find(Packages packages, String packageName, Need need) {
    return packages
        .resolver()
        .query(
            need.kind(),
            new Intent(need.intent()).setPackage(packageName),
            need.intent().getType(),
            PackageManager.MATCH_DEFAULT_ONLY)
        .stream()
        .filter(match -> match.priority >= 0)
        .filter(
            match ->
                need.guard() == null
                    || need.guard()
                        .equals(
                            match.serviceInfo != null
                                ? match.serviceInfo.permission
                                : match.activityInfo.permission))
        .map(match -> match.getComponentInfo().getComponentName())
        .findFirst()
        .orElse(null);
  }
}
