<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.android.browser"
    android:versionCode="1"
    android:versionName="1">

  <application android:hasCode="false" />
</manifest>
