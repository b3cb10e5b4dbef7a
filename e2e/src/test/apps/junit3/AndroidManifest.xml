<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.junit3">
  <instrumentation android:name="android.test.InstrumentationTestRunner" android:targetPackage="test.junit3" />
  <application>
    <uses-library android:name="android.test.runner" />
    <activity android:name=".Screen" />
  </application>
</manifest>
