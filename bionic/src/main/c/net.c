// Sockets and name look-ups. Java decides on permissions and addresses, as for its own sockets.
#include <netdb.h>
#include <netinet/in.h>
#include <sys/socket.h>

#include "internal.h"

static bool is_internet(int family) { return family == AF_INET || family == AF_INET6; }

int bionic_socket(int family, int type, int protocol) {
  return is_internet(family) && JAVA(lacksInternet, 0) ? fail(EPERM)
                                                       : socket(family, type, protocol);
}

// Copies an address, for Java to rewrite. Returns its new length, or -1.
static int host_address(int fd, const struct sockaddr* given, socklen_t length,
                        struct sockaddr_storage* host, bool binds) {
  if (given == NULL || length > sizeof *host) return fail(EINVAL);
  memset(host, 0, sizeof *host);
  memcpy(host, given, length);
  int type = 0;
  getsockopt(fd, SOL_SOCKET, SO_TYPE, &type, &(socklen_t){sizeof type});
  if (without_java) return length;
  int result = JAVA(hostAddress, host, length, type != SOCK_DGRAM, binds);
  return result < 0 ? fail(-result) : result;
}

int bionic_bind(int fd, const struct sockaddr* address, socklen_t length) {
  struct sockaddr_storage host;
  int size = host_address(fd, address, length, &host, true);
  return size < 0 ? -1 : bind(fd, (struct sockaddr*)&host, size);
}

int bionic_connect(int fd, const struct sockaddr* address, socklen_t length) {
  struct sockaddr_storage host;
  int size = host_address(fd, address, length, &host, false);
  return size < 0 ? -1 : connect(fd, (struct sockaddr*)&host, size);
}

ssize_t bionic_sendto(int fd, const void* bytes, size_t count, int flags,
                      const struct sockaddr* address, socklen_t length) {
  if (address == NULL) return send(fd, bytes, count, flags);
  struct sockaddr_storage host;
  int size = host_address(fd, address, length, &host, false);
  return size < 0 ? -1 : sendto(fd, bytes, count, flags, (struct sockaddr*)&host, size);
}

ssize_t bionic___sendto_chk(int fd, const void* bytes, size_t count, size_t room, int flags,
                            const struct sockaddr* address, socklen_t length) {
  return bionic_sendto(fd, bytes, count, flags, address, length);
}

static int on_device(int result, struct sockaddr* address, socklen_t room) {
  if (result == 0 && room >= sizeof(struct sockaddr_in) && is_internet(address->sa_family) &&
      !without_java) {
    in_port_t* port = &((struct sockaddr_in*)address)->sin_port;
    *port = htons(JAVA(devicePort, ntohs(*port)));
  }
  return result;
}

int bionic_getsockname(int fd, struct sockaddr* address, socklen_t* length) {
  socklen_t room = *length;
  return on_device(getsockname(fd, address, length), address, room);
}

int bionic_getpeername(int fd, struct sockaddr* address, socklen_t* length) {
  socklen_t room = *length;
  return on_device(getpeername(fd, address, length), address, room);
}

// By bionic's number.
static const int ERRORS[] = {
    0,           EAI_ADDRFAMILY, EAI_AGAIN,   EAI_BADFLAGS, EAI_FAIL,   EAI_FAMILY,   EAI_MEMORY,
    EAI_NODATA,  EAI_NONAME,     EAI_SERVICE, EAI_SOCKTYPE, EAI_SYSTEM, EAI_BADFLAGS, EAI_SOCKTYPE,
    EAI_OVERFLOW};

static int error_of(int host) {
  size_t error = 0;
  while (error < COUNT(ERRORS) - 1 && ERRORS[error] != host) error++;
  return error;
}

const char* bionic_gai_strerror(int error) {
  return error == 0 ? "Success" : gai_strerror((size_t)error < COUNT(ERRORS) ? ERRORS[error] : 1);
}

// Bionic has the name before the address.
static struct addrinfo* swapped(struct addrinfo* list) {
  for (struct addrinfo* each = list; each != NULL; each = each->ai_next) {
    void* first = each->ai_addr;
    each->ai_addr = (void*)each->ai_canonname;
    each->ai_canonname = first;
  }
  return list;
}

int bionic_getaddrinfo(const char* name, const char* service, const struct addrinfo* given,
                       struct addrinfo** list) {
  if (JAVA(refusesLookup, name)) return error_of(EAI_NODATA);
  struct addrinfo hints = {0};
  if (given != NULL) {
    int flags = given->ai_flags;
    hints = (struct addrinfo){.ai_family = given->ai_family,
                              .ai_socktype = given->ai_socktype,
                              .ai_protocol = given->ai_protocol,
                              .ai_flags = (flags & 7) | (flags & 8 ? AI_NUMERICSERV : 0) |
                                          (flags & 0x100 ? AI_ALL : 0) |
                                          (flags & 0xa00 ? AI_V4MAPPED : 0)};
  }
  int error = getaddrinfo(name, service, &hints, list);
  if (error == 0) swapped(*list);
  return error_of(error);
}

void bionic_freeaddrinfo(struct addrinfo* list) { freeaddrinfo(swapped(list)); }

int bionic_getnameinfo(const struct sockaddr* address, socklen_t length, char* host,
                       size_t host_room, char* service, size_t service_room, int flags) {
  return error_of(getnameinfo(address, length, host, host_room, service, service_room,
                              (flags & 1 ? NI_NOFQDN : 0) | (flags & 2 ? NI_NUMERICHOST : 0) |
                                  (flags & 4 ? NI_NAMEREQD : 0) | (flags & 8 ? NI_NUMERICSERV : 0) |
                                  (flags & NI_DGRAM)));
}

struct hostent* bionic_gethostbyname(const char* name) {
  if (!JAVA(refusesLookup, name)) return gethostbyname(name);
  h_errno = HOST_NOT_FOUND;
  return NULL;
}

int bionic_gethostname(char* name, size_t room) {
  return snprintf(name, room, "localhost") < (int)room ? 0 : fail(ENAMETOOLONG);
}
