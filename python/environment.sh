# shellcheck shell=bash
# Source this to put what builds and tests the package on the PATH. It installs that once, outside the tree.

packages=(python=3.12 pip hatchling pytest ruff mypy pandas scikit-learn)
prefix=${XDG_CACHE_HOME:-$HOME/.cache}/kuzure/python

if [[ $(cat "$prefix/.installed" 2>/dev/null) != "${packages[*]}" ]]; then
    command -v micromamba >/dev/null || { echo "micromamba is needed to install ${packages[*]}" >&2; return 1; }
    rm -rf "$prefix"
    micromamba create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge "${packages[@]}" || return 1
    echo "${packages[*]}" >"$prefix/.installed"
fi

export PATH=$prefix/bin:$PATH PYTHONDONTWRITEBYTECODE=1 LC_ALL=C.UTF-8
