<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.hurdles">
  <uses-permission android:name="android.permission.ACCESS_NETWORK_STATE" />
  <uses-permission android:name="android.permission.CAMERA" />
  <uses-permission android:name="android.permission.FOREGROUND_SERVICE" />
  <uses-permission android:name="android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK" />

  <application android:label="Hurdles" android:theme="@android:style/Theme.Material.Light.NoActionBar">
    <activity android:name=".Login" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
    <activity android:name=".Menu" />
    <activity android:name=".Pairs$Mirror" />
    <activity android:name=".Pairs$MirrorTwin" />
    <activity android:name=".Pairs$Wide" />
    <activity android:name=".Pairs$WideTwin" />
    <activity android:name=".Pairs$Half" />
    <activity android:name=".Pairs$HalfTwin" />
    <activity android:name=".Pairs$Offline" />
    <activity android:name=".Pairs$OfflineTwin" />
    <activity android:name=".Pairs$Footer" />
    <activity android:name=".Pairs$FooterTwin" />
    <activity android:name=".Pairs$Form" android:windowSoftInputMode="adjustResize" />
    <activity android:name=".Pairs$FormTwin" android:windowSoftInputMode="adjustResize" />
    <activity android:name=".Gates$Order" />
    <activity android:name=".Gates$Attachment" />
    <activity android:name=".Gates$Prize" />
    <activity android:name=".Gates$Question" />
    <activity android:name=".Gates$Message" />
    <activity android:name=".Gates$Stopwatch" />
    <activity android:name=".Gates$Player" />
    <activity android:name=".Gates$Broken" />
    <activity android:name=".Gates$BrokenToo" />
    <service android:name=".Playback" android:foregroundServiceType="mediaPlayback" />
  </application>
</manifest>
