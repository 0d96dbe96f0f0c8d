# Chapter 18's session, for stage6_one_emit on real Qt 5.15. From the top of the checkout:
#     gdb -q -batch -x docs/book/examples/stage6/on_qt.gdb "$(./course run --qt 5 --path stage6_one_emit)"

set width 0
set filename-display basename
set print address off
set print thread-events off
set print inferior-events off
set print frame-arguments presence
set environment QT_NO_GLIB 1
set trace-commands on

tbreak Display::show
run
backtrace

tbreak Logger::write
continue
backtrace
