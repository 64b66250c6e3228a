# shellcheck shell=bash
# Sourced: lets ccache share objects between copies of the sources, however new and wherever they are.
export CCACHE_DEPEND=1 CCACHE_NOHASHDIR=1 CCACHE_NOCOMPRESS=1
export CCACHE_SLOPPINESS=locale,include_file_mtime,include_file_ctime
