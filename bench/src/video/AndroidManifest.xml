<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="bench.video">
  <application android:theme="@android:style/Theme.Material.NoActionBar">
    <activity android:name=".Play" android:exported="true" />
  </application>
</manifest>
