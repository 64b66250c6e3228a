# shellcheck shell=bash
# Sourced by test_install.sh: this tree's sources, as users get them, and quick builds of them.

# The builds below are those of a user, who has none of the settings of the make that runs us.
unset MAKEFLAGS MFLAGS MAKELEVEL DESTDIR PREFIX LIBDIR "${!GIT_@}"
export -n BUILD
TARBALL=$(make -s dist BUILD="$SCRATCH/dist")

# Compiled once however many copies are built: already by .ci/run, or else here, unoptimised.
. ci/compiler_cache.sh
export CFLAGS=${CACHED_CFLAGS:--O0} CC=${CACHED_CC:-ccache cc}
[ -n "${CACHED_CC-}" ] || export CCACHE_DIR=$SCRATCH/ccache
export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1 GIT_AUTHOR_NAME=test GIT_COMMITTER_NAME=test
export EMAIL=test@localhost

quick_make() {
    make -s -j"$(nproc)" "$@"
}

# unpack_sources FOLDER
unpack_sources() {
    mkdir "$1"
    tar -xzf "$TARBALL" -C "$1" --strip-components=1
}

# Prints the URL of a repository of the sources, tagged "release".
source_url() {
    local origin=$SCRATCH/origin
    if [ ! -d "$origin" ]; then
        unpack_sources "$origin"
        git -C "$origin" init -q
        git -C "$origin" add -f .
        git -C "$origin" commit -qm Sources
        git -C "$origin" tag release
    fi >&2
    echo "file://$origin"
}
