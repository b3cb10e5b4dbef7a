<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.android.providers.settings"
    coreApp="true"
    android:sharedUserId="android.uid.system"
    android:versionCode="1"
    android:versionName="1">

  <application
      android:allowClearUserData="false"
      android:defaultToDeviceProtectedStorage="true"
      android:directBootAware="true"
      android:label="Settings Storage"
      android:process="system">
    <provider
        android:name="dev.morula.settings.SettingsProvider"
        android:authorities="settings"
        android:exported="true"
        android:initOrder="100"
        android:singleUser="true" />
  </application>
</manifest>
