package dev.morula.contacts;

import android.database.DatabaseUtils;
import android.net.Uri;
import android.provider.ContactsContract.CommonDataKinds.Email;
import android.provider.ContactsContract.CommonDataKinds.Phone;
import android.provider.ContactsContract.CommonDataKinds.StructuredPostal;
import android.provider.ContactsContract.Contacts;
import android.provider.ContactsContract.Data;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rows that a URI names: those of a view that meet a condition, and the table behind them. */
record Rows(String table, String view, String condition, String type) {
  static Rows of(Uri uri) {
    String path = String.join("/", uri.getPathSegments());
    String last = Objects.toString(uri.getLastPathSegment(), "");
    String like = " LIKE " + DatabaseUtils.sqlEscapeString("%" + last + "%");
    if (path.matches("(raw_)?contacts(/filter/?)?")) {
      return contacts("1", Contacts.CONTENT_TYPE);
    } else if (path.matches("(raw_)?contacts(/lookup(/[^/]+)?)?/\\d+")) {
      return contacts("_id = " + last, Contacts.CONTENT_ITEM_TYPE);
    } else if (path.startsWith("contacts/filter/")) {
      return contacts("display_name" + like, Contacts.CONTENT_TYPE);
    } else if (path.matches("(raw_)?contacts/\\d+/data")) {
      return data("raw_contact_id = " + uri.getPathSegments().get(1), Data.CONTENT_TYPE);
    } else if (path.equals("data/postals")) {
      return data(
          "mimetype = '" + StructuredPostal.CONTENT_ITEM_TYPE + "'", StructuredPostal.CONTENT_TYPE);
    } else if (path.equals("data")) {
      return data("1", Data.CONTENT_TYPE);
    } else if (path.matches("data(/phones|/emails)?/\\d+")) {
      return data("_id = " + last, Data.CONTENT_TYPE);
    } else if (path.matches("data/(phones|emails)(/filter/.+)?")) {
      boolean phones = path.startsWith("data/phones");
      String filter =
          path.contains("/filter/") ? " AND (display_name" + like + " OR data1" + like + ")" : "";
      return data(
          "mimetype = '"
              + (phones ? Phone.CONTENT_ITEM_TYPE : Email.CONTENT_ITEM_TYPE)
              + "'"
              + filter,
          phones ? Phone.CONTENT_TYPE : Email.CONTENT_TYPE);
    }
    throw new UnsupportedOperationException("Morula does not support " + uri);
  }

  private static Rows contacts(String condition, String type) {
    return new Rows("raw_contacts", "contact_view", condition, type);
  }

  private static Rows data(String condition, String type) {
    return new Rows("data", "data_view", condition, type);
  }

  /** The condition on the view, narrowed by a caller's. */
  String where(@Nullable String selection) {
    return DatabaseUtils.concatenateWhere(condition, selection);
  }

  /** The same rows in the table. */
  String whereInTable(@Nullable String selection) {
    return "_id IN (SELECT _id FROM " + view + " WHERE " + where(selection) + ")";
  }
}
