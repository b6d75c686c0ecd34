# shellcheck shell=bash
# A virtual screen on which scripts open the window and wait for its spectra. Call stop_screen on exit.

await_spectra=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)/await-spectra
screen_folder='' screen_pid='' window_pid=''

start_screen() {
  local number
  screen_folder=$(mktemp -d)
  mkfifo "$screen_folder/ready"
  Xvfb -screen 0 1280x720x24 -fbdir "$screen_folder" -noreset -nolisten tcp \
    -displayfd 3 3>"$screen_folder/ready" >"$screen_folder/log" 2>&1 &
  screen_pid=$!
  read -r -t 30 number <"$screen_folder/ready" || { cat "$screen_folder/log" >&2 && return 1; }
  export DISPLAY=:$number
  unset WAYLAND_DISPLAY
}

stop_screen() {
  close_window
  [ -n "$screen_pid" ] || return 0
  kill "$screen_pid" 2>/dev/null || true
  wait "$screen_pid" || true
  rm -rf "$screen_folder"
  screen_pid=''
}

# open_window LOG COMMAND... returns once both spectra are on the screen. What the command prints goes to LOG.
open_window() {
  local log=$1
  shift
  setsid "$@" >"$log" 2>&1 </dev/null &
  window_pid=$!
  perl "$await_spectra" "$screen_folder/Xvfb_screen0" "$window_pid" || { cat "$log" >&2 && return 1; }
}

# Returns once the window has left the screen, so that it cannot be taken for the next one.
close_window() {
  [ -n "$window_pid" ] || return 0
  kill -- "-$window_pid" 2>/dev/null || true
  wait "$window_pid" || true
  window_pid=''
  perl "$await_spectra" "$screen_folder/Xvfb_screen0" gone
}
