<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
  <gradient
      android:angle="270"
      android:centerColor="#FF2E3A6B"
      android:endColor="#FF5B3F72"
      android:startColor="#FF15233F" />
</shape>
