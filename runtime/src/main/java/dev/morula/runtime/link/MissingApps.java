package dev.morula.runtime.link;

import static java.util.Objects.requireNonNullElse;

import android.content.Intent;
import java.util.Map;
import java.util.Set;

/** What the apps of a stock emulator answer, and none of ours does. */
public final class MissingApps {
  public static final Set<String> ACTIONS =
      Set.of(
          "android.app.action.PROVISION_MANAGED_PROFILE",
          "android.bluetooth.adapter.action.REQUEST_DISCOVERABLE",
          "android.bluetooth.adapter.action.REQUEST_ENABLE",
          "android.credentials.INSTALL",
          "android.intent.action.ASSIST",
          "android.intent.action.ATTACH_DATA",
          "android.intent.action.VOICE_COMMAND",
          "android.media.action.VIDEO_CAMERA",
          "android.media.action.VIDEO_CAPTURE",
          "android.speech.action.RECOGNIZE_SPEECH",
          "android.speech.action.WEB_SEARCH",
          "com.android.keychain.CHOOSER");

  /** The providers, by authority, each with the class that holds its URIs. */
  public static final Map<String, String> PROVIDERS =
      Map.of(
          "call_log", "android.provider.CallLog",
          "com.android.blockednumber", "android.provider.BlockedNumberContract",
          "com.android.voicemail", "android.provider.VoicemailContract",
          "mms", "android.provider.Telephony$Mms",
          "mms-sms", "android.provider.Telephony$Threads",
          "sms", "android.provider.Telephony$Sms",
          "telephony", "android.provider.Telephony$Carriers",
          "user_dictionary", "android.provider.UserDictionary");

  /** A phone's own apps do more with these than ours. */
  private static final Set<String> EDITED = Set.of("com.android.calendar", "com.android.contacts");

  private static final Set<String> PACKAGES =
      Set.of(
          "com.android.settings",
          "com.android.systemui",
          "com.android.keychain",
          "com.android.vpndialogs");

  private MissingApps() {}

  /** Counts an intent that found no activity, if a phone has one for it. */
  public static void reportUnresolved(Intent intent) {
    String action = requireNonNullElse(intent.getAction(), "");
    String authority =
        intent.getData() == null ? "" : requireNonNullElse(intent.getData().getAuthority(), "");
    if (intent.getComponent() != null) {
      if (PACKAGES.contains(intent.getComponent().getPackageName())) {
        Unsupported.report("activity " + intent.getComponent().flattenToShortString());
      }
    } else if (ACTIONS.contains(action) || action.startsWith("android.settings.")) {
      Unsupported.report("activity for " + action);
    } else if (EDITED.contains(authority)
        || requireNonNullElse(intent.getType(), "")
            .matches("vnd.android.cursor.\\w+/(event|contact|person|raw_contact)")) {
      Unsupported.report("activity for " + action + " of a contact or an event");
    }
  }

  /** Counts an authority that has no provider, if a phone has one. */
  public static void reportAbsent(String authority) {
    if (PROVIDERS.containsKey(authority)) {
      Unsupported.report("provider " + authority);
    }
  }
}
