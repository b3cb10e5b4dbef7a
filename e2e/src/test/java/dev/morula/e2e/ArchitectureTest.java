package dev.morula.e2e;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules that keep the modules apart. */
class ArchitectureTest {
  /** Each may use only those before it. The order is that of the table in the docs. */
  private static final List<String> MODULES = modulesInTheDocs();

  private static final String SERVER = "dev.morula.server.";
  private static final Pattern CLASS_NAME =
      Pattern.compile("\"(dev[./]morula[./](\\w+)(?:[./][a-z]+)*[./][A-Z]\\w*)");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(
              location -> !location.contains("/test-classes/") && !location.contains("-tests.jar"))
          .importPackages("dev.morula");

  private static List<String> modulesInTheDocs() {
    try {
      return Pattern.compile("(?m)^\\| `([a-z]+)` \\|")
          .matcher(
              Files.readString(Path.of("../docs/architecture.md"))
                  .split("## Modules", -1)[1]
                  .split("\n## ", -1)[0])
          .results()
          .map(row -> row.group(1))
          .filter(module -> !Files.exists(Path.of("..", module, "src/main/c")))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String packagesOf(String module) {
    return "dev.morula." + module + "..";
  }

  @Test
  void dependenciesPointUpward() {
    assertThat(MODULES).contains("protocol", "runtime", "image", "server", "cli");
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

  /** A main class that runs in another JVM is named by a string, which no compiler checks. */
  @Test
  void aClassThatIsNamedByAStringExistsAndIsNotInALaterModule() throws IOException {
    Set<String> named = new TreeSet<>();
    for (String module : MODULES) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          for (MatchResult name : CLASS_NAME.matcher(Files.readString(file)).results().toList()) {
            if (MODULES.contains(name.group(2))) {
              named.add(name.group(1).replace('/', '.'));
              assertThat(MODULES.indexOf(name.group(2)))
                  .as("%s in %s", name.group(1), file)
                  .isLessThanOrEqualTo(MODULES.indexOf(module));
            }
          }
        }
      }
    }
    assertThat(named).isNotEmpty().allMatch(PRODUCT::contain);
  }

  @ParameterizedTest
  @ValueSource(strings = {"protocol", "runtime", "server", "adbd"})
  void packagesFormNoCycle(String module) {
    slices()
        .assignedFrom(
            new SliceAssignment() {
              @Override
              public SliceIdentifier getIdentifierOf(JavaClass type) {
                return (type.getPackageName() + ".").startsWith("dev.morula." + module + ".")
                    ? SliceIdentifier.of(type.getPackageName())
                    : SliceIdentifier.ignore();
              }

              @Override
              public String getDescription() {
                return "the packages of " + module;
              }
            })
        .should()
        .beFreeOfCycles()
        .check(PRODUCT);
  }

  @Test
  void onlyAServicesOwnStartReadsLocalServices() {
    JavaClass service = PRODUCT.get(SERVER + "core.SystemService");
    List<JavaAccess<?>> reads =
        PRODUCT.stream()
            .flatMap(type -> type.getAccessesFromSelf().stream())
            .filter(access -> access.getName().equals("getLocalService"))
            .toList();

    assertThat(reads)
        .isNotEmpty()
        .allMatch(
            read ->
                !read.isDeclaredInLambda()
                    && read.getOriginOwner().getRawSuperclass().orElseThrow().equals(service)
                    && Set.of("<init>", "onStart", "onBootPhase")
                        .contains(read.getOrigin().getName()));
    assertThat(PRODUCT.get(SERVER + "core.LocalServices").getMethodCallsToSelf())
        .allMatch(
            call ->
                Set.of("SystemService", "LocalServices")
                    .contains(call.getOriginOwner().getSimpleName()));
  }

  @Test
  void noClassInheritsFromOneOfOursThatServesBinderCalls() {
    assertThat(
            PRODUCT.stream()
                .filter(
                    type ->
                        type.getRawSuperclass()
                            .filter(it -> it.getName().endsWith("$Default"))
                            .isPresent()))
        .isNotEmpty()
        .allMatch(
            type ->
                type.getSubclasses().isEmpty()
                    && !type.getModifiers().contains(JavaModifier.ABSTRACT));
  }

  @Test
  void ourOwnBinderCallsShareOneMechanism() {
    assertThat(
            PRODUCT.stream()
                .filter(
                    type ->
                        type.getMethods().stream()
                            .anyMatch(it -> it.getName().equals("onTransact")))
                .map(JavaClass::getSimpleName))
        .containsExactlyInAnyOrder("Endpoint", "OnDemandBinder");
  }

  @Test
  void onlyTheActivityTaskManagerTouchesTheTreeOfTasks() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            Stream.of("task", "start", "lifecycle", "atm")
                .map(name -> SERVER + "windows." + name)
                .toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(SERVER + "windows.task", SERVER + "windows.start")
        .check(PRODUCT);
  }

  /** Error Prone then holds that each such field is touched only under its lock. */
  @Test
  void whatChangesUnderALockSaysSo() {
    assertThat(
            PRODUCT.stream()
                .filter(
                    type ->
                        type.getPackageName().startsWith(SERVER)
                            && type.getMethods().stream()
                                .anyMatch(
                                    it -> it.getModifiers().contains(JavaModifier.SYNCHRONIZED)))
                .flatMap(type -> type.getFields().stream())
                .filter(
                    field ->
                        Collections.disjoint(
                            field.getModifiers(),
                            Set.of(JavaModifier.FINAL, JavaModifier.VOLATILE))))
        .isNotEmpty()
        .allMatch(field -> field.isAnnotatedWith("com.android.internal.annotations.GuardedBy"));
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
