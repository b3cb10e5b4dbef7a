<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android" android:tint="?android:attr/colorControlNormal"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:strokeColor="#FFF" android:strokeWidth="2" android:strokeLineCap="round" android:strokeLineJoin="round"
      android:pathData="M10,18v-13l9,-2v13M10,18a2.5,2.5 0,1 0,-5 0a2.5,2.5 0,1 0,5 0M19,16a2.5,2.5 0,1 0,-5 0a2.5,2.5 0,1 0,5 0" />
</vector>
