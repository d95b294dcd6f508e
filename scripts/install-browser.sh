#!/bin/sh
# Makes sure that the browser tests have a Chromium or Chrome, and fails if none can be had.
set -eu

[ -z "${BROWSER_PATH:-}" ] || exit 0
for name in chromium chromium-browser google-chrome google-chrome-stable \
	"/Applications/Chromium.app/Contents/MacOS/Chromium" "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
	if command -v "$name" >/dev/null 2>&1; then exit 0; fi
done

as_root() {
	if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

echo "Installing a browser for the tests."
if command -v apt-get >/dev/null 2>&1; then
	as_root apt-get update -qq
	as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium fonts-liberation
elif command -v dnf >/dev/null 2>&1; then
	as_root dnf install -y chromium
elif command -v brew >/dev/null 2>&1; then
	brew install --cask google-chrome
else
	echo "Install Chromium or Chrome, or set BROWSER_PATH to one." >&2
	exit 1
fi
