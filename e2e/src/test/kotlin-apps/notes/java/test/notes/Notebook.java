package test.notes;

import android.content.Context;
import androidx.lifecycle.LiveData;
import androidx.room.Dao;
import androidx.room.Database;
import androidx.room.Entity;
import androidx.room.PrimaryKey;
import androidx.room.Query;
import androidx.room.Room;
import androidx.room.RoomDatabase;
import java.util.List;

/** It is Java so that javac can run Room's processor. */
@Database(entities = Notebook.Note.class, version = 1, exportSchema = false)
public abstract class Notebook extends RoomDatabase {
  private static Notebook opened;

  @Entity
  public static class Note {
    @PrimaryKey(autoGenerate = true)
    public long id;

    public String text;
  }

  @Dao
  public interface Notes {
    @Query("SELECT * FROM Note ORDER BY id")
    LiveData<List<Note>> all();

    @Query("INSERT INTO Note (text) VALUES (:text)")
    void add(String text);
  }

  public abstract Notes notes();

  public static synchronized Notes of(Context context) {
    if (opened == null) {
      opened = Room.databaseBuilder(context, Notebook.class, "notes").build();
    }
    return opened.notes();
  }
}
