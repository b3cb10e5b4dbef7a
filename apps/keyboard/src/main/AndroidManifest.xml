<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="dev.morula.keyboard"
    android:versionCode="1"
    android:versionName="1">

  <application android:label="@string/name">
    <service android:name=".Keyboard" android:exported="true" android:directBootAware="true"
        android:permission="android.permission.BIND_INPUT_METHOD">
      <intent-filter>
        <action android:name="android.view.InputMethod" />
      </intent-filter>
      <meta-data android:name="android.view.im" android:resource="@xml/method" />
    </service>
  </application>
</manifest>
