#!/usr/bin/env bash
# Installs QGIS and PostGIS from Debian if they are missing, and the Python libraries into a virtual environment.
set -euo pipefail
cd "$(dirname "$0")/.."
venv="${VENV:-.venv}"

epanet="owa-epanet==2.3.5"
surge_solver="rthym-moc==0.4.1"

as_root=()
((EUID == 0)) || as_root=(sudo)

is_installed() {
    [[ "$(dpkg-query -W -f '${Status}' "$1" 2>/dev/null)" == *"ok installed" ]]
}

install_packages() {
    local missing=() package
    for package in "$@"; do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

install_packages qgis qgis-providers python3-qgis python3-gdal python3-venv python3-numpy python3-scipy \
    python3-networkx python3-matplotlib python3-jinja2 fonts-dejavu-core xvfb xauth make git \
    poppler-utils qttools5-dev-tools

# Debian 13 has shapely 2, built on QGIS's own GEOS.
grep -q '^12' /etc/debian_version || install_packages python3-shapely

# The tests start a throw-away cluster. Debian would make a lasting one too, and start it as a service.
if ! is_installed postgresql || ! is_installed postgresql-postgis; then
    no_cluster=/etc/postgresql-common/createcluster.d/sebeke.conf
    trap '"${as_root[@]}" rm -f "$no_cluster"' EXIT
    echo 'create_main_cluster = false' | "${as_root[@]}" install -D -m 644 /dev/stdin "$no_cluster"
    install_packages postgresql postgresql-postgis
fi

wanted="$(cat requirements-dev.txt scripts/setup.sh /etc/debian_version | sha256sum)"
if [[ "$(cat "$venv/installed" 2>/dev/null)" != "$wanted" ]]; then
    # QGIS is built against the system Python, and GDAL against the system numpy, so both stay.
    /usr/bin/python3 -m venv --clear --system-site-packages "$venv"
    "$venv/bin/python" -c 'import numpy, scipy
print(f"numpy=={numpy.__version__}\nscipy=={scipy.__version__}")' >"$venv/constraints.txt"
    "$venv/bin/python" -m pip install -q -r requirements-dev.txt -c "$venv/constraints.txt"
    # WNTR asks for a newer numpy than Debian's, but runs with it.
    "$venv/bin/python" -m pip install -q --no-deps --only-binary :all: 'wntr>=1.3,<1.6'
    # EPANET has no wheel for Python 3.13, and its build asks for a numpy that has none either.
    if ! "$venv/bin/python" -m pip install -q --no-deps --only-binary :all: "$epanet" 2>/dev/null; then
        install_packages build-essential cmake ninja-build swig python3-dev
        "$venv/bin/python" -m pip install -q scikit-build setuptools wheel
        "$venv/bin/python" -m pip install -q --no-deps --no-build-isolation "$epanet"
        mv "$venv/libepanet2.so" "$venv"/lib/python3*/site-packages/epanet/  # The build leaves it at the top.
    fi
    # The reference for surge has no wheel for Python 3.13 either.
    if ! "$venv/bin/python" -m pip install -q --no-deps --only-binary :all: "$surge_solver" 2>/dev/null; then
        install_packages build-essential cmake ninja-build python3-dev
        "$venv/bin/python" -m pip install -q --no-deps "$surge_solver"
    fi
    echo "$wanted" >"$venv/installed"
fi

# Debian's pyproj looks for its data under the environment's prefix.
mkdir -p "$venv/share"
ln -sfn /usr/share/proj "$venv/share/proj"

# QGIS and mypy take a package's name from its folder, whatever the clone is called.
mkdir -p "$venv/plugins"
ln -sfn "$PWD" "$venv/plugins/sebeke"
