// Each check writes its answer. The declarations are bionic's, and differ from the host's headers.
#include <jni.h>
#include <stdint.h>

struct timespec_ {
  long seconds, nanos;
};
struct action {
  int flags;
  void* handler;
  uint64_t mask;
  void* restorer;
};
struct address_info {
  int flags, family, type, protocol;
  unsigned length;
  char* name;
  uint16_t* address;
  struct address_info* next;
};

// The compiler needs no more than their results' widths.
extern char __sF[3][152];
extern __thread int counter;
extern int constructed;
int twice(int), __system_property_get(), __android_log_print(int, const char*, const char*, ...),
    strcmp(), open(), close(), pipe(), clock_gettime(), pthread_create(), pthread_join(),
    pthread_mutex_lock(), pthread_mutex_trylock(), pthread_cond_timedwait(), sigaction(),
    sigsetjmp(), getaddrinfo(), socket(), bind(), listen(), connect(), getsockname(), getuid(),
    regcomp(), regexec(), AAsset_read(), ALooper_addFd(), ALooper_pollOnce(), dladdr(), glob(),
    AndroidBitmap_lockPixels(), AndroidBitmap_unlockPixels(), AConfiguration_getDensity(),
    ASharedMemory_create(), ANativeWindow_setBuffersGeometry(), ANativeWindow_lock(),
    ANativeWindow_unlockAndPost();
long sysconf(), read(), write(), crc32(), AAsset_seek(), ASharedMemory_getSize(), strftime();
void *dlopen(), *dlsym(), *AAssetManager_fromJava(), *AAssetManager_open(), *ALooper_prepare(),
    *AConfiguration_new(), *AChoreographer_getInstance(), *localtime(),
    *ANativeWindow_fromSurface();
char *dlerror(), *getenv(), *dirname();
void siglongjmp(), freeaddrinfo(), abort(), AAsset_close(), AConfiguration_fromAssetManager(),
    AChoreographer_postFrameCallback64(), ANativeWindow_release();

static JavaVM* vm;
static jclass own_class;
static char answer[512];
#define ANSWER(...) snprintf(answer, sizeof answer, __VA_ARGS__)

static void* on_thread(void* unused) {
  JNIEnv* env;
  int detached = (*vm)->GetEnv(vm, (void**)&env, JNI_VERSION_1_6) == JNI_EDETACHED;
  getenv("PATH");
  detached &= (*vm)->GetEnv(vm, (void**)&env, JNI_VERSION_1_6) == JNI_EDETACHED;
  (*vm)->AttachCurrentThread(vm, (void**)&env, 0);
  int framework = (*env)->FindClass(env, "android/os/Bundle") != 0;
  int app = (*env)->FindClass(env, "test/ndk/Checks") != 0;
  (*env)->ExceptionClear(env);
  ANSWER("detached %d, framework %d, app %d, own counter %d", detached, framework, app, counter);
  (*vm)->DetachCurrentThread(vm);
  return 0;
}

static struct {
  long jump[12];
  long guard;
} buffer;

static void jump_back(int signal) { siglongjmp(buffer.jump, signal); }

static int on_readable(int fd, int events, void* data) {
  ANSWER("%s %d", (char*)data, events);
  return 0;
}

static void* on_looper(void* unused) {
  int fds[2];
  pipe(fds);
  ALooper_addFd(ALooper_prepare(0), fds[0], 0, 1, on_readable, "readable");
  write(fds[1], "x", 1L);
  ALooper_pollOnce(-1, 0L, 0L, 0L);
  return 0;
}

static void on_frame(long nanos, void* data) { __android_log_print(4, "Ndk", "%s", "a frame"); }

static void run(void* body) {
  long thread;
  pthread_create(&thread, 0L, body, 0L);
  pthread_join(thread, 0L);
}

void write_to(volatile int* place) { *place = 1; }

static void check(JNIEnv* env, const char* name, const char* argument, jobject object) {
#define IS(text) (strcmp(name, text) == 0)
  char text[128] = "";
  if (IS("linked")) {
    counter += 2;
    ANSWER("%d %d %d %d", twice(21), constructed, counter, own_class != 0);
  } else if (IS("thread")) {
    run(on_thread);
  } else if (IS("dlopen")) {
    int (*function)(int) = dlsym(dlopen("libbase.so", 2), "twice");
    const char* info[4];
    dladdr(function, info);
    ANSWER("%d %s", function(2), info[2]);
  } else if (IS("dlerror")) {
    dlopen("libart.so", 2);
    ANSWER("%s", dlerror());
  } else if (IS("constants")) {
    ANSWER("%ld %d %s %lx", sysconf(0x27), getuid() >= 10000, dirname("/a/b"), crc32(0L, "a", 1));
  } else if (IS("property")) {
    __system_property_get("ro.build.version.sdk", text);
    ANSWER("%s %s", text, getenv("FROM_JAVA"));
  } else if (IS("read")) {
    int file = open(argument, 0);
    read(file, text, 100L);
    close(file);
    ANSWER("%s", file < 0 ? "refused" : text);
  } else if (IS("clock")) {
    struct timespec_ now;
    int mutex[10] = {0}, condition[12] = {0};
    clock_gettime(0, &now);
    pthread_mutex_lock(mutex);
    ANSWER("%ld %d", now.seconds, pthread_cond_timedwait(condition, mutex, &now));
  } else if (IS("zone")) {
    strftime(text, sizeof text, "%H:%M %Z", localtime(&(long){0}));
    ANSWER("%s", text);
  } else if (IS("recursive")) {
    static int mutex[10] = {1 << 14};
    ANSWER("%d %d", pthread_mutex_lock(mutex), pthread_mutex_trylock(mutex));
  } else if (IS("streams")) {
    ANSWER("%d %d", fileno((FILE*)__sF[2]), fprintf((FILE*)__sF[1], "%.1f\n", 1.5));
  } else if (IS("pattern")) {
    long pattern[4], match[2][2];
    regcomp(pattern, "b(c+)", 1);
    regexec(pattern, "abccd", 2L, match, 0);
    ANSWER("%ld-%ld", match[1][0], match[1][1]);
  } else if (IS("lookup")) {
    struct address_info hints = {.flags = 4 | 8, .family = 2, .type = 1}, *found;
    getaddrinfo("127.0.0.1", "258", &hints, &found);
    ANSWER("%x %d", found->address[1], getaddrinfo("name", 0L, &hints, &hints.next));
    freeaddrinfo(found);
  } else if (IS("listen")) {
    uint16_t address[8] = {2, 0x5000};
    int server = socket(2, 1, 0), bound = bind(server, address, 16), length = 16;
    listen(server, 1);
    getsockname(server, address, &length);
    ANSWER("%d %d", bound, __builtin_bswap16(address[1]));
  } else if (IS("handler")) {
    struct action old, action = {.handler = jump_back};
    buffer.guard = 7;
    sigaction(11, &action, &old);
    int signal = sigsetjmp(buffer.jump, 1);
    if (signal == 0) {
      (*env)->CallStaticVoidMethod(env, own_class,
                                   (*env)->GetStaticMethodID(env, own_class, "followNulls", "()V"));
      write_to(0);
    }
    sigaction(11, &old, 0L);
    ANSWER("%d %ld", signal, buffer.guard);
  } else if (IS("descriptor")) {
    ANSWER("%d", (*env)->GetIntField(env, object,
                                     (*env)->GetFieldID(env, (*env)->GetObjectClass(env, object),
                                                        "descriptor", "I")));
  } else if (IS("emoji")) {
    ANSWER("%d %s", (unsigned char)argument[0], argument);
  } else if (IS("asset")) {
    void* asset = AAssetManager_open(AAssetManager_fromJava(env, object), "folder/greeting.txt", 0);
    AAsset_read(asset, text, 5L);
    long at = AAsset_seek(asset, -7L, 2);
    AAsset_read(asset, text + 5, 6L);
    AAsset_close(asset);
    void* configuration = AConfiguration_new();
    AConfiguration_fromAssetManager(configuration, 0L);
    ANSWER("%s %ld %d", text, at, AConfiguration_getDensity(configuration));
  } else if (IS("bitmap")) {
    uint32_t* pixels;
    AndroidBitmap_lockPixels(env, object, &pixels);
    ANSWER("%x", *pixels);
    *pixels = 0xff0000ff;
    AndroidBitmap_unlockPixels(env, object);
  } else if (IS("window")) {
    struct {
      int width, height, stride, format;
      uint32_t *bits, reserved[6];
    } frame;
    void* window = ANativeWindow_fromSurface(env, object);
    ANativeWindow_setBuffersGeometry(window, 1, 1, 1);
    ANativeWindow_lock(window, &frame, 0L);
    *frame.bits = 0xff0000ff;
    ANativeWindow_unlockAndPost(window);
    ANativeWindow_release(window);
  } else if (IS("memory")) {
    ANSWER("%ld", ASharedMemory_getSize(ASharedMemory_create("name", 4096L)));
  } else if (IS("looper")) {
    run(on_looper);
  } else if (IS("frame")) {
    AChoreographer_postFrameCallback64(AChoreographer_getInstance(), on_frame, 0L);
  } else if (IS("throw")) {
    (*env)->ThrowNew(env, (*env)->FindClass(env, "java/io/IOException"), "kept");
    getenv("PATH");
  } else if (IS("crash")) {
    write_to(0);
  } else if (IS("missing")) {
    glob("*", 0, 0L, text);
  }
}

jstring Java_test_ndk_Checks_run_1check(JNIEnv* env, jclass type, jstring name, jstring argument,
                                        jobject object) {
  *answer = 0;
  check(env, (*env)->GetStringUTFChars(env, name, 0), (*env)->GetStringUTFChars(env, argument, 0),
        object);
  return (*env)->ExceptionCheck(env) ? 0 : (*env)->NewStringUTF(env, answer);
}

static double sum(int a, long b, float c, int d, int e, int f, int g, long h) {
  return a + b + c + d + e + f + g + h;
}

int Java_test_ndk_Checks_negate__I(int value) { return -value; }

jint JNI_OnLoad(JavaVM* given, void* reserved) {
  JNIEnv* env;
  vm = given;
  (*vm)->GetEnv(vm, (void**)&env, JNI_VERSION_1_6);
  own_class = (*env)->NewGlobalRef(env, (*env)->FindClass(env, "test/ndk/Checks"));
  (*env)->RegisterNatives(env, own_class, &(JNINativeMethod){"sum", "(IJFIIIIJ)D", sum}, 1);
  return JNI_VERSION_1_6;
}
