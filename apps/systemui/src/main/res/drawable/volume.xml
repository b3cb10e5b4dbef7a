<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:strokeColor="#FFF" android:strokeWidth="2" android:strokeLineCap="round" android:strokeLineJoin="round"
      android:pathData="M16,9a4.2,4.2 0,0 1,0 6M18.5,5.5a9,9 0,0 1,0 13" />
  <path android:fillColor="#FFF" android:pathData="M3,9h4l5,-5v16l-5,-5H3z" />
</vector>
