<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
  <corners android:radius="28dp" />
  <solid android:color="?android:attr/colorControlHighlight" />
</shape>
