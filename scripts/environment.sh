# Sourced by the other scripts: installs what is missing and points QGIS at a private profile.
# Set-up writes to stderr only, because stdout belongs to the calling script.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/stochos
STATE=$CACHE/checkout-$(printf %s "$ROOT" | cksum | cut -d' ' -f1)
PYTHON=/usr/bin/python3 # the only Python that sees qgis

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

need_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "These scripts need Debian or Ubuntu. On other systems see docs/install.md." >&2
        exit 1
    fi
    local installed
    installed=$(dpkg-query -W -f '${db:Status-Status}\n' "$@" 2>/dev/null | grep -cx installed || true)
    [ "$installed" -ge $# ] && return
    echo "Installing system packages: $*" >&2
    as_root apt-get update -qq >&2
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2
}

# Sets TOOLS to the folder of the checkers' commands.
need_checkers() {
    local checkers=(ruff==0.14.0 mypy==1.18.2 bandit==1.9.4 detect-secrets==1.5.0)
    TOOLS=$CACHE/tools-$(printf %s "${checkers[*]} $("$PYTHON" -V)" | cksum | cut -d' ' -f1)/bin
    [ ! -e "$TOOLS/ready" ] || return 0
    need_packages python3-venv
    "$PYTHON" -m venv --clear "${TOOLS%/bin}" >&2
    "$TOOLS/pip" install -q "${checkers[@]}" >&2
    touch "$TOOLS/ready"
}

need_packages qgis qgis-providers python3-qgis python3-gdal python3-numpy python3-scipy python3-pandas \
    python3-numba python3-geopandas python3-shapely python3-pyproj python3-rasterio python3-netcdf4 \
    python3-openpyxl python3-matplotlib python3-jinja2 python3-threadpoolctl libopenblas0-pthread fonts-open-sans

# The checkout may have any name; QGIS and Python must see it as "stochos".
mkdir -p "$STATE/plugins" "$STATE/profile" "$STATE/runtime"
chmod 700 "$STATE/runtime"
[ -L "$STATE/plugins/stochos" ] || ln -sfn "$ROOT" "$STATE/plugins/stochos"

export QT_QPA_PLATFORM=offscreen
export QGIS_PREFIX_PATH=/usr
export QGIS_CUSTOM_CONFIG_PATH=$STATE/profile
export QGIS_PLUGINPATH=$STATE/plugins
export PYTHONPATH=$STATE/plugins:/usr/share/qgis/python/plugins
export XDG_RUNTIME_DIR=${XDG_RUNTIME_DIR:-$STATE/runtime}
export PATH=/usr/bin:$PATH # QGIS finds its Python's library through PATH
