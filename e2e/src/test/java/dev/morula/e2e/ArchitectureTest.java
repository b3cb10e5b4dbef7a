package dev.morula.e2e;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules that keep the modules apart. */
class ArchitectureTest {
  /** Each may use only those before it. */
  private static final List<String> MODULES =
      List.of(
          "protocol",
          "dex",
          "runtime",
          "image",
          "server",
          "init",
          "adbd",
          "viewer",
          "device",
          "cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(
              location -> !location.contains("/test-classes/") && !location.contains("-tests.jar"))
          .importPackages("dev.morula");

  private static String packagesOf(String module) {
    return "dev.morula." + module + "..";
  }

  @Test
  void dependenciesPointUpward() {
    for (int i = 1; i < MODULES.size(); i++) {
      String[] later =
          MODULES.stream().skip(i).map(ArchitectureTest::packagesOf).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(packagesOf(MODULES.get(i - 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(PRODUCT);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"server", "adbd"})
  void packagesFormNoCycle(String module) {
    slices().matching("dev.morula." + module + ".(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theSystemSideIsOurOwn() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.android.server..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheFrameworksProcessesKnowAndroid() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packagesOf("runtime"), packagesOf("server"), packagesOf("image"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("android..", "com.android.internal..")
        .check(PRODUCT);
  }

  @Test
  void protocolNeedsOnlyTheJdk() {
    noClasses()
        .that()
        .resideInAPackage(packagesOf("protocol"))
        .should()
        .dependOnClassesThat(
            not(resideInAnyPackage("java..", "org.jspecify..", packagesOf("protocol"))))
        .check(PRODUCT);
  }

  @Test
  void initsMainClassNeedsOnlyWhatIsPackedWithIt() {
    String main = "dev.morula.device.internal.main..";
    noClasses()
        .that()
        .resideInAPackage(main)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(packagesOf("device"), packagesOf("image"))
                .and(not(resideInAPackage(main))))
        .check(PRODUCT);
  }

  @Test
  void serverHasNoStaticVariables() {
    noFields()
        .that()
        .areDeclaredInClassesThat()
        .resideInAPackage(packagesOf("server"))
        .and()
        .areStatic()
        .should()
        .notBeFinal()
        .check(PRODUCT);
  }

  @Test
  void classesAreNamedForTheirJob() {
    // The stand-ins for classes of Android's own java.* keep the names of those.
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.morula.runtime.jdk")
        .should()
        .haveNameMatching(".*(Utils?|Helper|Impl)")
        .check(PRODUCT);
  }
}
