<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.scanner">
  <uses-permission android:name="android.permission.CAMERA" />
  <application android:label="Scanner" android:theme="@android:style/Theme.Material.NoActionBar">
    <activity android:name=".Scanner" android:exported="true" />
  </application>
</manifest>
