// The ways between Java and native code.
#include <pthread.h>

#include "internal.h"

struct device device;
__thread bool without_java;

static jclass bridge;
static jmethodID dispatch;

int fail(int error) {
  errno = error;
  return -1;
}

void fatal(const char* format, ...) {
  char text[1024];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(text, sizeof text, format, arguments);
  va_end(arguments);
  write_log(LOG_MAIN, PRIORITY_FATAL, "libc", text);
  bionic_android_set_abort_message(text);
  abort();
}

// The caller must not notice: a thread stays as detached as it was, and an exception pending.
long call_java(long a, long b, long c, long d, long e, long f, const char* name) {
  if (without_java) return 0;
  int error = errno;
  JavaVM* vm = device.vm;
  JNIEnv* env;
  bool detached = (*vm)->GetEnv(vm, (void**)&env, JNI_VERSION_1_6) != JNI_OK;
  if (detached && (*vm)->AttachCurrentThreadAsDaemon(vm, (void**)&env, NULL) != JNI_OK) {
    fatal("%s cannot reach the runtime from this thread", name);
  }
  jthrowable pending = (*env)->ExceptionOccurred(env);
  (*env)->ExceptionClear(env);
  long result = (*env)->CallStaticLongMethod(env, bridge, dispatch, name, a, b, c, d, e, f);
  if ((*env)->ExceptionCheck(env)) {
    (*env)->ExceptionDescribe(env);
    fatal("%s has failed: see System.err", name);
  }
  if (pending != NULL) {
    (*env)->Throw(env, pending);
    (*env)->DeleteLocalRef(env, pending);
  }
  if (detached) (*vm)->DetachCurrentThread(vm);
  errno = error;
  return result;
}

// What stands for a function that the device lacks.
void morula_missing(const char* name) {
  JAVA(countMissing, name);
  fatal("Morula does not support the native function %s", name);
}

// Stands between the JVM and a @CriticalNative function, which takes no JNIEnv and no class. The
// result travels in both registers that a function may return it in.
#define INTEGERS(t) t a, t b, t c, t d, t e, t f, t g, t h, t i, t j, t k, t l, t m, t n, t o, t p
#define REALS(t) t q, t r, t s, t u, t v, t w, t x, t y
struct result {
  long integer;
  double real;
};
struct result morula_critical(struct result (*target)(INTEGERS(long), REALS(double)), jclass type,
                              INTEGERS(long), REALS(double)) {
  return target(INTEGERS(), REALS());
}

static void forget_java(void) { without_java = true; }

void NATIVE(start)(JNIEnv* env, jclass type, jint uid, jlong data, jlong image, jlong log_socket,
                   jlong tombstone, jlong process_name, jlong clock, jlong properties) {
  device = (struct device){NULL,
                           uid,
                           (char*)data,
                           (char*)image,
                           (char*)log_socket,
                           (char*)tombstone,
                           (char*)process_name,
                           (int64_t*)clock,
                           (char*)properties};
  (*env)->GetJavaVM(env, &device.vm);
  bridge = (*env)->NewGlobalRef(env, type);
  dispatch = (*env)->GetStaticMethodID(env, type, "dispatch", "(JJJJJJJ)J");
  pthread_atfork(NULL, NULL, forget_java);
  init_system();
  init_jni(env);
  init_signals();
}

jlong NATIVE(call)(JNIEnv* env, jclass type, jlong function, jlong a, jlong b, jlong c, jlong d) {
  return ((long (*)(long, long, long, long))function)(a, b, c, d);
}

jobject NATIVE(objectAt)(JNIEnv* env, jclass type, jlong reference) {
  return (*env)->NewLocalRef(env, (jobject)reference);
}

void NATIVE(swapRedAndBlue)(JNIEnv* env, jclass type, jlong address, jlong count) {
  for (uint32_t *pixel = (uint32_t*)address, *end = pixel + count; pixel < end; pixel++) {
    *pixel = (*pixel & 0xff00ff00) | (*pixel >> 16 & 0xff) | (*pixel & 0xff) << 16;
  }
}

jint bionic_JNI_GetCreatedJavaVMs(JavaVM** vms, jsize room, jsize* count) {
  if (room > 0) *vms = device.vm;
  *count = 1;
  return JNI_OK;
}
