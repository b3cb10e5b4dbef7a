<?xml version="1.0" encoding="utf-8"?>
<!-- It tests itself, as a library's test APK does. -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.counter">
  <instrumentation android:name="androidx.test.runner.AndroidJUnitRunner" android:targetPackage="test.counter" />
  <application android:debuggable="true" android:theme="@android:style/Theme.Material.Light.NoActionBar">
    <activity android:name="androidx.activity.ComponentActivity" android:exported="true" />
  </application>
</manifest>
