<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:fillColor="#FFF" android:pathData="M12,21L0.5,7.5a17.5,17.5 0,0 1,23 0z" />
</vector>
