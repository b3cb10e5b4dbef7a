<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.timers">
  <uses-permission android:name="android.permission.USE_EXACT_ALARM" />

  <application android:label="Timers">
    <activity android:name=".Main" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
    <receiver android:name=".Main$Bell" android:exported="true" />
    <service android:name=".Main$Chore" android:permission="android.permission.BIND_JOB_SERVICE" />
  </application>
</manifest>
