<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
  <corners android:radius="24dp" />
  <solid android:color="@color/surface_bright" />
</shape>
