<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="test.extra"
    split="more"
    android:versionCode="2">

  <application android:hasCode="false" />
</manifest>
