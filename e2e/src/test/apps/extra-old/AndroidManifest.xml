<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="test.extra"
    android:versionCode="1">

  <application android:hasCode="false" />
</manifest>
