# shellcheck shell=bash
# Sourced by the two launchers: that of a checkout, and that of a release.

readonly JVM_FLAGS=(-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xlog:disable)

# Becomes the command. The arguments are its jar, its class archive, which may be absent, and its own.
launch() {
  # The JVM decodes arguments and file names by the locale, and would lose all but ASCII in "C".
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
  esac
  local terminal=false shared=()
  [[ -t 0 && -t 2 ]] && terminal=true
  [[ -f $2 ]] && shared=(-XX:SharedArchiveFile="$2")
  exec "$JAVA_HOME/bin/java" "${JVM_FLAGS[@]}" "${shared[@]}" -Dmorula.terminal=$terminal -jar "$1" "${@:3}"
}
