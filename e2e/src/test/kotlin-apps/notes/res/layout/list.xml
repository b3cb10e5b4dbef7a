<?xml version="1.0" encoding="utf-8"?>
<androidx.coordinatorlayout.widget.CoordinatorLayout
    xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:layout_width="match_parent" android:layout_height="match_parent">
  <LinearLayout android:layout_width="match_parent" android:layout_height="match_parent"
      android:orientation="vertical" android:padding="16dp">
    <Button android:id="@+id/sync" android:text="Sync"
        android:layout_width="match_parent" android:layout_height="wrap_content" />
    <Button android:id="@+id/remind" android:text="Remind me" style="?attr/materialButtonOutlinedStyle"
        android:layout_width="match_parent" android:layout_height="wrap_content" />
    <androidx.recyclerview.widget.RecyclerView android:id="@+id/notes"
        app:layoutManager="LinearLayoutManager"
        android:layout_width="match_parent" android:layout_height="match_parent" />
  </LinearLayout>
  <com.google.android.material.floatingactionbutton.FloatingActionButton android:id="@+id/add"
      android:contentDescription="Add" android:src="@android:drawable/ic_input_add"
      android:layout_width="wrap_content" android:layout_height="wrap_content"
      android:layout_gravity="bottom|end" android:layout_margin="16dp" />
</androidx.coordinatorlayout.widget.CoordinatorLayout>
