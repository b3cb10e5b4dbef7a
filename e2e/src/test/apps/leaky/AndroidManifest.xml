<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.leaky">
  <instrumentation android:name="androidx.test.runner.AndroidJUnitRunner" android:targetPackage="test.leaky" />
  <application android:debuggable="true">
    <activity android:name=".Screen" />
  </application>
</manifest>
