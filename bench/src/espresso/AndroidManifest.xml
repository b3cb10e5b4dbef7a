<?xml version="1.0" encoding="utf-8"?>
<!-- It tests itself, as a library's test APK does. -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="bench.espresso">
  <instrumentation android:name="androidx.test.runner.AndroidJUnitRunner" android:targetPackage="bench.espresso" />
  <application android:debuggable="true" android:theme="@android:style/Theme.Material.Light.NoActionBar">
    <activity android:name=".Form" />
  </application>
</manifest>
