<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="48dp" android:height="48dp" android:viewportWidth="40" android:viewportHeight="40">
  <path android:fillColor="@android:color/system_primary_light" android:pathData="M0,20a20,20 0,1 1,40 0a20,20 0,1 1,-40 0" />
  <path android:strokeColor="#FFF" android:strokeWidth="2" android:strokeLineCap="round" android:strokeLineJoin="round"
      android:pathData="M10,20a10,10 0,1 1,20 0a10,10 0,1 1,-20 0M20,14v6l4,3" />
</vector>
