# Chapter 16's session. From the top of the checkout:
#     gdb -q -batch -x docs/book/examples/stage6/one_emit.gdb "$(./course run --path stage6_one_emit)"
# Breakpoints name functions and never lines, so that editing the library does not move them.

set width 0
set filename-display basename
set print address off
set print thread-events off
set print inferior-events off
set print frame-arguments presence
set listsize 7
set trace-commands on

tbreak Sensor::measured
run
list Sensor::measured,

tbreak QMetaObject::activate
continue
print localIndex
print owner->d.stringdata[0]
print argv[0] == 0
print *(int *) argv[1]
set $original = argv[1]

tbreak doActivate
continue
print activation.signalIndex
set $first = data->signalVector.load(0)->first(activation.signalIndex)
set $second = $first->nextConnectionList.load(0)
set $third = $second->nextConnectionList.load(0)
print $third->nextConnectionList.load(0) == 0
print $first->m_target.owner->d.stringdata[0]
print $first->m_relative
print $second->isSlotObject()
print $third->isSlotObject()
print (Qt::ConnectionType) $second->connectionType

tbreak Display::show
continue
backtrace

tbreak miniqt::queued_activate
continue
up
print receiverInSameThread
tbreak QMetaCallEvent::addArgument
continue
print (QMetaType::Type) type
print value == $original

tbreak plot
continue
backtrace

tbreak Logger::write
continue
backtrace 20
frame function miniqt::Slot::call
print *(int *) argv[1]
print argv[1] == $original
