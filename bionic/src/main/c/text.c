// Strings, patterns and locales. Bionic has one locale: C, with UTF-8.
#include <ctype.h>
#include <fnmatch.h>
#include <langinfo.h>
#include <libgen.h>
#include <limits.h>
#include <locale.h>
#include <regex.h>

#include "internal.h"

size_t bionic_strlcpy(char* to, const char* from, size_t size) {
  size_t length = strlen(from);
  if (size > 0) *(char*)mempcpy(to, from, length < size ? length : size - 1) = 0;
  return length;
}

size_t bionic_strlcat(char* to, const char* from, size_t size) {
  size_t used = strnlen(to, size);
  return used + bionic_strlcpy(to + used, from, size - used);
}

// These two leave their argument alone.
char* bionic_basename(const char* path) {
  static __thread char copy[PATH_MAX];
  bionic_strlcpy(copy, path == NULL ? "" : path, sizeof copy);
  return basename(copy);
}

char* bionic_dirname(const char* path) {
  static __thread char copy[PATH_MAX];
  bionic_strlcpy(copy, path == NULL ? "" : path, sizeof copy);
  return dirname(copy);
}

// Old NDKs' ctype macros read this table, which begins with EOF.
static char classes[1 + 256];
const char* bionic__ctype_ = classes;

__attribute__((constructor)) static void classify(void) {
  for (int c = 0; c < 128; c++) {
    classes[1 + c] = (isupper(c) ? 0x01 : 0) | (islower(c) ? 0x02 : 0) | (isdigit(c) ? 0x04 : 0) |
                     (isspace(c) ? 0x08 : 0) | (ispunct(c) ? 0x10 : 0) | (iscntrl(c) ? 0x20 : 0) |
                     (isxdigit(c) && !isdigit(c) ? 0x40 : 0) | (c == ' ' ? 0x80 : 0);
  }
}

static bool is_locale(const char* name) {
  static const char* const NAMES[] = {"", "C", "C.UTF-8", "POSIX", "en_US.UTF-8"};
  for (size_t i = 0; i < COUNT(NAMES); i++) {
    if (strcmp(name, NAMES[i]) == 0) return true;
  }
  errno = ENOENT;
  return false;
}

const char* bionic_setlocale(int category, const char* name) {
  static const char* current = "C.UTF-8";
  if (name == NULL) return current;
  if (!is_locale(name)) return NULL;
  return current = *name == 0 || strstr(name, "UTF-8") != NULL ? "C.UTF-8" : "C";
}

// The functions that end in _l are bound to their plain forms, so a locale is only a token.
locale_t bionic_newlocale(int categories, const char* name, locale_t base) {
  return name != NULL && is_locale(name) ? (locale_t)classes : NULL;
}

locale_t bionic_duplocale(locale_t locale) { return (locale_t)classes; }

void bionic_freelocale(locale_t locale) {}

locale_t bionic_uselocale(locale_t next) {
  static __thread locale_t current = LC_GLOBAL_LOCALE;
  locale_t old = current;
  if (next != NULL) current = next;
  return old;
}

char* bionic_nl_langinfo(int item) {
  static const int FIRST[] = {CODESET, D_T_FMT, D_FMT, T_FMT, T_FMT_AMPM, AM_STR, PM_STR};
  if (item >= 1 && item <= 7) return nl_langinfo(FIRST[item - 1]);
  if (item >= 8 && item <= 21)
    return nl_langinfo(item < 15 ? DAY_1 + item - 8 : ABDAY_1 + item - 15);
  if (item >= 22 && item <= 45)
    return nl_langinfo(item < 34 ? MON_1 + item - 22 : ABMON_1 + item - 34);
  return item == 51 ? "." : item == 53 ? "^[yY]" : item == 54 ? "^[nN]" : "";
}

int bionic_fnmatch(const char* pattern, const char* name, int flags) {
  return fnmatch(pattern, name,
                 (flags & ~3) | (flags & 1 ? FNM_NOESCAPE : 0) | (flags & 2 ? FNM_PATHNAME : 0));
}

struct pattern {
  int magic;
  size_t groups;
  const char* end;
  regex_t* host;
};

int bionic_regcomp(struct pattern* pattern, const char* text, int flags) {
  regex_t* host = malloc(sizeof *host);
  int error = regcomp(host, text,
                      (flags & 3) | (flags & 4 ? REG_NOSUB : 0) | (flags & 8 ? REG_NEWLINE : 0));
  *pattern = (struct pattern){.groups = host->re_nsub, .host = error == 0 ? host : NULL};
  if (error != 0) free(host);
  return error;
}

int bionic_regexec(const struct pattern* pattern, const char* text, size_t count,
                   ssize_t matches[][2], int flags) {
  regmatch_t host[count + 1];
  if (flags & REG_STARTEND) host[0] = (regmatch_t){matches[0][0], matches[0][1]};
  int error = regexec(pattern->host, text, count, host, flags & 7);
  for (size_t i = 0; error == 0 && i < count; i++) {
    matches[i][0] = host[i].rm_so;
    matches[i][1] = host[i].rm_eo;
  }
  return error;
}

void bionic_regfree(struct pattern* pattern) {
  if (pattern->host != NULL) regfree(pattern->host);
  free(pattern->host);
  pattern->host = NULL;
}
