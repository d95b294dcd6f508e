#!/bin/sh
# Makes sure that the tests have Chromium or Chrome, Firefox, Node and two npm packages, and fails if one cannot be had.
set -eu
cd "$(dirname "$0")/.."

has_one_of() {
	for name; do
		if command -v "$name" >/dev/null 2>&1; then return 0; fi
	done
	return 1
}

as_root() {
	if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

# add APT-PACKAGES DNF-PACKAGES BREW-PACKAGE
add() {
	echo "Installing $3 for the tests."
	if has_one_of apt-get; then
		as_root apt-get update -qq
		as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $1
	elif has_one_of dnf; then
		as_root dnf install -y $2
	elif has_one_of brew; then
		brew install "$3"
	else
		echo "Install $3, and run this again." >&2
		exit 1
	fi
}

has_one_of "${BROWSER_PATH:-chromium}" chromium-browser google-chrome google-chrome-stable \
	"/Applications/Chromium.app/Contents/MacOS/Chromium" "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome" ||
	add "chromium fonts-liberation" chromium google-chrome
has_one_of firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox || add firefox-esr firefox firefox
has_one_of npm || add "nodejs npm" "nodejs npm" node

if [ ! -f bin/node_modules/axe-core/axe.min.js ] || [ ! -x bin/node_modules/.bin/tsc ]; then
	npm install --prefix bin --no-save --no-audit --no-fund --loglevel error axe-core@4.14.1 typescript@7.1.2
fi
