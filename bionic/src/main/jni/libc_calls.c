// The natives of Java's Libc. Every process calls the C library at its start, and
// linking even one downcall handle would cost it a tenth of its time.
#include <dlfcn.h>
#include <errno.h>
#include <jni.h>
#include <stdint.h>

// A function reads those of the arguments that it has. Some, such as open, are variadic.
typedef long (*function)(long, ...);

JNIEXPORT jlong Java_dev_morula_runtime_sys_Libc_find(JNIEnv* env, jclass type, jstring name) {
  const char* text = (*env)->GetStringUTFChars(env, name, NULL);
  if (text == NULL) {
    return 0;
  }
  void* address = dlsym(RTLD_DEFAULT, text);
  (*env)->ReleaseStringUTFChars(env, name, text);
  return (intptr_t)address;
}

JNIEXPORT jlong Java_dev_morula_runtime_sys_Libc_call0(JNIEnv* env, jclass type, jlong address,
                                                       jboolean returns_int, jlong a, jlong b,
                                                       jlong c, jlong d, jlong e, jlong f) {
  long result = ((function)address)(a, b, c, d, e, f);
  result = returns_int ? (int)result : result;
  return result == -1 ? -errno : result;
}

JNIEXPORT jobject Java_dev_morula_runtime_sys_Libc_view(JNIEnv* env, jclass type, jlong address,
                                                        jint size) {
  return (*env)->NewDirectByteBuffer(env, (void*)address, size);
}

JNIEXPORT jlong Java_dev_morula_runtime_sys_Libc_addressOf(JNIEnv* env, jclass type,
                                                           jobject direct) {
  return (intptr_t)(*env)->GetDirectBufferAddress(env, direct);
}
