# shellcheck shell=bash disable=SC2154
# The Windows part of installer/build: an installer that needs no administrator.
# "Schumann Lab.exe" opens the window, and schumann.exe has a console for the commands.

pack --type app-image --name "Schumann Lab" --icon icons/schumann-lab.ico --dest "$work" \
  --add-launcher schumann=installer/windows/console.properties

# jpackage 17 ignores win-menu and win-shortcut in console.properties, and gives both to every launcher that the image
# lists. So schumann.exe is taken off that list, and is installed as a plain file.
image="$work/Schumann Lab"
sed -i 's|<add-launcher>schumann</add-launcher>||' "$image/app/.jpackage.xml"

# The upgrade code must never change: by it, a new version replaces an old one.
jpackage --type msi --app-image "$image" --name "Schumann Lab" --icon icons/schumann-lab.ico --dest "$work" \
  "${identity[@]}" --file-associations installer/windows/study.properties \
  --win-per-user-install --win-dir-chooser --win-menu --win-menu-group "Schumann Lab" \
  --win-shortcut --win-shortcut-prompt \
  --win-upgrade-uuid 2c3f4af4-e4bc-4a27-9634-b4775a389ed1
mv "$work"/*.msi "$out/schumann-lab-$version-windows-$(uname -m).msi"
