package dev.morula.server.windows.inputmethod;

import android.view.inputmethod.EditorInfo;
import android.window.ImeOnBackInvokedDispatcher;
import com.android.internal.inputmethod.IRemoteInputConnection;
import org.jspecify.annotations.Nullable;

/**
 * The view that has the focus.
 *
 * @param connection null if it takes no text
 * @param session changes when the app replaces the text, and makes earlier commands void
 */
record Editor(
    EditorInfo info,
    @Nullable IRemoteInputConnection connection,
    ImeOnBackInvokedDispatcher back,
    int session) {}
