"""./course try --view: records a run, and writes the page that steps through it.

    recorder/    C++ that is linked into the program, and writes a journal
    running      runs that program, however it ends
    steps        from the journal's records to steps
    symbols      from addresses to lines of source
    recording    puts those together, in the format of docs/recording.md
    messages     finds the texts of the page that are translated
    document     the one HTML file: the recording, and the modules in page/
"""
