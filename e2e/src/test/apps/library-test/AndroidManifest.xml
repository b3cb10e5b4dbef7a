<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.library.test">
  <uses-permission android:name="android.permission.CAMERA" />
  <instrumentation android:name="androidx.test.runner.AndroidJUnitRunner" android:targetPackage="test.library.test" android:targetProcesses="*" />
  <application android:debuggable="true">
    <activity android:name=".Screen" />
  </application>
</manifest>
