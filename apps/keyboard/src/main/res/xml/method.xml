<?xml version="1.0" encoding="utf-8"?>
<input-method xmlns:android="http://schemas.android.com/apk/res/android" android:isDefault="true">
  <subtype android:label="@string/english" android:imeSubtypeLocale="en_US" android:languageTag="en-US"
      android:imeSubtypeMode="keyboard" android:isAsciiCapable="true" />
</input-method>
