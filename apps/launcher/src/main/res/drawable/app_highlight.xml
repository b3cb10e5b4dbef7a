<?xml version="1.0" encoding="utf-8"?>
<ripple xmlns:android="http://schemas.android.com/apk/res/android"
    android:color="?android:attr/colorControlHighlight">
  <item android:id="@android:id/mask">
    <shape>
      <corners android:radius="20dp" />
      <solid android:color="@android:color/white" />
    </shape>
  </item>
</ripple>
