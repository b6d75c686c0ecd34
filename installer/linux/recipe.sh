# shellcheck shell=bash disable=SC2154
# The Linux part of installer/build: a portable archive and a .deb, both of one jpackage image.

# shellcheck source=installer/linux/screen.sh
source installer/linux/screen.sh
root=$work/root
image=$root/opt/schumann-lab

make_image() {
  pack --type app-image --name schumann-lab --icon icons/schumann-lab-256.png --dest "$root/opt"
  # A script replaces jpackage's launcher, which can choose neither a locale nor options for each command.
  rm -f "$image"/{bin/schumann-lab,lib/libapplauncher.so,lib/app/schumann-lab.cfg}
  install installer/linux/schumann "$image/bin"
  install installer/linux/share-classes "$image/lib"
  # JavaFX finds its native libraries beside the jar, and so need not unpack them into the user's home.
  (cd "$image/lib/app" && jar tf schumann.jar | grep '^lib[^/]*\.so$' | xargs jar xf schumann.jar)

  install -D -m 644 -t "$image/share/applications" installer/linux/schumann-lab.desktop
  install -D -m 644 -t "$image/share/mime/packages" installer/linux/schumann-lab.xml
  install -D -m 644 -t "$image/share/icons/hicolor/scalable/apps" icons/schumann-lab.svg
  local size
  for size in 16 24 32 48 64 128 256 512; do
    install -D -m 644 icons/schumann-lab-$size.png "$image/share/icons/hicolor/${size}x$size/apps/schumann-lab.png"
  done
}

# Runs the program in its three ways, and lists for share-classes the classes that it loads.
list_classes() {
  local run=(env SCHUMANN_HOME="$work/home" "$image/bin/schumann") record=-XX:DumpLoadedClassList=$work
  SCHUMANN_JAVA_OPTIONS=$record/table.classes quietly "${run[@]}" spectrum earth-mean
  SCHUMANN_JAVA_OPTIONS=$record/figures.classes quietly "${run[@]}" figures earth-mean --dpi 72 --out "$work/figures"
  SCHUMANN_JAVA_OPTIONS=$record/window.classes open_window "$work/window.log" "${run[@]}"
  sleep 1
  close_window
  # Picocli is Java 5 bytecode, and a lambda for one of its interfaces can crash Java 17 as it writes the archive.
  sed -e 's/ id: [0-9]*$//' -e '/ id: /d' -e '/^@lambda-proxy.*picocli\//d' "$work"/{table,window,figures}.classes |
    awk '!seen[$0]++' >"$image/lib/app/classes.txt"
}

quietly() {
  "$@" >"$work/run.log" 2>&1 || { cat "$work/run.log" >&2 && return 1; }
}

make_archive() {
  install installer/linux/set-up "$image"
  tar -C "$root/opt" --owner=0 --group=0 -czf "$out/schumann-lab-$version-linux-$(uname -m).tar.gz" schumann-lab
  rm "$image/set-up"
}

# The desktop files belong to the package, so dpkg makes their folders and its triggers refresh the menus.
# The scripts in jpackage's own .deb call xdg-desktop-menu instead, which fails on a machine without a desktop.
make_deb() {
  mkdir -p "$root"/{DEBIAN,usr/bin}
  mv "$image/share" "$root/usr"
  ln -s /opt/schumann-lab/bin/schumann "$root/usr/bin/schumann"
  [ ! -f LICENSE ] || install -D -m 644 LICENSE "$root/usr/share/doc/schumann-lab/copyright"
  [ ! -f THIRD-PARTY.md ] || install -D -m 644 -t "$root/usr/share/doc/schumann-lab" THIRD-PARTY.md
  install installer/linux/{postinst,prerm} "$root/DEBIAN"

  local architecture glibc
  architecture=$(dpkg --print-architecture)
  glibc=$(find "$image" \( -name '*.so' -o -name java -o -name jspawnhelper \) -type f -exec objdump -p {} + |
    grep -o 'GLIBC_[0-9.]\+' | sort -V | tail -1)
  sed -e "s/@VERSION@/$version/" -e "s/@ARCHITECTURE@/$architecture/" -e "s/@GLIBC@/${glibc#GLIBC_}/" \
    -e "s/@SIZE@/$(du -sk "$root" | cut -f1)/" installer/linux/control >"$root/DEBIAN/control"
  dpkg-deb --root-owner-group -Zxz -z2 --build "$root" "$out/schumann-lab_${version}_$architecture.deb" >/dev/null
}

make_image
echo "Recording the classes that a start needs"
trap stop_screen EXIT
start_screen
list_classes
stop_screen
echo "Packing"
make_archive
make_deb
