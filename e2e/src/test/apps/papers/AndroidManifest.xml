<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.papers">
  <instrumentation android:name="androidx.test.runner.AndroidJUnitRunner" android:targetPackage="test.papers" />
  <application />
</manifest>
