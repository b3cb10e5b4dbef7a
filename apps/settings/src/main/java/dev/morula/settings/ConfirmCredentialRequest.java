package dev.morula.settings;

import android.app.KeyguardManager;
import android.content.DialogInterface;
import android.os.Bundle;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.text.InputType;
import android.widget.EditText;
import com.android.internal.app.AlertActivity;
import com.android.internal.widget.ILockSettings;
import com.android.internal.widget.LockscreenCredential;
import com.android.internal.widget.VerifyCredentialResponse;
import com.android.settings.R;
import org.jspecify.annotations.Nullable;

/** The dialog in which an app has the user prove who they are, by the device's PIN. */
public final class ConfirmCredentialRequest extends AlertActivity {
  @Override
  protected void onCreate(@Nullable Bundle saved) {
    super.onCreate(saved);
    if (!getSystemService(KeyguardManager.class).isDeviceSecure()) {
      setResult(RESULT_OK);
      finish();
      return;
    }
    var pin = new EditText(this);
    pin.setId(R.id.lockPassword);
    pin.setHint(R.string.enter_pin);
    pin.setInputType(InputType.TYPE_CLASS_NUMBER | InputType.TYPE_NUMBER_VARIATION_PASSWORD);
    pin.setOnEditorActionListener((view, action, key) -> check(pin));
    mAlertParams.mTitle = getIntent().getCharSequenceExtra(KeyguardManager.EXTRA_TITLE);
    mAlertParams.mMessage = getIntent().getCharSequenceExtra(KeyguardManager.EXTRA_DESCRIPTION);
    mAlertParams.mView = pin;
    mAlertParams.mNegativeButtonText = getText(android.R.string.cancel);
    mAlertParams.mPositiveButtonText = getText(android.R.string.ok);
    setupAlert();
    // The dialog's own listener would close it after a wrong PIN too.
    mAlert.getButton(DialogInterface.BUTTON_POSITIVE).setOnClickListener(view -> check(pin));
    pin.requestFocus();
  }

  private boolean check(EditText pin) {
    if (pin.length() == 0) {
      return true;
    }
    VerifyCredentialResponse answer;
    try {
      answer =
          ILockSettings.Stub.asInterface(ServiceManager.getService("lock_settings"))
              .checkCredential(LockscreenCredential.createPin(pin.getText()), getUserId(), null);
    } catch (RemoteException e) {
      throw e.rethrowFromSystemServer();
    }
    pin.setText("");
    if (answer.isMatched()) {
      setResult(RESULT_OK);
      finish();
    } else {
      pin.setHint(answer.getTimeout() > 0 ? R.string.too_many_attempts : R.string.wrong_pin);
    }
    return true;
  }
}
