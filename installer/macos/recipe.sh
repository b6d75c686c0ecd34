# shellcheck shell=bash disable=SC2154
# The macOS part of installer/build: a disk image.
# Studies are not associated with the program: the Finder hands over files by an event that it does not listen for.

pack --type dmg --name "Schumann Lab" --icon icons/schumann-lab.icns --dest "$work" \
  --mac-package-identifier org.schumannlab --mac-package-name "Schumann Lab"
mv "$work"/*.dmg "$out/schumann-lab-$version-macos-$(uname -m).dmg"
