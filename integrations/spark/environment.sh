# shellcheck shell=bash
# Source this to put PySpark, pytest, ruff and mypy on the PATH. It installs them once, outside the tree, with micromamba.

packages=(python=3.12 pyspark=4.1 pytest ruff mypy)
prefix=${XDG_CACHE_HOME:-$HOME/.cache}/kuzure/spark

if [[ $(cat "$prefix/.installed" 2>/dev/null) != "${packages[*]}" ]]; then
    command -v micromamba >/dev/null || { echo "micromamba is needed to install ${packages[*]}" >&2; return 1; }
    rm -rf "$prefix"
    micromamba create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge "${packages[@]}" || return 1
    echo "${packages[*]}" >"$prefix/.installed"
fi

# Spark 4 needs Java 17 or later.
if ! command -v java >/dev/null && [[ -z ${JAVA_HOME:-} && ! -x $prefix/bin/java ]]; then
    micromamba install --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge openjdk=17 || return 1
fi

export PATH=$prefix/bin:$PATH PYSPARK_PYTHON=$prefix/bin/python SPARK_LOCAL_IP=127.0.0.1 PYTHONDONTWRITEBYTECODE=1

# In an ASCII locale, Java cannot open a file with a Japanese name.
export LC_ALL=C.UTF-8
