#!/usr/bin/env bash
# Installs QGIS from Debian if it is missing, and the Python libraries into a virtual environment.
set -euo pipefail
cd "$(dirname "$0")/.."
venv="${VENV:-.venv}"

epanet="owa-epanet==2.3.5"

install_packages() {
    local missing=() as_root=() package
    for package in "$@"; do
        [[ "$(dpkg-query -W -f '${Status}' "$package" 2>/dev/null)" == *"ok installed" ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

install_packages qgis qgis-providers python3-qgis python3-gdal python3-venv python3-numpy python3-scipy \
    python3-networkx python3-matplotlib python3-jinja2 fonts-dejavu-core xvfb xauth make git \
    poppler-utils qttools5-dev-tools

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
    fi
    echo "$wanted" >"$venv/installed"
fi

# QGIS and mypy take a package's name from its folder, whatever the clone is called.
mkdir -p "$venv/plugins"
ln -sfn "$PWD" "$venv/plugins/sebeke"
