<?xml version="1.0" encoding="utf-8"?>
<adaptive-icon xmlns:android="http://schemas.android.com/apk/res/android">
  <background android:drawable="@android:color/system_primary_light" />
  <foreground>
    <inset android:drawable="@drawable/tune" android:inset="31%" />
  </foreground>
</adaptive-icon>
