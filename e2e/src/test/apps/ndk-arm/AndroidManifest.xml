<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.ndk.arm">
  <application android:hasCode="false">
  </application>
</manifest>
