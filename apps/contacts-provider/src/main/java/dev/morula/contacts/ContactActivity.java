package dev.morula.contacts;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.content.ContentUris;
import android.content.ContentValues;
import android.content.Intent;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.provider.ContactsContract.CommonDataKinds.Email;
import android.provider.ContactsContract.CommonDataKinds.Phone;
import android.provider.ContactsContract.CommonDataKinds.StructuredName;
import android.provider.ContactsContract.Contacts;
import android.provider.ContactsContract.Data;
import android.provider.ContactsContract.Intents.Insert;
import android.provider.ContactsContract.RawContacts;
import android.widget.TextView;
import com.android.providers.contacts.R;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows, adds or edits a contact's name, first number and first address. */
public final class ContactActivity extends Activity {
  private record Field(int view, String extra, String type) {}

  private static final List<Field> FIELDS =
      List.of(
          new Field(R.id.name, Insert.NAME, StructuredName.CONTENT_ITEM_TYPE),
          new Field(R.id.phone, Insert.PHONE, Phone.CONTENT_ITEM_TYPE),
          new Field(R.id.email, Insert.EMAIL, Email.CONTENT_ITEM_TYPE));

  private final Map<Field, Uri> stored = new HashMap<>();
  private long contact = -1;

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.contact);
    Uri uri = getIntent().getData();
    if (uri != null && !Intent.ACTION_INSERT.equals(getIntent().getAction())) {
      try (Cursor row =
          requireNonNull(
              getContentResolver().query(uri, new String[] {Contacts._ID}, null, null))) {
        if (!row.moveToFirst()) {
          finish();
          return;
        }
        contact = row.getLong(0);
      }
    }
    FIELDS.forEach(this::load);
    requireViewById(R.id.save).setOnClickListener(view -> save());
  }

  private void load(Field field) {
    TextView view = requireViewById(field.view());
    view.setText(getIntent().getCharSequenceExtra(field.extra()));
    try (Cursor row =
        requireNonNull(
            getContentResolver()
                .query(
                    Data.CONTENT_URI,
                    new String[] {Data._ID, Data.DATA1},
                    "raw_contact_id = " + contact + " AND mimetype = ?",
                    new String[] {field.type()},
                    Data._ID))) {
      if (view.length() == 0 && row.moveToFirst()) {
        stored.put(field, ContentUris.withAppendedId(Data.CONTENT_URI, row.getLong(0)));
        view.setText(row.getString(1));
      }
    }
  }

  private void save() {
    if (contact < 0) {
      contact =
          ContentUris.parseId(
              requireNonNull(
                  getContentResolver().insert(RawContacts.CONTENT_URI, new ContentValues())));
    }
    for (Field field : FIELDS) {
      String text = this.<TextView>requireViewById(field.view()).getText().toString();
      var values = new ContentValues();
      values.put(Data.RAW_CONTACT_ID, contact);
      values.put(Data.MIMETYPE, field.type());
      values.put(Data.DATA1, text.isEmpty() ? null : text);
      Uri row = stored.get(field);
      if (row != null) {
        getContentResolver().update(row, values, null, null);
      } else if (!text.isEmpty()) {
        getContentResolver().insert(Data.CONTENT_URI, values);
      }
    }
    setResult(
        RESULT_OK,
        new Intent()
            .setData(Contacts.getLookupUri(contact, String.valueOf(contact)))
            .addFlags(Intent.FLAG_GRANT_READ_URI_PERMISSION));
    finish();
  }
}
