<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="match_parent"
    android:orientation="vertical" android:padding="16dp">
  <com.google.android.material.textfield.TextInputLayout android:hint="Note"
      android:layout_width="match_parent" android:layout_height="wrap_content">
    <com.google.android.material.textfield.TextInputEditText android:id="@+id/draft"
        android:layout_width="match_parent" android:layout_height="wrap_content" />
  </com.google.android.material.textfield.TextInputLayout>
  <Button android:id="@+id/save" android:text="Save"
      android:layout_width="wrap_content" android:layout_height="wrap_content" />
</LinearLayout>
