package org.qrkd.cli;

/** A command whose options have been filled in. */
interface Action {
    void run(Terminal terminal);
}
