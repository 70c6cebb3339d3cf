#!/usr/bin/env bash
# Builds and tests arcclique. docs/development.md says what each command covers.
set -euo pipefail
cd "$(dirname "$0")"

usage() {
	echo "usage: ./build.sh [test | words | release | bench [SECTION...] | access | speech | course | hosts | installs | sites | engines]" >&2
	exit 2
}

# need COMMAND PACKAGE...: installs Debian packages if the command is missing and that is possible.
need() {
	local command=$1 sudo=()
	shift
	if command -v "$command" >/dev/null; then
		return
	fi
	if [ "$(id -u)" != 0 ]; then
		sudo=(sudo -n)
	fi
	if command -v apt-get >/dev/null; then
		echo "Installing $*" >&2
		{ "${sudo[@]}" apt-get update -qq && "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"; } >&2 || true
	fi
	if ! command -v "$command" >/dev/null; then
		echo "This needs $command. On Debian: sudo apt-get install $*" >&2
		return 1
	fi
}

need_chromium() {
	local name
	for name in "${CHROMIUM:-}" chromium chromium-browser google-chrome google-chrome-stable \
		"/Applications/Chromium.app/Contents/MacOS/Chromium" "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
		if command -v "$name" >/dev/null; then
			return
		fi
	done
	if ! need chromium chromium fonts-dejavu-core fonts-noto-cjk; then
		echo "Elsewhere, install Chromium or Chrome, and set CHROMIUM to its path if it is not on the PATH." >&2
		return 1
	fi
}

# Browser tests depend on more than Go's cache can see, so they always run.
suite() {
	need_chromium
	go test -count=1 -timeout 40m "$@"
}

# list_tests TAG: prints the names of the browser tests under a build tag.
list_tests() {
	go list -tags "$1" -f '{{range .TestGoFiles}}e2e/{{.}}{{"\n"}}{{end}}' ./e2e | xargs sed -n 's/^func \(Test[A-Za-z0-9]*\).*/\1/p' | sort
}

# Flags meant for other work, such as -race or -mod=vendor, would break the builds below.
export GOFLAGS=-mod=readonly

case "${1:-dist}" in
dist)
	go run ./internal/cmd/dist
	;;
test)
	suite ./...
	;;
words)
	go run ./internal/cmd/words
	;;
release)
	go run ./internal/cmd/release "${@:2}"
	;;
bench)
	need cliquer cliquer
	need_chromium
	go run ./internal/cmd/bench "${@:2}"
	;;
access)
	need npm npm
	npm ci --silent
	suite -tags access -run TestAccess ./e2e
	;;
speech)
	need_chromium
	need orca orca at-spi2-core
	need xvfb-run xvfb xauth
	need dbus-run-session dbus dbus-x11
	need xdotool xdotool
	# Orca gets a display and a bus of its own. With -v, the test prints all that it said.
	xvfb-run -a -s "-screen 0 1400x900x24" dbus-run-session -- go test -count=1 -timeout 40m -tags speech -run TestSpeech "${@:2}" ./e2e
	;;
course)
	need npm npm
	npm ci --silent
	suite -tags course -run TestCourse ./e2e
	;;
hosts)
	need npm npm
	# Of e2e's own tests, only those that the tag adds.
	added=$(comm -13 <(list_tests "") <(list_tests hosts) | paste -sd'|')
	suite -tags hosts -run "^($added)\$" ./e2e
	suite -tags hosts ./e2e/hosts
	;;
installs)
	need npm npm
	need git git
	suite -tags installs ./e2e/install
	;;
sites)
	need hugo hugo
	need mkdocs mkdocs mkdocs-material
	need sphinx-build python3-sphinx
	need npm npm
	suite -tags sites ./e2e/sites
	;;
engines)
	need firefox-esr firefox-esr
	need WebKitWebDriver webkit2gtk-driver
	need Xvfb xvfb
	go test -count=1 -timeout 20m -tags engines ./e2e/engines
	;;
*)
	usage
	;;
esac
