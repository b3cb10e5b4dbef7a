<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="48dp" android:height="48dp" android:viewportWidth="40" android:viewportHeight="40">
  <path android:fillColor="@android:color/system_primary_light" android:pathData="M0,20a20,20 0,1 1,40 0a20,20 0,1 1,-40 0" />
  <path android:strokeColor="#FFF" android:strokeWidth="2" android:strokeLineCap="round" android:strokeLineJoin="round"
      android:pathData="M14,11h4l2,5 -3,2c1,2 3,4 5,5l2,-3 5,2v4c-1,6 -20,-4 -15,-15" />
</vector>
