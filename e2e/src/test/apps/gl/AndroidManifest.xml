<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.gl">
  <application android:theme="@android:style/Theme.Material.NoActionBar">
    <provider android:name=".Checks" android:authorities="test.gl" android:exported="true" />
    <activity android:name=".Views" android:exported="true" />
    <activity
        android:name="android.app.NativeActivity"
        android:configChanges="orientation|screenSize"
        android:exported="true">
      <meta-data android:name="android.app.lib_name" android:value="game" />
    </activity>
  </application>
</manifest>
