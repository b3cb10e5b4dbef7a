package dev.morula.contacts;

import android.content.Context;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteOpenHelper;
import android.provider.ContactsContract.CommonDataKinds.Phone;
import android.provider.ContactsContract.CommonDataKinds.StructuredName;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Two tables, and the views of them that {@code ContactsContract} describes. */
final class ContactsDatabase extends SQLiteOpenHelper {
  private static final int DATA_COLUMNS = 15;

  ContactsDatabase(Context context) {
    super(context, "contacts.db", null, 1);
  }

  @Override
  public void onConfigure(SQLiteDatabase database) {
    database.setForeignKeyConstraintsEnabled(true);
  }

  @Override
  public void onCreate(SQLiteDatabase database) {
    String values =
        IntStream.rangeClosed(1, DATA_COLUMNS)
            .mapToObj(i -> "data" + i + " TEXT")
            .collect(Collectors.joining(", "));
    database.execSQL(
        """
        CREATE TABLE raw_contacts (_id INTEGER PRIMARY KEY AUTOINCREMENT, account_name TEXT,
          account_type TEXT, sourceid TEXT, starred INTEGER NOT NULL DEFAULT 0)""");
    database.execSQL(
        """
        CREATE TABLE data (_id INTEGER PRIMARY KEY AUTOINCREMENT, mimetype TEXT NOT NULL,
          raw_contact_id INTEGER NOT NULL REFERENCES raw_contacts ON DELETE CASCADE,
          is_primary INTEGER NOT NULL DEFAULT 0, is_super_primary INTEGER NOT NULL DEFAULT 0, %s)"""
            .formatted(values));
    database.execSQL(
        """
        CREATE VIEW named AS SELECT *,
          (SELECT coalesce(data1, trim(coalesce(data2, '') || ' ' || coalesce(data3, ''))) FROM data
            WHERE raw_contact_id = raw_contacts._id ORDER BY mimetype = '%s' DESC) AS display_name,
          EXISTS (SELECT 1 FROM data WHERE raw_contact_id = raw_contacts._id AND mimetype = '%s')
            AS has_phone_number
          FROM raw_contacts"""
            .formatted(StructuredName.CONTENT_ITEM_TYPE, Phone.CONTENT_ITEM_TYPE));
    String ofContact =
        """
        account_name, account_type, starred, display_name, has_phone_number,
          named._id AS contact_id, CAST(named._id AS TEXT) AS lookup, display_name AS sort_key,
          display_name AS display_name_alt, 1 AS in_visible_group, 0 AS deleted, NULL AS photo_id,
          NULL AS photo_uri, NULL AS photo_thumb_uri, 0 AS times_contacted, 0 AS last_time_contacted,
          0 AS send_to_voicemail, NULL AS custom_ringtone, NULL AS contact_status, NULL AS contact_presence""";
    database.execSQL(
        "CREATE VIEW contact_view AS SELECT _id, sourceid, " + ofContact + " FROM named");
    database.execSQL(
        "CREATE VIEW data_view AS SELECT data.*, data1 AS number, "
            + ofContact
            + " FROM data JOIN named ON raw_contact_id = named._id");
  }

  @Override
  public void onUpgrade(SQLiteDatabase database, int from, int to) {
    throw new IllegalStateException("There is only one version");
  }
}
