#!/usr/bin/env bash
# Runs a command from the checkout on Debian 13, which packages QGIS 3.40.
# On Debian 12 it builds a chroot once; that needs root and about 3 GB.
set -euo pipefail
cd "$(dirname "$0")/.."

if grep -q '^13' /etc/debian_version; then
    exec "$@"
fi
((EUID == 0)) || exec sudo --preserve-env=TRIXIE_ROOT "$PWD/scripts/in_trixie.sh" "$@"

root="${TRIXIE_ROOT:-/var/cache/sebeke/trixie}"
if [[ ! -e "$root/.ready" ]]; then
    apt-get update -qq
    command -v debootstrap >/dev/null || apt-get install -y -qq debootstrap
    # shellcheck disable=SC2016
    mirror="$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p)"
    mkdir -p "$root"
    debootstrap --variant=minbase --include=make,ca-certificates trixie "$root" "$mirror" >"$root.log"
    touch "$root/.ready"
fi

# The chroot reaches packages the way the host does.
for file in /etc/resolv.conf /etc/hosts /etc/pip.conf /etc/ssl/certs/ca-certificates.crt \
    /etc/apt/apt.conf.d/*[Pp]roxy*; do
    if [[ -f "$file" ]]; then cp -L --remove-destination "$file" "$root$file"; fi
done

# A mount namespace of its own: the mounts end with the command.
# shellcheck disable=SC2016
exec unshare --mount bash -euc '
    root="$1"; shift
    mkdir -p "$root/src/sebeke" "$root/src/shared"
    mount --bind . "$root/src/sebeke"
    if [[ -d ../shared ]]; then mount --bind ../shared "$root/src/shared"; fi
    mount --rbind /dev "$root/dev"
    mount --rbind /proc "$root/proc"
    exec chroot "$root" env -C /src/sebeke -u PIP_FIND_LINKS -u MAKEFLAGS -u TMPDIR LC_ALL=C.UTF-8 \
        PATH=/usr/sbin:/usr/bin:/sbin:/bin VENV=/opt/venv "$@"
' bash "$root" "$@"
