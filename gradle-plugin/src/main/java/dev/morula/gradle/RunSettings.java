package dev.morula.gradle;

import com.android.build.api.instrumentation.manageddevice.DeviceTestRunConfigureAction;
import com.android.build.api.instrumentation.manageddevice.DeviceTestRunInput;
import java.util.Locale;
import javax.inject.Inject;
import org.gradle.api.Project;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;
import org.gradle.jvm.toolchain.JavaLanguageVersion;
import org.gradle.jvm.toolchain.JavaLauncher;
import org.gradle.jvm.toolchain.JavaToolchainService;

/** Takes what a run needs from the project, so that the task does not hold on to it. */
@SuppressWarnings("JavaxInjectOnAbstractMethod") // Gradle injects so.
public abstract class RunSettings
    implements DeviceTestRunConfigureAction<MorulaDevice, RunSettings.Values> {
  private static final int JAVA_VERSION = 25;

  /** The Android Gradle plugin's own setting for its managed devices. */
  private static final String SHARDS = "android.experimental.androidTest.numManagedDeviceShards";

  /** The task's inputs. */
  public interface Values extends DeviceTestRunInput {
    @Internal
    RegularFileProperty getJava();

    @Classpath
    ConfigurableFileCollection getRuntime();

    @Input
    ListProperty<String> getOptions();

    @Internal
    DirectoryProperty getModule();
  }

  @Inject
  protected abstract Project getProject();

  @Inject
  protected abstract JavaToolchainService getToolchains();

  @Override
  public Values configureTaskInput(MorulaDevice device) {
    Project project = getProject();
    Values values = project.getObjects().newInstance(Values.class);
    values
        .getJava()
        .set(
            getToolchains()
                .launcherFor(
                    it -> it.getLanguageVersion().set(JavaLanguageVersion.of(JAVA_VERSION)))
                .map(JavaLauncher::getExecutablePath));
    values.getRuntime().from(project.getConfigurations().getByName(MorulaPlugin.RUNTIME));
    values.getModule().set(project.getLayout().getProjectDirectory());
    ListProperty<String> options = values.getOptions();
    Provider<String> shards = project.getProviders().gradleProperty(SHARDS);
    if (device.getShards().isPresent() || shards.isPresent()) {
      options.add("--shards=" + device.getShards().map(String::valueOf).orElse(shards).get());
    }
    if (device.getRetries().isPresent()) {
      options.add("--retries=" + device.getRetries().get());
    }
    if (MorulaPlugin.android(project)
        .getTestOptions()
        .getExecution()
        .toUpperCase(Locale.ROOT)
        .endsWith("ORCHESTRATOR")) {
      options.add("--orchestrator");
    }
    options.addAll(device.getOptions());
    return values;
  }
}
