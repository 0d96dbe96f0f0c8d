# The tables that the demo writes by hand are compared with generated ones.
set(demo "${SUITE_DIR}/../../stage3_moc_tables/demo")
target_sources(${SUITE_TARGET} PRIVATE "${demo}/counter.cpp" "${demo}/counter_tables.cpp")
