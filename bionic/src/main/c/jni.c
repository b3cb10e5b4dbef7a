// JNI as ART has it. The JVM has one table of functions, so its own libraries come through here
// too, and keep the JVM's rules.
#include <jvmti.h>

#include "internal.h"

static jniNativeInterface jvm;
static jclass class_class, descriptor_class;
static jmethodID for_name;

// The loader of the library whose JNI_OnLoad this thread is running.
static __thread jobject loading;

static jclass FindClass(JNIEnv* env, const char* name) {
  bool by_loader = loading != NULL && module_at(CALLER) != NULL;
  if (name == NULL || (!by_loader && strchr(name, '.') == NULL)) return jvm.FindClass(env, name);
  size_t length = strlen(name);
  bool descriptor = name[0] == 'L' && name[length - 1] == ';';
  char* plain = descriptor ? strndupa(name + 1, length - 2) : strdupa(name);
  for (char* c = plain; *c != 0; c++) {
    if (*c == '.' || *c == '/') *c = by_loader ? '.' : '/';
  }
  if (!by_loader) return jvm.FindClass(env, plain);
  jstring text = jvm.NewStringUTF(env, plain);
  jclass found = jvm.CallStaticObjectMethod(env, class_class, for_name, text, JNI_TRUE, loading);
  jvm.DeleteLocalRef(env, text);
  return found;
}

static jfieldID GetFieldID(JNIEnv* env, jclass type, const char* name, const char* signature) {
  bool renamed = strcmp(name, "descriptor") == 0 && jvm.IsSameObject(env, type, descriptor_class);
  return jvm.GetFieldID(env, type, renamed ? "fd" : name, signature);
}

static jint register_native(JNIEnv* env, jclass type, JNINativeMethod method) {
  // That mark once asked for a fast call.
  if (method.signature[0] == '!') method.signature++;
  if (module_at(method.fnPtr) != NULL && strpbrk(method.signature, "L[") == NULL) {
    method.fnPtr = (void*)JAVA(entryOf, type, method.name, method.signature, method.fnPtr);
  }
  return jvm.RegisterNatives(env, type, &method, 1);
}

static jint RegisterNatives(JNIEnv* env, jclass type, const JNINativeMethod* methods, jint count) {
  for (int i = 0; i < count; i++) {
    if (register_native(env, type, methods[i]) != JNI_OK) return JNI_ERR;
  }
  return JNI_OK;
}

// ART writes a character beyond U+FFFF as UTF-8 does, in four bytes, and reads that too. The JVM
// has three bytes for each of its two surrogates.

static bool is_long(const unsigned char* c) { return c[0] >= 0xf0 && c[1] && c[2] && c[3]; }

static bool is_pair(const unsigned char* c) {
  return c[0] == 0xed && (c[1] & 0xf0) == 0xa0 && c[3] == 0xed && (c[4] & 0xf0) == 0xb0;
}

// Returns NULL if the text is the same to the JVM.
static char* for_jvm(const char* text) {
  const unsigned char* in = (const unsigned char*)text;
  while (in != NULL && *in != 0 && !is_long(in)) in++;
  if (in == NULL || *in == 0) return NULL;
  char* result = malloc(strlen(text) * 3 / 2 + 1);
  char* out = result;
  for (in = (const unsigned char*)text; *in != 0;) {
    if (!is_long(in)) {
      *out++ = *in++;
      continue;
    }
    int code =
        ((in[0] & 7) << 18 | (in[1] & 63) << 12 | (in[2] & 63) << 6 | (in[3] & 63)) - 0x10000;
    int units[] = {0xd800 | (code >> 10 & 1023), 0xdc00 | (code & 1023)};
    for (int i = 0; i < 2; i++) {
      *out++ = 0xed;
      *out++ = 0x80 | (units[i] >> 6 & 63);
      *out++ = 0x80 | (units[i] & 63);
    }
    in += 4;
  }
  *out = 0;
  return result;
}

static char* for_app(char* text) {
  unsigned char* out = (unsigned char*)strchr(text, 0xed);
  if (out == NULL) return text;
  for (const unsigned char* in = out; *in != 0;) {
    if (!is_pair(in)) {
      *out++ = *in++;
      continue;
    }
    int code =
        0x10000 + ((in[1] & 15) << 16 | (in[2] & 63) << 10 | (in[4] & 15) << 6 | (in[5] & 63));
    *out++ = 0xf0 | code >> 18;
    for (int shift = 12; shift >= 0; shift -= 6) *out++ = 0x80 | (code >> shift & 63);
    in += 6;
  }
  *out = 0;
  return text;
}

static jstring NewStringUTF(JNIEnv* env, const char* text) {
  char* other = for_jvm(text);
  jstring string = jvm.NewStringUTF(env, other != NULL ? other : text);
  free(other);
  return string;
}

static jint ThrowNew(JNIEnv* env, jclass type, const char* message) {
  char* other = for_jvm(message);
  jint result = jvm.ThrowNew(env, type, other != NULL ? other : message);
  free(other);
  return result;
}

// The JVM's result is always a copy.
static const char* GetStringUTFChars(JNIEnv* env, jstring string, jboolean* is_copy) {
  if (string == NULL) return NULL;
  const char* text = jvm.GetStringUTFChars(env, string, is_copy);
  return text != NULL && module_at(CALLER) != NULL ? for_app((char*)text) : text;
}

static jsize GetStringUTFLength(JNIEnv* env, jstring string) {
  jsize length = jvm.GetStringUTFLength(env, string);
  if (length != jvm.GetStringLength(env, string) && module_at(CALLER) != NULL) {
    char* text = (char*)jvm.GetStringUTFChars(env, string, NULL);
    length = strlen(for_app(text));
    jvm.ReleaseStringUTFChars(env, string, text);
  }
  return length;
}

static void GetStringUTFRegion(JNIEnv* env, jstring string, jsize start, jsize count, char* out) {
  if (count <= 0 || module_at(CALLER) == NULL) {
    jvm.GetStringUTFRegion(env, string, start, count, out);
    return;
  }
  char* text = calloc(count + 1, 3);
  jvm.GetStringUTFRegion(env, string, start, count, text);
  if (!jvm.ExceptionCheck(env)) strcpy(out, for_app(text));
  free(text);
}

// Given the other kind of reference, ART warns and goes on, and the JVM would lose the object.
static void DeleteLocalRef(JNIEnv* env, jobject reference) {
  bool is_global = ((uintptr_t)reference & 3) != 0;
  if (!is_global) jvm.DeleteLocalRef(env, reference);
}

static void DeleteGlobalRef(JNIEnv* env, jobject reference) {
  if (reference != NULL && jvm.GetObjectRefType(env, reference) == JNIGlobalRefType) {
    jvm.DeleteGlobalRef(env, reference);
  }
}

static void FatalError(JNIEnv* env, const char* message) {
  fatal("JNI FatalError called: %s", message);
}

void init_jni(JNIEnv* env) {
  jvm = **env;
  class_class = jvm.NewGlobalRef(env, jvm.FindClass(env, "java/lang/Class"));
  descriptor_class = jvm.NewGlobalRef(env, jvm.FindClass(env, "java/io/FileDescriptor"));
  for_name = jvm.GetStaticMethodID(env, class_class, "forName",
                                   "(Ljava/lang/String;ZLjava/lang/ClassLoader;)Ljava/lang/Class;");

  jniNativeInterface art = jvm;
  art.DeleteGlobalRef = DeleteGlobalRef;
  art.DeleteLocalRef = DeleteLocalRef;
  art.FatalError = FatalError;
  art.FindClass = FindClass;
  art.GetFieldID = GetFieldID;
  art.GetStringUTFChars = GetStringUTFChars;
  art.GetStringUTFLength = GetStringUTFLength;
  art.GetStringUTFRegion = GetStringUTFRegion;
  art.NewStringUTF = NewStringUTF;
  art.RegisterNatives = RegisterNatives;
  art.ThrowNew = ThrowNew;
  jvmtiEnv* tool;
  if ((*device.vm)->GetEnv(device.vm, (void**)&tool, JVMTI_VERSION_21) != JNI_OK ||
      (*tool)->SetJNIFunctionTable(tool, &art) != JVMTI_ERROR_NONE) {
    fatal("This JVM's table of JNI functions cannot be changed");
  }
}

jint NATIVE(onLoad)(JNIEnv* env, jclass type, jlong function, jobject loader) {
  jobject outer = loading;
  loading = loader;
  jint version = ((jint(*)(JavaVM*, void*))function)(device.vm, NULL);
  loading = outer;
  return version;
}

void NATIVE(register)(JNIEnv* env, jclass type, jclass owner, jlong name, jlong signature,
                      jlong function) {
  register_native(env, owner, (JNINativeMethod){(char*)name, (char*)signature, (void*)function});
}
