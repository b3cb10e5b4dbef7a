package dev.morula.server.windows.inputmethod;

import com.android.internal.inputmethod.IInputMethodClient;
import com.android.internal.inputmethod.IInputMethodSession;
import com.android.internal.inputmethod.IRemoteInputConnection;
import dev.morula.server.core.Caller;

/**
 * An app's {@code InputMethodManager} for one display.
 *
 * @param fallback takes the keyboard's keys while no editor has the focus
 * @param session its way to the keyboard
 */
record Client(
    IInputMethodClient app,
    IRemoteInputConnection fallback,
    Caller owner,
    int displayId,
    IInputMethodSession session) {}
