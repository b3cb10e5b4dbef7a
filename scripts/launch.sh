# shellcheck shell=bash
# Sourced by the two launchers: that of a checkout, and that of a release.

readonly JVM_FLAGS=(-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:CompileThresholdScaling=5 -XX:-UsePerfData -Xlog:disable)

# The options that a machine gives every JVM would clash with ours. The command takes from them
# only what downloads need.
host_options=${JAVA_TOOL_OPTIONS:-}${JDK_JAVA_OPTIONS:+ $JDK_JAVA_OPTIONS}${_JAVA_OPTIONS:+ $_JAVA_OPTIONS}
[[ -z $host_options ]] || export MORULA_JAVA_OPTIONS=$host_options
unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS

# Becomes the command. The arguments are its jar, its class archive, which may be absent, and its own.
launch() {
  # The JVM decodes arguments and file names by the locale. It would lose all but ASCII in "C",
  # which it also takes if any part of the chosen locale is not installed.
  if [[ ${LC_ALL:-} != C.UTF-8 ]]; then
    case $(locale charmap 2>&1) in
      ANSI_X3.4-1968 | *[[:space:]]*) export LC_ALL=C.UTF-8 ;;
    esac
  fi
  local terminal=false shared=()
  [[ -t 0 && -t 2 ]] && terminal=true
  [[ -f $2 ]] && shared=(-XX:SharedArchiveFile="$2")
  exec "$JAVA_HOME/bin/java" "${JVM_FLAGS[@]}" "${shared[@]}" -Dmorula.terminal=$terminal -jar "$1" "${@:3}"
}
