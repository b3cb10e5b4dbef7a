package test.hurdles;

import android.content.SharedPreferences;
import android.text.InputType;
import android.widget.EditText;

/** Lets in only who knows the password, and remembers that. */
public class Login extends Column {
  @Override
  void fill() {
    SharedPreferences account = getSharedPreferences("account", MODE_PRIVATE);
    if (account.contains("token")) {
      enter();
      return;
    }
    EditText password =
        field("Password", InputType.TYPE_CLASS_TEXT | InputType.TYPE_TEXT_VARIATION_PASSWORD);
    button(
        "Sign in",
        () -> {
          if (password.getText().toString().equals("open sesame")) {
            account.edit().putString("token", "1").commit();
            enter();
          }
        });
  }

  private void enter() {
    open(Menu.class);
    finish();
  }
}
