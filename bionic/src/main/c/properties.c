// System properties, read from the memory that Java's PropertyArea describes.
#include "internal.h"

enum { SLOTS = 8192, PROP_NAME_MAX = 32, PROP_VALUE_MAX = 92 };

struct property {
  _Atomic uint32_t serial;
  uint32_t name_length;
  volatile uint32_t value_length;
  char name[];
};

static const struct property* in_slot(uint32_t slot) {
  uint32_t offset = ((const _Atomic uint32_t*)device.properties)[slot % SLOTS];
  return offset == 0 ? NULL : (const struct property*)(device.properties + offset);
}

const struct property* bionic___system_property_find(const char* name) {
  uint32_t hash = 1;
  for (const char* c = name; *c != 0; c++) hash = 31 * hash + (signed char)*c;
  for (const struct property* found; (found = in_slot(hash)) != NULL; hash++) {
    if (found->name_length == strlen(name) && memcmp(found->name, name, found->name_length) == 0) {
      return found;
    }
  }
  return NULL;
}

static int read_value(const struct property* property, char* value, size_t room) {
  for (;;) {
    uint32_t serial = property->serial;
    size_t length = property->value_length < room ? property->value_length : room - 1;
    *(char*)mempcpy(value, property->name + property->name_length, length) = 0;
    if (serial % 2 == 0 && serial == property->serial) return length;
  }
}

int bionic___system_property_read(const struct property* property, char* name, char* value) {
  if (name != NULL) snprintf(name, PROP_NAME_MAX, "%.*s", property->name_length, property->name);
  return read_value(property, value, PROP_VALUE_MAX);
}

int bionic___system_property_get(const char* name, char* value) {
  const struct property* property = bionic___system_property_find(name);
  return property == NULL ? *value = 0 : read_value(property, value, PROP_VALUE_MAX);
}

void bionic___system_property_read_callback(const struct property* property,
                                            void (*callback)(void*, const char* name,
                                                             const char* value, uint32_t serial),
                                            void* cookie) {
  char value[PROP_VALUE_MAX + property->value_length];
  read_value(property, value, sizeof value);
  char* name = strndupa(property->name, property->name_length);
  callback(cookie, name, value, property->serial);
}

uint32_t bionic___system_property_serial(const struct property* property) {
  return property->serial;
}

int bionic___system_property_foreach(void (*visit)(const struct property*, void*), void* cookie) {
  for (int slot = 0; slot < SLOTS; slot++) {
    if (in_slot(slot) != NULL) visit(in_slot(slot), cookie);
  }
  return 0;
}

// No app may.
int bionic___system_property_set(const char* name, const char* value) { return fail(EACCES); }

static int number_in(const char* name) {
  char value[PROP_VALUE_MAX];
  bionic___system_property_get(name, value);
  return atoi(value);
}

int bionic_android_get_device_api_level(void) { return number_in("ro.build.version.sdk"); }
