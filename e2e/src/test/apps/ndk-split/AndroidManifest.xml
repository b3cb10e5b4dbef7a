<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.ndk" split="config.x86_64">
  <application android:hasCode="false" android:extractNativeLibs="false" />
</manifest>
