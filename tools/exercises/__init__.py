"""The exercises and their runner. docs/exercises.md is for their users, and
docs/writing-exercises.md for their authors.

    manifest, catalog             what the exercises are
    regions, stubs, versions      an exercise's files: starter, solution and other answers
    layout, builds, verdict       from one version of those files to "passed" or the first failure
    transcript, findings,         reading what the tests, the sanitizers and the compiler printed
      failures, diagnostics
    workspace, ownfiles,          a learner's project: their files, ours, and what is kept of them
      supplied, additions, backups
    editions, edits, updates      carrying an answer into a starter that has changed
    learner, watch, progress      a learner's commands and state
    prove, mutation, mutants      the author's command
    handout, grade                the teacher's commands
"""
