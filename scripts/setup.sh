# Sourced by scripts/kemts and scripts/test, with $root set. Installs what is missing, and says so on standard error.

venv=$root/.venv

say() { printf 'kemts: %s\n' "$*" >&2; }
stop() { say "$@"; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

apt_install() {
    have apt-get || return 1
    sudo=
    if [ "$(id -u)" != 0 ]; then
        have sudo || return 1
        sudo=sudo
    fi
    say "Installing $1 with apt-get."
    $sudo apt-get update -qq || true  # one broken repository need not stop us
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$1"
}

brew_install() {
    have brew || return 1
    say "Installing $1 with Homebrew."
    brew install "$1"
}

need_prolog() {
    have swipl || apt_install swi-prolog-nox || brew_install swi-prolog ||
        stop "SWI-Prolog 9 is needed. Install it with 'sudo apt-get install swi-prolog-nox', 'brew install swi-prolog'," \
            "'sudo dnf install pl' or 'sudo pacman -S swi-prolog', and run this again."
}

find_python() {
    for python in python3 python3.14 python3.13 python3.12 python3.11; do
        if "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then return; fi
    done
    return 1
}

make_environment() {
    find_python || { { apt_install python3 || brew_install python; } && find_python; } ||
        stop "Python 3.11 or later is needed. Install it and run this again."
    "$python" -c 'import ensurepip' 2>/dev/null || apt_install "${python}-venv" ||
        stop "Python's venv module is needed. Install it with 'sudo apt-get install ${python}-venv' and run this again."
    say "Making the virtual environment $venv."
    "$python" -m venv --clear "$venv"
}

# need_package NAME [EXTRAS]: the stamp NAME records what was installed, and from where.
need_package() {
    if [ "$(cat "$venv/root" 2>/dev/null)" != "$root" ] || [ ! -x "$venv/bin/python" ]; then
        make_environment
        printf '%s\n' "$root" >"$venv/root"
    fi
    if ! cmp -s "$root/setup.cfg" "$venv/$1.stamp"; then
        say "Installing the Python packages."
        "$venv/bin/python" -m pip install --quiet --disable-pip-version-check --editable "$root${2-}" ||
            stop "The Python packages could not be installed. Check the network and run this again."
        cp "$root/setup.cfg" "$venv/$1.stamp"
    fi
}

# Standard input and output belong to the command that follows.
set_up() {
    { need_prolog; need_package "$@"; } </dev/null >&2
}
