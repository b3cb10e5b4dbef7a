<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.engines">
  <application android:theme="@android:style/Theme.Material.NoActionBar">
    <activity android:name=".Game" android:exported="true" />
    <activity android:name=".Atlas" android:exported="true" />
  </application>
</manifest>
