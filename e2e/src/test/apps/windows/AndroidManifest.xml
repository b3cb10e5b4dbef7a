<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.windows">
  <uses-permission android:name="android.permission.SYSTEM_ALERT_WINDOW" />

  <application android:theme="@android:style/Theme.Material.Light.NoActionBar">
    <activity android:name=".Stage" android:exported="true" />
    <activity
        android:name=".Stage$Adaptive"
        android:configChanges="orientation|screenSize|screenLayout|smallestScreenSize"
        android:exported="true" />
    <receiver android:name=".Painter" android:process=":painter" />
  </application>
</manifest>
