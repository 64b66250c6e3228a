# shellcheck shell=bash
# Sourced by test_install.sh: the Python package, in new virtual environments outside the sources.

export PIP_NO_INDEX=1 PIP_NO_CACHE_DIR=1 PIP_CONFIG_FILE=/dev/null VIRTUALENV_NO_PERIODIC_UPDATE=1

# pip_install REQUIREMENT: into ./env. Debian's pip does it, since copying pip there takes seconds.
pip_install() {
    debian_python -m venv --without-pip env
    debian_python -m pip --python env/bin/python install -q "$1"
}

from_wheel() {
    pip_install "$(echo "$SCRATCH"/gtfcheck-*.whl)"
    env/bin/python -I "$TOP/validator/python/tests/package.py" "$TOP/corpus"
}
scene "from the wheel: check and load agree with the command, and refuse bad input" from_wheel

from_git_url() {
    pip_install "git+$(source_url)@release"
    says 1 "bad.sfd:21:8: error" env/bin/gtfcheck bad.sfd
    awk '/^`/ { is_code = /python$/; next } is_code' "$TOP/docs/python.md" >example.py
    ln -s "$TOP/corpus" .
    env/bin/python -I example.py | diff - <(sed -n 's/^ *# => //p' example.py)
}
scene "pip installs from a git URL, and the manual's Python prints what it shows" from_git_url

framework_installs() {
    PATH=/usr/bin:/bin
    framework gtfcheck-python "$(printf '\n  - id: gtfcheck-format-python')"
    git add bad.sfd
    says 1 "bad.sfd:21:8: error" commit
    git rm -q --cached bad.sfd "My Font.sfdir/_B.glyph"
    says 1 "_C.glyph:12:8" commit
}
scene "under pre-commit, the Python hooks install the package, and stop a damaged font" framework_installs
