<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.video">
  <uses-permission android:name="android.permission.INTERNET" />
  <uses-permission android:name="android.permission.RECORD_AUDIO" />
  <instrumentation android:name="androidx.test.runner.AndroidJUnitRunner" android:targetPackage="test.video" />
  <application android:usesCleartextTraffic="true" android:theme="@android:style/Theme.Material.NoActionBar">
    <activity android:name=".Stage" />
  </application>
</manifest>
