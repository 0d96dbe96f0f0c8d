"""The list of Qt's names, and the check that stage 6 has each or says why not."""
