"""The exercises and their runner. docs/exercises.md is for their users, and
docs/writing-exercises.md for their authors.

    manifest, catalog          what the exercises are
    regions, stubs, versions   an exercise's files: starter, solution and wrong answers
    layout, builds, verdict    from one version of those files to "passed" or the first failure
    workspace, progress        a learner's files and state; `learner` has the commands
    prove, handout, grade      the commands for authors and teachers
"""
