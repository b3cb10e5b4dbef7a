<?xml version="1.0" encoding="utf-8"?>
<shortcuts xmlns:android="http://schemas.android.com/apk/res/android">
  <shortcut android:shortcutId="search" android:shortcutShortLabel="@android:string/search_go">
    <intent android:action="test.SEARCH" android:targetPackage="test.platform" android:targetClass="android.app.Activity" />
  </shortcut>
</shortcuts>
