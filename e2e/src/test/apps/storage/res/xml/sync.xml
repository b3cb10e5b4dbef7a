<?xml version="1.0" encoding="utf-8"?>
<sync-adapter xmlns:android="http://schemas.android.com/apk/res/android"
    android:accountType="test.cloud"
    android:contentAuthority="com.android.calendar" />
