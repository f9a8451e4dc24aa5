# The body of every generated case: probe.sh NAME EDIT. See adapter.ts for the exit codes.
name=$1 edit=$2 how=pass
key=$DEVICE$VARIANT-$name
root=${0%/*}
echo "$name" >> "$BENCH/ran"
[ -e "$BENCH/blocked-$name" ] && exit 125
if [ -e "$BENCH/hang-$name" ]; then
  : > "$BENCH/hanging"
  exec sleep 100
fi
case $edit in data/*) read -r edit < "$root/$edit" ;; esac
case $edit in *fail) exit 1 ;; *weak) exit 0 ;; esac
[ -e "$root/product/$key" ] && read -r how < "$root/product/$key"
case $how in
  fail) exit 1 ;;
  skip) exit 77 ;;
  xfail) exit 78 ;;
  # Every other try fails, so that the case is flaky in each round that runs it.
  retry) rmdir "$BENCH/tried-$key" 2> /dev/null || ! mkdir "$BENCH/tried-$key" ;;
esac
