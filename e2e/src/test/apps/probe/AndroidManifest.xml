<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="test.probe"
    android:versionCode="2">

  <uses-permission android:name="test.peer.SIGNED" />
  <uses-permission android:name="android.permission.BROADCAST_STICKY" />
  <uses-permission android:name="android.permission.REQUEST_DELETE_PACKAGES" />
  <uses-permission android:name="android.permission.REQUEST_INSTALL_PACKAGES" />
  <uses-permission android:name="android.permission.WAKE_LOCK" />
  <uses-permission android:name="android.permission.CAMERA" />
  <uses-permission android:name="android.permission.FOREGROUND_SERVICE" />
  <uses-permission android:name="android.permission.POST_NOTIFICATIONS" />

  <queries>
    <package android:name="test.peer" />
  </queries>

  <application android:label="Probe" android:zygotePreloadName=".Worker$Preloaded">
    <uses-library android:name="android.test.runner" />
    <uses-library android:name="org.apache.http.legacy" android:required="false" />
    <activity android:name=".Screen$Main" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
    <activity android:name=".Screen$Detail" android:exported="true" android:label="Detail">
      <intent-filter>
        <action android:name="test.OPEN" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name=".Screen$Other" android:taskAffinity=".other" />
    <activity android:name=".Screen$Phoenix" android:process=":phoenix" />
    <receiver android:name=".Commands" android:exported="true" />
    <receiver android:name=".Commands$Echo" />
    <service android:name=".Worker" android:foregroundServiceType="shortService" />
    <service android:name=".Worker$Isolated" android:isolatedProcess="true" />
  <service android:name=".Worker$Reader" android:exported="true" />
    <service
        android:name=".Worker$Preloaded"
        android:isolatedProcess="true"
        android:useAppZygote="true" />
    <receiver android:name=".PackageChecks$Status" />
    <provider android:name=".Checks" android:authorities="test.probe.checks" android:exported="true" />
  </application>
</manifest>
