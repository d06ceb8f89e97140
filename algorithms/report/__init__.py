"""The pilot report, and the print layout that it is made with."""
