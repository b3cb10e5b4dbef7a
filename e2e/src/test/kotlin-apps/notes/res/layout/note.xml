<?xml version="1.0" encoding="utf-8"?>
<com.google.android.material.card.MaterialCardView
    xmlns:android="http://schemas.android.com/apk/res/android" style="?attr/materialCardViewElevatedStyle"
    android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_margin="4dp">
  <TextView android:id="@+id/text" android:padding="16dp" android:textAppearance="?attr/textAppearanceBodyLarge"
      android:layout_width="match_parent" android:layout_height="wrap_content" />
</com.google.android.material.card.MaterialCardView>
