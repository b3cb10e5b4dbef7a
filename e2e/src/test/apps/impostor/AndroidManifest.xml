<?xml version="1.0" encoding="utf-8"?>
<!-- Has the name of Appium's settings app, and another signer. -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="io.appium.settings"
    android:versionCode="9999">

  <application android:hasCode="false" />
</manifest>
