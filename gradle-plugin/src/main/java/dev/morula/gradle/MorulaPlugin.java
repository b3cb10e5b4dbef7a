package dev.morula.gradle;

import com.android.build.api.dsl.CommonExtension;
import com.android.build.api.variant.AndroidComponentsExtension;
import java.util.List;
import java.util.ResourceBundle;
import kotlin.Unit;
import org.gradle.api.GradleException;
import org.gradle.api.Plugin;
import org.gradle.api.Project;

/** Gives an Android module the managed device {@code morula}. */
public final class MorulaPlugin implements Plugin<Project> {
  /** The configuration that holds the {@code morula} command. */
  static final String RUNTIME = "morulaRuntime";

  private static final String NAME = "morula";
  private static final List<String> ANDROID =
      List.of(
          "com.android.application",
          "com.android.dynamic-feature",
          "com.android.library",
          "com.android.test");

  @Override
  public void apply(Project project) {
    String command =
        "dev.morula:morula-cli:"
            + ResourceBundle.getBundle("dev.morula.gradle.build").getString("version");
    project
        .getConfigurations()
        .create(
            RUNTIME,
            runtime -> {
              runtime.setCanBeConsumed(false);
              runtime.defaultDependencies(it -> it.add(project.getDependencies().create(command)));
            });
    ANDROID.forEach(id -> project.getPluginManager().withPlugin(id, plugin -> addDevice(project)));
    project.afterEvaluate(
        it -> {
          if (ANDROID.stream().noneMatch(it.getPluginManager()::hasPlugin)) {
            throw new GradleException(
                "The plugin dev.morula needs an Android module, and "
                    + it
                    + " has none of "
                    + ANDROID);
          }
        });
  }

  static CommonExtension<?, ?, ?, ?, ?, ?> android(Project project) {
    return (CommonExtension<?, ?, ?, ?, ?, ?>) project.getExtensions().getByName("android");
  }

  private static void addDevice(Project project) {
    AndroidComponentsExtension<?, ?, ?> components =
        project.getExtensions().getByType(AndroidComponentsExtension.class);
    components
        .getManagedDeviceRegistry()
        .registerDeviceType(
            MorulaDevice.class,
            type -> {
              type.setDslImplementationClass(MorulaDevice.class);
              type.setTestRunActions(RunSettings.class, TestRun.class);
              return Unit.INSTANCE;
            });
    project
        .getExtensions()
        .add(
            MorulaDevice.class,
            NAME,
            android(project)
                .getTestOptions()
                .getManagedDevices()
                .getAllDevices()
                .create(NAME, MorulaDevice.class));
  }
}
