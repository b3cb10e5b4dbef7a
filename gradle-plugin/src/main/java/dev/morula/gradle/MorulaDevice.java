package dev.morula.gradle;

import com.android.build.api.dsl.Device;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;

/** A managed device that is Morula. The block {@code morula} sets up the one of that name. */
public interface MorulaDevice extends Device {
  /** Among how many devices the tests are shared. */
  Property<Integer> getShards();

  /** How often a failed test is run again. */
  Property<Integer> getRetries();

  /** Further options of {@code morula test}, with paths relative to the module. */
  ListProperty<String> getOptions();
}
