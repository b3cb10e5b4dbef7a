<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:fillColor="#FFF" android:pathData="M12,2q1.5,0 1.5,2v5L22,14v2l-8.5,-2.5V19l2.5,2v1.5L12,21.5 8,22.5V21l2.5,-2v-5.5L2,16v-2l8.5,-5V4q0,-2 1.5,-2z" />
</vector>
