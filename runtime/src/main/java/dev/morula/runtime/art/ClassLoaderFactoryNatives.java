package dev.morula.runtime.art;

import com.android.internal.os.ClassLoaderFactory;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(ClassLoaderFactory.class)
@Ignores(
    reason = "A loader's namespace is made when its first native library is loaded",
    methods = "createClassloaderNamespace")
final class ClassLoaderFactoryNatives {
  private ClassLoaderFactoryNatives() {}
}
