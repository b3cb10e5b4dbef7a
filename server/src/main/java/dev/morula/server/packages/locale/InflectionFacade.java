package dev.morula.server.packages.locale;

import android.app.IGrammaticalInflectionManager;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.PackageRegistry;

/** The {@code grammatical_inflection} service. */
@Facade
@Ignores(
    reason = "The user has chosen no gender",
    methods = {"getSystemGrammaticalGender", "peekSystemGrammaticalGenderByUserId"})
final class InflectionFacade extends IGrammaticalInflectionManager.Default {

  private final AppLocales choices;
  private final PackageRegistry registry;

  InflectionFacade(AppLocales choices, PackageRegistry registry) {
    this.choices = choices;
    this.registry = registry;
  }

  @Override
  public void setRequestedApplicationGrammaticalGender(String packageName, int userId, int gender) {
    registry.snapshot().enforceOwner(Caller.current().uid(), packageName);
    choices.set(packageName, AppLocales.Choice.GENDER, gender);
  }
}
