<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.ndk">
  <uses-permission android:name="android.permission.INTERNET" />
  <application android:extractNativeLibs="false">
    <provider android:name=".Checks" android:authorities="test.ndk" android:exported="true" />
    <activity android:name=".Drawing" android:exported="true" />
  </application>
</manifest>
