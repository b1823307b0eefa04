# shellcheck shell=bash
# What the steps of scripts/build-web share: where the cache is, and how to reach Debian's archive.

cache=${KINDRED_WEB_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/kindred-web}
toolchain=$cache/toolchain
prefix=$cache/prefix
emscripten=$toolchain/usr/share/emscripten

export EM_CONFIG=$toolchain/config
export EM_PKG_CONFIG_PATH=$prefix/lib/pkgconfig
export PATH=$emscripten:$PATH

# Runs apt-get or apt-cache with lists of its own, which add Debian 13's packages and Debian 12's
# sources. It uses the system's mirrors, and needs no root.
private_apt() {
  local state=$cache/apt
  local options=(-o "Dir::Etc::SourceList=$state/sources.list" -o Dir::Etc::SourceParts=-
    -o "Dir::State::Lists=$state/lists" -o "Dir::State::Status=$state/status"
    -o "Dir::Cache=$state" -o "APT::Sandbox::User=$(id -un)" -o Acquire::Retries=2)
  if [[ -z $(find "$state/updated" -mtime -1 2>/dev/null) ]]; then
    mkdir -p "$state/lists/partial"
    touch "$state/status"
    # shellcheck disable=SC2016
    apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE)' | sort -u | sort -sk2 |
      awk -v key='[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]' '
        $2 ~ /^bookworm(-security|-updates)?$/ && $1 ~ /debian(-security)?\/$/ {
          print "deb-src", key, $1, $2, "main"
          if ($2 == "bookworm") print "deb", key, $1, "trixie main"
        }' >"$state/sources.list"
    if [[ ! -s $state/sources.list ]]; then
      echo "build-web: apt knows no mirror of Debian 12, which this build needs" >&2
      return 1
    fi
    apt-get -qq "${options[@]}" update >&2
    touch "$state/updated"
  fi
  "$1" "${options[@]}" "${@:2}"
}
