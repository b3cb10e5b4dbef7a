package dev.morula.server.windows.inputmethod;

import android.content.Context;
import com.android.internal.textservice.ITextServicesManager;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;

/** Spell checking, which every editor asks about. */
public final class TextServicesManagerService extends SystemService {
  public TextServicesManagerService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    publishBinderService(Context.TEXT_SERVICES_MANAGER_SERVICE, new TextServicesFacade());
  }

  @Facade
  @Ignores(
      reason = "No spell checker is installed",
      methods = {
        "isSpellCheckerEnabled",
        "getCurrentSpellChecker",
        "getCurrentSpellCheckerSubtype",
        "getEnabledSpellCheckers",
        "getSpellCheckerService",
        "finishSpellCheckerService"
      })
  private static final class TextServicesFacade extends ITextServicesManager.Default {}
}
