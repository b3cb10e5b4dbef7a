<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:strokeColor="#FFF" android:strokeWidth="2" android:strokeLineCap="round" android:strokeLineJoin="round"
      android:pathData="M12,8a4,4 0,1 0,0 8a4,4 0,1 0,0 -8zM12,2v2M12,20v2M2,12h2M20,12h2M5,5l1.3,1.3M19,19l-1.3,-1.3M5,19l1.3,-1.3M19,5l-1.3,1.3" />
</vector>
