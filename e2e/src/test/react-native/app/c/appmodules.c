// What React Native's build compiles with the NDK for an app with no modules of its own: it names
// the provider of the core modules. That is a std::function, here in libc++'s layout.
void *dlopen(const char*, int), *dlsym(void*, const char*);

static void* (*provide)(void* result, void* name, void* parameters);

static void* call(void* result, void* self, void* name, void* parameters) {
  return provide(result, name, parameters);
}

// It has no state, so it is its own copy.
static void* same(void* self) { return self; }

static void* methods[9] = {[2] = same, [5] = same, [6] = call};
static void* callable = methods;

__attribute__((constructor)) static void name_provider(void) {
  void* react = dlopen("libreactnative.so", 2);
  provide =
      dlsym(react,
            "_ZN8facebook5react32FBReactNativeSpec_ModuleProviderERKNSt6__ndk112basic_stringIcNS1_"
            "11char_traitsIcEENS1_9allocatorIcEEEERKNS0_15JavaTurboModule10InitParamsE");
  void** function =
      dlsym(react, "_ZN8facebook5react33DefaultTurboModuleManagerDelegate18javaModuleProviderE");
  function[4] = &callable;
}
