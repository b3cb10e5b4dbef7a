package dev.morula.runtime.art;

import com.android.internal.os.ClassLoaderFactory;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(ClassLoaderFactory.class)
@Ignores(
    reason = "It prepares the loading of an app's native libraries, which cannot be loaded",
    methods = "createClassloaderNamespace")
final class ClassLoaderFactoryNatives {
  private ClassLoaderFactoryNatives() {}
}
