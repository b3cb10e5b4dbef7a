<?xml version="1.0" encoding="utf-8"?>
<ripple xmlns:android="http://schemas.android.com/apk/res/android" android:color="?android:attr/colorControlHighlight">
  <item>
    <shape>
      <corners android:radius="12dp" />
      <solid android:color="@color/answer" />
    </shape>
  </item>
</ripple>
