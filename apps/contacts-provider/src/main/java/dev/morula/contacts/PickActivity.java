package dev.morula.contacts;

import static java.util.Objects.requireNonNullElse;

import android.app.ListActivity;
import android.content.ContentUris;
import android.content.Intent;
import android.net.Uri;
import android.os.Bundle;
import android.provider.ContactsContract.CommonDataKinds.Email;
import android.provider.ContactsContract.CommonDataKinds.Phone;
import android.provider.ContactsContract.CommonDataKinds.StructuredPostal;
import android.provider.ContactsContract.Contacts;
import android.provider.ContactsContract.Data;
import android.view.View;
import android.widget.ListView;
import android.widget.SimpleCursorAdapter;
import com.android.providers.contacts.R;
import org.jspecify.annotations.Nullable;

/** The user hands an app one contact, number or address, which it may read with no permission. */
@SuppressWarnings("deprecation") // ListActivity is all that this screen needs.
public final class PickActivity extends ListActivity {
  private Uri rows = Contacts.CONTENT_URI;

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.pick);
    rows =
        switch (requireNonNullElse(getIntent().resolveType(this), "").replaceFirst(".*/", "")) {
          case "phone_v2" -> Phone.CONTENT_URI;
          case "email_v2" -> Email.CONTENT_URI;
          case "postal-address_v2" -> StructuredPostal.CONTENT_URI;
          default -> Contacts.CONTENT_URI;
        };
    String[] columns = {
      Data.DISPLAY_NAME, rows.equals(Contacts.CONTENT_URI) ? "NULL AS data1" : Data.DATA1, Data._ID
    };
    setListAdapter(
        new SimpleCursorAdapter(
            this,
            rows.equals(Contacts.CONTENT_URI)
                ? android.R.layout.simple_list_item_1
                : android.R.layout.simple_list_item_2,
            managedQuery(rows, columns, null, null, "display_name COLLATE NOCASE"),
            new String[] {Data.DISPLAY_NAME, Data.DATA1},
            new int[] {android.R.id.text1, android.R.id.text2}));
  }

  @Override
  protected void onListItemClick(ListView list, View row, int position, long id) {
    Uri picked =
        rows.equals(Contacts.CONTENT_URI)
            ? Contacts.getLookupUri(id, String.valueOf(id))
            : ContentUris.withAppendedId(Data.CONTENT_URI, id);
    if (Intent.ACTION_VIEW.equals(getIntent().getAction())) {
      startActivity(new Intent(this, ContactActivity.class).setData(picked));
      return;
    }
    setResult(
        RESULT_OK, new Intent().setData(picked).addFlags(Intent.FLAG_GRANT_READ_URI_PERMISSION));
    finish();
  }
}
