<?xml version="1.0" encoding="utf-8"?>
<!-- It has Android's package and main activity, by which scripts start it. -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.android.settings"
    android:versionCode="1"
    android:versionName="1">

  <uses-permission android:name="android.permission.ACCESS_KEYGUARD_SECURE_STORAGE" />
  <uses-permission android:name="android.permission.ACCESS_WIFI_STATE" />
  <uses-permission android:name="android.permission.BIND_APPWIDGET" />
  <uses-permission android:name="android.permission.CHANGE_CONFIGURATION" />
  <uses-permission android:name="android.permission.CHANGE_WIFI_STATE" />
  <uses-permission android:name="android.permission.CLEAR_APP_USER_DATA" />
  <uses-permission android:name="android.permission.DEVICE_POWER" />
  <uses-permission android:name="android.permission.FORCE_STOP_PACKAGES" />
  <uses-permission android:name="android.permission.GET_ACCOUNTS_PRIVILEGED" />
  <uses-permission android:name="android.permission.GRANT_RUNTIME_PERMISSIONS" />
  <uses-permission android:name="android.permission.MANAGE_APP_OPS_MODES" />
  <uses-permission android:name="android.permission.MANAGE_NOTIFICATIONS" />
  <uses-permission android:name="android.permission.MANAGE_ROLE_HOLDERS" />
  <uses-permission android:name="android.permission.NETWORK_SETTINGS" />
  <uses-permission android:name="android.permission.POWER_SAVER" />
  <uses-permission android:name="android.permission.QUERY_ALL_PACKAGES" />
  <uses-permission android:name="android.permission.READ_APP_SPECIFIC_LOCALES" />
  <uses-permission android:name="android.permission.SET_PREFERRED_APPLICATIONS" />
  <uses-permission android:name="android.permission.WRITE_SECURE_SETTINGS" />
  <uses-permission android:name="android.permission.WRITE_SETTINGS" />

  <application
      android:icon="@drawable/launcher"
      android:label="@string/app_name"
      android:supportsRtl="true"
      android:theme="@style/Settings">
    <activity android:name="dev.morula.settings.MainPage" />
    <activity-alias
        android:name=".Settings"
        android:exported="true"
        android:targetActivity="dev.morula.settings.MainPage">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.settings.APP_SEARCH_SETTINGS" />
        <action android:name="android.settings.SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>
    <activity android:name="dev.morula.settings.AppsPage" android:exported="true" android:label="@string/apps">
      <intent-filter>
        <action android:name="android.settings.APPLICATION_SETTINGS" />
        <action android:name="android.settings.MANAGE_APPLICATIONS_SETTINGS" />
        <action android:name="android.settings.MANAGE_ALL_APPLICATIONS_SETTINGS" />
        <action android:name="android.settings.ALL_APPS_NOTIFICATION_SETTINGS" />
        <action android:name="android.settings.NOTIFICATION_SETTINGS" />
        <action android:name="android.intent.action.MANAGE_UNUSED_APPS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.AppInfoPage" android:exported="true" android:label="@string/app_info">
      <intent-filter>
        <action android:name="android.settings.APPLICATION_DETAILS_SETTINGS" />
        <action android:name="android.intent.action.AUTO_REVOKE_PERMISSIONS" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:scheme="package" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.AppNotificationsPage" android:exported="true" android:label="@string/notifications">
      <intent-filter>
        <action android:name="android.settings.APP_NOTIFICATION_SETTINGS" />
        <action android:name="android.settings.CHANNEL_NOTIFICATION_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.AppLanguagePage" android:exported="true" android:label="@string/app_language">
      <intent-filter>
        <action android:name="android.settings.APP_LOCALE_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:scheme="package" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.SpecialAccessPage" android:exported="true" android:label="@string/special_access">
      <intent-filter>
        <action android:name="android.settings.ACTION_NOTIFICATION_LISTENER_SETTINGS" />
        <action android:name="android.settings.IGNORE_BATTERY_OPTIMIZATION_SETTINGS" />
        <action android:name="android.settings.MANAGE_ALL_FILES_ACCESS_PERMISSION" />
        <action android:name="android.settings.MANAGE_UNKNOWN_APP_SOURCES" />
        <action android:name="android.settings.NOTIFICATION_LISTENER_DETAIL_SETTINGS" />
        <action android:name="android.settings.NOTIFICATION_POLICY_ACCESS_SETTINGS" />
        <action android:name="android.settings.PICTURE_IN_PICTURE_SETTINGS" />
        <action android:name="android.settings.REQUEST_MANAGE_MEDIA" />
        <action android:name="android.settings.REQUEST_SCHEDULE_EXACT_ALARM" />
        <action android:name="android.settings.USAGE_ACCESS_SETTINGS" />
        <action android:name="android.settings.action.MANAGE_OVERLAY_PERMISSION" />
        <action android:name="android.settings.action.MANAGE_WRITE_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.settings.MANAGE_APP_ALL_FILES_ACCESS_PERMISSION" />
        <action android:name="android.settings.MANAGE_APP_USE_FULL_SCREEN_INTENT" />
        <action android:name="android.settings.MANAGE_UNKNOWN_APP_SOURCES" />
        <action android:name="android.settings.NOTIFICATION_POLICY_ACCESS_DETAIL_SETTINGS" />
        <action android:name="android.settings.PICTURE_IN_PICTURE_SETTINGS" />
        <action android:name="android.settings.REQUEST_MANAGE_MEDIA" />
        <action android:name="android.settings.REQUEST_SCHEDULE_EXACT_ALARM" />
        <action android:name="android.settings.USAGE_ACCESS_SETTINGS" />
        <action android:name="android.settings.VIEW_ADVANCED_POWER_USAGE_DETAIL" />
        <action android:name="android.settings.action.MANAGE_OVERLAY_PERMISSION" />
        <action android:name="android.settings.action.MANAGE_WRITE_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:scheme="package" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.NetworkPage" android:exported="true" android:label="@string/network">
      <intent-filter>
        <action android:name="android.net.wifi.PICK_WIFI_NETWORK" />
        <action android:name="android.settings.AIRPLANE_MODE_SETTINGS" />
        <action android:name="android.settings.NETWORK_PROVIDER_SETTINGS" />
        <action android:name="android.settings.WIFI_IP_SETTINGS" />
        <action android:name="android.settings.WIFI_SETTINGS" />
        <action android:name="android.settings.WIRELESS_SETTINGS" />
        <action android:name="android.settings.panel.action.INTERNET_CONNECTIVITY" />
        <action android:name="android.settings.panel.action.WIFI" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.LocationPage" android:exported="true" android:label="@string/location">
      <intent-filter>
        <action android:name="android.settings.LOCATION_SOURCE_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.DisplayPage" android:exported="true" android:label="@string/display">
      <intent-filter>
        <action android:name="android.settings.AUTO_ROTATE_SETTINGS" />
        <action android:name="android.settings.DARK_THEME_SETTINGS" />
        <action android:name="android.settings.DISPLAY_SETTINGS" />
        <action android:name="android.settings.TEXT_READING_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.SoundPage" android:exported="true" android:label="@string/sound">
      <intent-filter>
        <action android:name="android.settings.ACTION_CONDITION_PROVIDER_SETTINGS" />
        <action android:name="android.settings.AUTOMATIC_ZEN_RULE_SETTINGS" />
        <action android:name="android.settings.SOUND_SETTINGS" />
        <action android:name="android.settings.ZEN_MODE_PRIORITY_SETTINGS" />
        <action android:name="android.settings.ZEN_MODE_SETTINGS" />
        <action android:name="android.settings.panel.action.VOLUME" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.LanguagePage" android:exported="true" android:label="@string/language">
      <intent-filter>
        <action android:name="android.settings.LOCALE_SETTINGS" />
        <action android:name="android.settings.REGION_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.RegionalPage" android:exported="true" android:label="@string/regional">
      <intent-filter>
        <action android:name="android.settings.FIRST_DAY_OF_WEEK_SETTINGS" />
        <action android:name="android.settings.MEASUREMENT_SYSTEM_SETTINGS" />
        <action android:name="android.settings.REGIONAL_PREFERENCES_SETTINGS" />
        <action android:name="android.settings.TEMPERATURE_UNIT_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.KeyboardsPage" android:exported="true" android:label="@string/keyboards">
      <intent-filter>
        <action android:name="android.settings.HARD_KEYBOARD_SETTINGS" />
        <action android:name="android.settings.INPUT_METHOD_SETTINGS" />
        <action android:name="android.settings.INPUT_METHOD_SUBTYPE_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.SpeechPage" android:exported="true" android:label="@string/speech">
      <intent-filter>
        <action android:name="android.speech.tts.engine.INSTALL_TTS_DATA" />
        <action android:name="com.android.settings.TTS_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.AccessibilityPage" android:exported="true" android:label="@string/accessibility">
      <intent-filter>
        <action android:name="android.settings.ACCESSIBILITY_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.HomePage" android:exported="true" android:label="@string/default_home">
      <intent-filter>
        <action android:name="android.settings.HOME_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.DefaultAppsPage" android:exported="true" android:label="@string/default_apps">
      <intent-filter>
        <action android:name="android.settings.MANAGE_DEFAULT_APPS_SETTINGS" />
        <action android:name="android.settings.VOICE_INPUT_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.DatePage" android:exported="true" android:label="@string/date_time">
      <intent-filter>
        <action android:name="android.settings.DATE_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.StoragePage" android:exported="true" android:label="@string/storage">
      <intent-filter>
        <action android:name="android.intent.action.MANAGE_PACKAGE_STORAGE" />
        <action android:name="android.os.storage.action.MANAGE_STORAGE" />
        <action android:name="android.settings.INTERNAL_STORAGE_SETTINGS" />
        <action android:name="android.settings.MEMORY_CARD_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.BatteryPage" android:exported="true" android:label="@string/battery">
      <intent-filter>
        <action android:name="android.intent.action.POWER_USAGE_SUMMARY" />
        <action android:name="android.settings.BATTERY_SAVER_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.SecurityPage" android:exported="true" android:label="@string/security">
      <intent-filter>
        <action android:name="android.app.action.SET_NEW_PASSWORD" />
        <action android:name="android.settings.ADVANCED_MEMORY_PROTECTION_SETTINGS" />
        <action android:name="android.settings.BIOMETRIC_ENROLL" />
        <action android:name="android.settings.FINGERPRINT_ENROLL" />
        <action android:name="android.settings.LOCK_SCREEN_SETTINGS" />
        <action android:name="android.settings.PRIVACY_SETTINGS" />
        <action android:name="android.settings.SECURITY_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.AccountsPage" android:exported="true" android:label="@string/accounts">
      <intent-filter>
        <action android:name="android.settings.ADD_ACCOUNT_SETTINGS" />
        <action android:name="android.settings.SYNC_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.DeveloperPage" android:exported="true" android:label="@string/developer">
      <intent-filter>
        <action android:name="android.settings.APPLICATION_DEVELOPMENT_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.AboutPage" android:exported="true" android:label="@string/about">
      <intent-filter>
        <action android:name="android.settings.DEVICE_INFO_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.BatteryExemptionRequest" android:excludeFromRecents="true" android:exported="true" android:theme="@style/Alert">
      <intent-filter>
        <action android:name="android.settings.REQUEST_IGNORE_BATTERY_OPTIMIZATIONS" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:scheme="package" />
      </intent-filter>
    </activity>

    <activity android:name="dev.morula.settings.BindWidgetRequest" android:excludeFromRecents="true" android:exported="true" android:theme="@style/Alert">
      <intent-filter>
        <action android:name="android.appwidget.action.APPWIDGET_BIND" />
        <action android:name="android.appwidget.action.APPWIDGET_PICK" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.settings.ConfirmCredentialRequest" android:excludeFromRecents="true" android:exported="true" android:theme="@style/Alert">
      <intent-filter>
        <action android:name="android.app.action.CONFIRM_DEVICE_CREDENTIAL" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>

    <activity android:name="dev.morula.settings.AbsentPage" />
    <activity-alias android:name=".Wallpaper" android:exported="true" android:label="@string/absent_wallpaper" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.intent.action.SET_WALLPAPER" />
        <action android:name="android.service.wallpaper.CHANGE_LIVE_WALLPAPER" />
        <action android:name="android.service.wallpaper.LIVE_WALLPAPER_CHOOSER" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".Bluetooth" android:exported="true" android:label="@string/absent_bluetooth" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.settings.BLUETOOTH_SETTINGS" />
        <action android:name="android.settings.HEARING_DEVICES_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".Nfc" android:exported="true" android:label="@string/absent_nfc" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.settings.NFC_SETTINGS" />
        <action android:name="android.settings.NFCSHARING_SETTINGS" />
        <action android:name="android.settings.NFC_PAYMENT_SETTINGS" />
        <action android:name="android.settings.panel.action.NFC" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".MobileNetwork" android:exported="true" android:label="@string/absent_mobile_network" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.settings.APN_SETTINGS" />
        <action android:name="android.settings.DATA_ROAMING_SETTINGS" />
        <action android:name="android.settings.NETWORK_OPERATOR_SETTINGS" />
        <action android:name="android.settings.MANAGE_ALL_SIM_PROFILES_SETTINGS" />
        <action android:name="android.settings.SATELLITE_SETTING" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".DataUsage" android:exported="true" android:label="@string/absent_data_usage" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.settings.DATA_USAGE_SETTINGS" />
        <action android:name="android.settings.DATA_SAVER_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.settings.IGNORE_BACKGROUND_DATA_RESTRICTIONS_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:scheme="package" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".Tether" android:exported="true" android:label="@string/absent_tether" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.settings.TETHER_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".SavedNetworks" android:exported="true" android:label="@string/absent_saved_networks" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.settings.WIFI_ADD_NETWORKS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".Vpn" android:exported="true" android:label="@string/absent_vpn" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.settings.VPN_SETTINGS" />
        <action android:name="android.net.vpn.SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".Cast" android:exported="true" android:label="@string/absent_cast" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.settings.CAST_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.settings.REQUEST_MEDIA_ROUTING_CONTROL" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:scheme="package" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".Print" android:exported="true" android:label="@string/absent_print" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.settings.ACTION_PRINT_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".Dream" android:exported="true" android:label="@string/absent_dream" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.settings.DREAM_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".NightLight" android:exported="true" android:label="@string/absent_night_light" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.settings.NIGHT_DISPLAY_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".Captions" android:exported="true" android:label="@string/absent_captions" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.settings.CAPTIONING_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".Dictionary" android:exported="true" android:label="@string/absent_dictionary" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.settings.USER_DICTIONARY_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".Autofill" android:exported="true" android:label="@string/absent_autofill" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.settings.CREDENTIAL_PROVIDER" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.settings.REQUEST_SET_AUTOFILL_SERVICE" />
        <action android:name="android.settings.CREDENTIAL_PROVIDER" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:scheme="package" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".Bubbles" android:exported="true" android:label="@string/absent_bubbles" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.settings.APP_NOTIFICATION_BUBBLE_SETTINGS" />
        <action android:name="android.settings.APP_NOTIFICATION_PROMOTION_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".Assistant" android:exported="true" android:label="@string/absent_assistant" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.settings.NOTIFICATION_ASSISTANT_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".Links" android:exported="true" android:label="@string/absent_links" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.settings.MANAGE_DOMAIN_URLS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.settings.APP_OPEN_BY_DEFAULT_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:scheme="package" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".Admins" android:exported="true" android:label="@string/absent_admins" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.app.action.ADD_DEVICE_ADMIN" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".Vr" android:exported="true" android:label="@string/absent_vr" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.settings.VR_LISTENER_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".WebView" android:exported="true" android:label="@string/absent_web_view" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.settings.WEBVIEW_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".Search" android:exported="true" android:label="@string/absent_search" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.search.action.SEARCH_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".Update" android:exported="true" android:label="@string/absent_update" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.settings.SYSTEM_UPDATE_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".Users" android:exported="true" android:label="@string/absent_users" android:targetActivity="dev.morula.settings.AbsentPage">
      <intent-filter>
        <action android:name="android.settings.USER_SETTINGS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>

    <activity
        android:name="dev.morula.settings.FallbackHome"
        android:directBootAware="true"
        android:excludeFromRecents="true"
        android:exported="true"
        android:taskAffinity="">
      <intent-filter android:priority="-1000">
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.HOME" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
  </application>
</manifest>
