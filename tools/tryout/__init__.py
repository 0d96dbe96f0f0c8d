"""./course try: builds and runs a learner's own Qt program. docs/trying.md is for its users.

    program      which files make up the program
    copies       a copy of them that a compiler can read, with the generator's output beside it
    builds       the library and the program, on a stage or on real Qt
    lacking      says in one line what of Qt's a program needs that the stage does not have
    running      runs the program, alone or in a debugger
    comparison   runs it on both libraries, and compares what it prints
"""
