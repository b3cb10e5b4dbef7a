<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="bench.engines">
  <application android:theme="@android:style/Theme.Material.Light.NoActionBar">
    <activity android:name=".Database" android:exported="true" />
    <activity android:name=".Web" android:exported="true" />
    <activity android:name=".Scene" android:exported="true" />
  </application>
</manifest>
