// The list of loaded libraries, and their thread-local storage. Unwinders and crash reporters read
// the list in signal handlers, so it takes no lock and only grows.
#include <pthread.h>

#include "internal.h"

enum { MAX_MODULES = 1024 };

static const struct module* modules[MAX_MODULES];
static _Atomic size_t module_count;

static __thread char** blocks;
static pthread_key_t blocks_key;

static const ElfW(Phdr) * header_of(const struct module* module, ElfW(Word) type) {
  for (size_t i = 0; i < module->header_count; i++) {
    if (module->headers[i].p_type == type) return &module->headers[i];
  }
  return NULL;
}

const struct module* module_at(const void* address) {
  for (size_t i = 0; i < module_count; i++) {
    if (modules[i]->start <= (uintptr_t)address && (uintptr_t)address < modules[i]->end) {
      return modules[i];
    }
  }
  return NULL;
}

// Other destructors may still use the storage, so it goes in the last of their rounds.
static void free_blocks(void* round) {
  if ((long)round < 4) {
    pthread_setspecific(blocks_key, (char*)round + 1);
    return;
  }
  for (size_t i = 0; i < module_count; i++) free(blocks[i]);
  free(blocks);
  blocks = NULL;
}

// Returns the module's id for thread-local storage, from 1 on, or zero if there is no room.
jint NATIVE(addModule)(JNIEnv* env, jclass type, jlong module) {
  if (module_count == MAX_MODULES) return 0;
  if (module_count == 0) pthread_key_create(&blocks_key, free_blocks);
  modules[module_count] = (const struct module*)module;
  return ++module_count;
}

__attribute__((force_align_arg_pointer)) void* bionic___tls_get_addr(const size_t index[2]) {
  if (blocks == NULL) {
    blocks = calloc(MAX_MODULES, sizeof *blocks);
    pthread_setspecific(blocks_key, (void*)1);
  }
  char** block = &blocks[index[0] - 1];
  if (*block == NULL) {
    const struct module* module = modules[index[0] - 1];
    const ElfW(Phdr)* storage = header_of(module, PT_TLS);
    size_t alignment = storage->p_align < 16 ? 16 : storage->p_align;
    if (posix_memalign((void**)block, alignment, storage->p_memsz) != 0) fatal("No memory for TLS");
    memset(*block, 0, storage->p_memsz);
    memcpy(*block, (char*)module->base + storage->p_vaddr, storage->p_filesz);
  }
  return *block + index[1];
}

int bionic_dl_iterate_phdr(int (*visit)(struct dl_phdr_info*, size_t, void*), void* data) {
  for (size_t i = 0; i < module_count; i++) {
    struct dl_phdr_info info = {.dlpi_addr = modules[i]->base,
                                .dlpi_name = modules[i]->path,
                                .dlpi_phdr = modules[i]->headers,
                                .dlpi_phnum = modules[i]->header_count,
                                .dlpi_adds = module_count};
    int result = visit(&info, sizeof info, data);
    if (result != 0) return result;
  }
  return dl_iterate_phdr(visit, data);
}

int bionic_dladdr(const void* address, Dl_info* info) {
  const struct module* module = module_at(address);
  if (module == NULL) return dladdr(address, info);
  *info = (Dl_info){.dli_fname = module->path, .dli_fbase = (void*)module->start};
  for (size_t i = 0; i < module->symbol_count; i++) {
    const ElfW(Sym)* symbol = &module->symbols[i];
    uintptr_t start = module->base + symbol->st_value;
    if (symbol->st_shndx != SHN_UNDEF && ELF64_ST_TYPE(symbol->st_info) != STT_TLS &&
        (uintptr_t)address - start < symbol->st_size) {
      info->dli_sname = module->strings + symbol->st_name;
      info->dli_saddr = (void*)start;
      break;
    }
  }
  return 1;
}

// Shows the libraries' frames to the host's unwinder. That is only for a crash: glibc would else
// unwind them at pthread_exit, as bionic does not.
void register_frames(void (*add)(const void*)) {
  enum { RELATIVE_INT32 = 0x1b };
  for (size_t i = 0; i < module_count; i++) {
    const ElfW(Phdr)* table = header_of(modules[i], PT_GNU_EH_FRAME);
    const char* head = table == NULL ? NULL : (char*)modules[i]->base + table->p_vaddr;
    if (head != NULL && head[1] == RELATIVE_INT32) add(head + 4 + *(const int32_t*)(head + 4));
  }
}

static __thread char error[512];
static __thread bool has_error;

static void* checked(long result) {
  has_error |= result == 0;
  return (void*)result;
}

void* bionic_dlopen(const char* name, int flags) {
  return checked(JAVA(dlopenFrom, name, flags, CALLER, error));
}

void* bionic_android_dlopen_ext(const char* name, int flags, const uint64_t* extensions) {
  if (extensions != NULL && *extensions != 0) {
    JAVA(countMissing, "android_dlopen_ext with flags");
    strcpy(error, "Morula does not support android_dlopen_ext with flags");
    return checked(0);
  }
  return checked(JAVA(dlopenFrom, name, flags, CALLER, error));
}

void* bionic_dlsym(void* handle, const char* name) {
  return checked(JAVA(dlsymFrom, handle, name, CALLER, error));
}
SAME_AS(dlvsym, dlsym);

// A library stays loaded, as one with a thread-local destructor does on Android.
int bionic_dlclose(void* handle) { return 0; }

char* bionic_dlerror(void) {
  char* text = has_error ? error : NULL;
  has_error = false;
  return text;
}
